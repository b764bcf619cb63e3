using Picard.Ground.Gravity;
using Picard.Ground.Text;
using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using static System.FormattableString;

namespace Picard.Ground.Perturbations;

/// <summary>One coast of a vehicle.</summary>
/// <param name="Start">In km and km/s.</param>
/// <param name="Duration">In s.</param>
/// <param name="Date">Of the start, in seconds of TT from J2000; null if it is not known.</param>
/// <param name="Vehicle">What is known of it.</param>
internal readonly record struct Coast(State Start, double Duration, double? Date, VehicleSurface Vehicle);

/// <summary>
/// Finds how much each force that a command leaves out would matter. It is shown every coast, and keeps the two that are most
/// exposed: to the far forces, and to the air. It then flies those with and without each force, under J2. Threads may share one.
/// </summary>
internal sealed class LeftOutForces(ForceChoice choice, GravityField field)
{
    // In km.
    private const double Matters = 1;

    // For a vehicle that gives no areas, in m^2/kg; a satellite has from a fifth of this to five times.
    private const double UsualSurface = 0.01;

    // Roughly the air's scale height in low orbit, in km. It only ranks the coasts.
    private const double ScaleHeight = 50;

    // Loose, since only a size is wanted. A coast that needs more segments than these is judged as far as they reach.
    private static readonly PropagatorOptions Rough = new() { Tolerance = 1e-10, MaxSegments = 20_000 };

    private readonly Lock gate = new();
    private (double Exposure, Coast Coast)? far, low;

    public void Consider(in Coast coast)
    {
        (Vec3 r, Vec3 v) = coast.Start;
        double mu = field.Mu, time = Math.Abs(coast.Duration), h2 = r.Cross(v).Dot(r.Cross(v));
        double e = (v.Cross(r.Cross(v)) / mu - r.Unit()).Length, reach = time * Math.Max(v.Length, 1e-3);
        double highest = Math.Min(e < 1 ? h2 / mu / (1 - e) : double.PositiveInfinity, r.Length + reach);
        double lowest = Math.Max(h2 / mu / (1 + e), r.Length - reach), radian = highest * Math.Sqrt(highest / mu);
        double toFar = highest * time * Math.Min(time, radian), toAir = 2 * Elementary.Log(time) - lowest / ScaleHeight;
        if (!double.IsFinite(toFar + toAir)) return;

        // Ties go by the state, so that the choice does not depend on the order of the threads.
        lock (gate)
        {
            if (far is not { } best || (toFar, r.X, r.Y).CompareTo(Rank(best)) > 0) far = (toFar, coast);
            if (low is not { } deepest || (toAir, r.X, r.Y).CompareTo(Rank(deepest)) > 0) low = (toAir, coast);
        }
    }

    /// <summary>What to tell the user; null if no force that is left out would move an end by a kilometre.</summary>
    public string? Warning()
    {
        if (far is null || low is null || KnownBody.Of(field.Mu) is not { Centre: { } centre } body) return null;

        var gravity = new ForceModel(field.Zonal(Math.Min(2, field.Degree)), new BodyRotation(0, body.Spin));
        List<(ForceKinds Kind, string Effect)> found = [];
        foreach (ForceKinds kind in ForceChoice.Each(choice.About(centre)))
        {
            Coast coast = (kind == ForceKinds.Drag ? low : far).Value.Coast;
            if (choice.Acting(centre, coast.Vehicle).HasFlag(kind)) continue;
            if (Effect(kind, coast, gravity) is { } effect) found.Add((kind, effect));
        }

        IEnumerable<string> names =
            ForceChoice.Each(found.Aggregate(choice.Kinds, (all, each) => all | each.Kind)).Select(Words.Of);
        return found.Count == 0 ? null
            : $"forces are left out that would move the end of a flight: {string.Join(", ", found.Select(each => each.Effect))}; "
                + $"add them with --forces {string.Join(',', names)}";
    }

    private static (double, double, double) Rank((double Exposure, Coast Coast) entry) =>
        (entry.Exposure, entry.Coast.Start.Position.X, entry.Coast.Start.Position.Y);

    private string? Effect(ForceKinds kind, in Coast coast, in ForceModel gravity)
    {
        // The built-in series and the standard atmosphere are good enough, and hold at any date.
        var added = new ForceChoice(kind) { Density = choice.Density, DensityScale = choice.DensityScale };
        ForceModel forces =
            added.AddTo(gravity, coast.Date ?? 0, 0, coast.Vehicle.Or(new(UsualSurface, UsualSurface)), axes: null);
        (var propagator, Workspace workspace) = (new Propagator(Rough), new WorkspacePool(Capacity.For(1, 2)).Get());
        propagator.Propagate(coast.Start, 0, coast.Duration, gravity, workspace, out Arc without);
        Status status = propagator.Propagate(coast.Start, 0, without.Time, forces, workspace, out Arc with);
        if (status != Status.Ok) propagator.Propagate(coast.Start, 0, with.Time, gravity, workspace, out without);

        double size = (with.State.Position - without.State.Position).Length;
        if (!(size >= Matters)) return null;

        bool isGuessed = kind == ForceKinds.Drag ? coast.Vehicle.BallisticM2PerKg is null
            : kind == ForceKinds.Radiation && coast.Vehicle.RadiationM2PerKg is null;
        string rounded = NumberText.Format(NumberText.TryParse(Invariant($"{size:G2}"), out double two) ? two : size);
        return $"{Words.Of(kind)} by {(status == Status.Ok ? "about" : "over")} {rounded} km"
            + (isGuessed ? Invariant($" (at {UsualSurface} m^2/kg)") : "");
    }
}
