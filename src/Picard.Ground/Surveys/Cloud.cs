using Picard.Ground.Cases;
using Picard.Ground.Gravity;
using Picard.Ground.Perturbations;
using Picard.Ground.Text;
using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Ground.Surveys;

/// <summary>A member of a cloud, and where its flight ended.</summary>
/// <param name="Id">Counted from 1.</param>
/// <param name="Start">At time 0, in km and km/s.</param>
/// <param name="Status">
/// <see cref="Status.Ok"/> for a survivor, and <see cref="Status.Impact"/> for one that hit the surface.
/// </param>
/// <param name="End">Its last state, and the time of that.</param>
public readonly record struct CloudMember(int Id, State Start, Status Status, Arc End);

/// <summary>
/// A dispersed state, flown member by member. The members are not kept, so memory does not grow with their number.
/// </summary>
public sealed class Cloud
{
    // How many are kept for the plot. They are drawn at random, so the first are a fair sample.
    private const int MostShown = 3000;

    private const int MembersAtATime = 16;

    private Cloud(CloudSettings settings, EquatorialForces forces) =>
        (Settings, Gravity, Caption) = (settings, forces.Gravity, Survey.Caption(forces));

    /// <summary>What was flown.</summary>
    public CloudSettings Settings { get; }

    /// <summary>How many members flew to the end.</summary>
    public int Survivors => Moments.Count;

    /// <summary>How many hit the surface.</summary>
    public int Impacts { get; private set; }

    /// <summary>How many could be flown neither to the end nor to the surface.</summary>
    public int Failures { get; private set; }

    /// <summary>The mean of the survivors' final states, in km and km/s; null with none.</summary>
    public State? Mean => Survivors < 1 ? null : new(Three(0, Moments.Mean), Three(3, Moments.Mean));

    /// <summary>The sample covariance of those states, in the inertial frame; null with fewer than two.</summary>
    public Covariance? Covariance => Survivors < 2
        ? null
        : CloudSettings.CovarianceOf((i, j) => Moments.Covariance(i, j)!.Value);

    internal GravityModel Gravity { get; }

    internal string Caption { get; }

    internal Moments Moments { get; } = new(CloudSettings.Size);

    internal List<CloudMember> Shown { get; } = [];

    /// <summary>Where the undispersed state ends, in flight or on the surface.</summary>
    internal State Nominal { get; private set; }

    /// <summary>In s, the least and the greatest.</summary>
    internal (double First, double Last)? ImpactTimes { get; private set; }

    /// <summary>Draws and flies every member.</summary>
    /// <param name="settings">The cloud.</param>
    /// <param name="gravity">The field.</param>
    /// <param name="options">The spin, the other forces and the threads.</param>
    /// <param name="deliver">Given each member in order, one call at a time, on any thread.</param>
    /// <param name="propagator">By default the KS propagator, with its default options.</param>
    /// <exception cref="InputException">A setting or an option is out of its range.</exception>
    public static Cloud Fly(
        CloudSettings settings, GravityModel gravity, SurveyOptions options = default, Action<CloudMember>? deliver = null,
        IPropagator? propagator = null)
    {
        SurveyWorld world = settings.WorldIn(gravity, options);
        settings = settings.Resolved(world);
        State[] errors = settings.CheckedErrors(gravity.Field);
        (EquatorialForces given, VehicleSurface surface) = (world.Given, world.SurfaceOf(settings.MeanMessage, isTarget: false));
        ForceModel forces = world.ForcesOn(surface);
        options.LeftOut?.Consider(new(settings.Mean, settings.Duration, given.Date, surface));
        propagator ??= new Propagator(PropagatorOptions.Default);
        Capacity capacity = PropagateCases.Capacity;

        var cloud =
            new Cloud(settings, given) { Nominal = FlyOne(0, settings.Mean, new WorkspacePool(capacity).Get()).End.State };
        int chunks = (settings.Members + MembersAtATime - 1) / MembersAtATime;
        options.Crew.Run(Enumerable.Range(1, settings.Members).Chunk(MembersAtATime), capacity, FlySome, members =>
        {
            foreach (CloudMember member in members)
            {
                cloud.Count(member);
                deliver?.Invoke(member);
            }
        }, chunks);
        return cloud;

        CloudMember[] FlySome(int[] ids, Workspace workspace) =>
            Array.ConvertAll(ids, id => FlyOne(id, settings.Draw(id, errors), workspace));

        CloudMember FlyOne(int id, in State start, Workspace workspace) =>
            new(id, start, propagator.Propagate(start, 0, settings.Duration, forces, workspace, out Arc end), end);
    }

    /// <summary>A labelled plot of the first 3000 members.</summary>
    public string ToSvg() => new CloudPlot(this).Svg();

    internal static Vec3 Three(int first, Func<int, double?> statistic) =>
        new(statistic(first)!.Value, statistic(first + 1)!.Value, statistic(first + 2)!.Value);

    private void Count(in CloudMember member)
    {
        if (Shown.Count < MostShown) Shown.Add(member);
        ((Vec3 r, Vec3 v), double time, _, _) = member.End;
        if (member.Status == Status.Ok)
        {
            Moments.Add(r.X, r.Y, r.Z, v.X, v.Y, v.Z);
        }
        else if (member.Status == Status.Impact)
        {
            Impacts++;
            ImpactTimes = (Math.Min(time, ImpactTimes?.First ?? time), Math.Max(time, ImpactTimes?.Last ?? time));
        }
        else
        {
            Failures++;
        }
    }
}
