using Picard.Ground.Frames;
using Picard.Ground.Gravity;
using Picard.Ground.Time;
using Picard.Onboard;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Ccsds;

/// <summary>
/// Finds the polynomial that a segment's rows bear out best at one epoch. Each run of rows around the epoch is judged by how
/// much its answer changes when an end row is dropped, so a run that crosses a burn or magnifies rounding loses. The position
/// and the velocity are chosen apart. The rows are tried as they are, and as offsets from a conic, which are far smoother.
/// </summary>
internal sealed class RunSearch
{
    private const int LongestRun = 8;

    // Rounding errs in the slope of Hermite's polynomial by some times what the polynomials of two runs differ by.
    private const double SlopeDistrust = 2;

    // Of the step around the epoch. Closer rows would all agree on an arc of their own, so only some of them are taken.
    private const double ClosestShare = 0.4;

    // Of that gap. Producers write rows this close at a burn, so no run goes past them.
    private const double BurnShare = 0.25;

    private readonly int before;
    private readonly Epoch epoch;
    private Choice position = new(default, double.PositiveInfinity), velocity = new(default, double.PositiveInfinity);

    private RunSearch(int before, Epoch epoch) => (this.before, this.epoch) = (before, epoch);

    /// <summary>The state between the row at an index and the next, and about how far off it is, in km and km/s.</summary>
    public static (State State, double PositionDoubt, double VelocityDoubt) Best(
        EphemerisSegment segment, int before, Epoch epoch)
    {
        IReadOnlyList<EphemerisPoint> points = segment.Points;
        double gap = ClosestShare * (points[before + 1].Epoch - points[before].Epoch), burn = 0;
        EphemerisPoint[] earlier = [.. Spaced(points, before, -gap).Reverse()];
        EphemerisPoint[] rows = [.. earlier, .. Spaced(points, before + 1, gap)];
        var search = new RunSearch(earlier.Length - 1, epoch);
        search.Try(rows, default);

        Func<Epoch, State?> conic = ConicThrough(points[before], segment.Metadata);
        State?[] onConic = Array.ConvertAll(rows, row => conic(row.Epoch));
        if (conic(epoch) is { } there && Array.TrueForAll(onConic, state => state is not null))
        {
            EphemerisPoint[] offsets = [.. rows.Zip(onConic, (row, basis) => row with
            {
                State = new(row.State.Position - basis!.Value.Position, row.State.Velocity - basis.Value.Velocity),
            })];
            search.Try(offsets, there);
            burn = HiddenBurn.Size(offsets, search.before, LongestRun, there.Velocity.Length, there.Position.Length);
        }

        return (new(search.position.Value, search.velocity.Value), Math.Max(search.position.Change, burn * gap / 2),
            Math.Max(search.velocity.Change, burn));
    }

    /// <summary>The index of the last row that is at most so many seconds after an epoch, or -1.</summary>
    public static int LastNotAfter(IReadOnlyList<EphemerisPoint> points, Epoch epoch, double seconds = 0)
    {
        int low = -1, high = points.Count;
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            (low, high) = points[middle].Epoch - epoch <= seconds ? (middle, high) : (low, middle);
        }

        return low;
    }

    // The row at an index, and those beyond it that are at least a gap apart; the gap's sign says which way.
    private static IEnumerable<EphemerisPoint> Spaced(IReadOnlyList<EphemerisPoint> points, int index, double gap)
    {
        for (int count = 1; count < LongestRun && index >= 0 && index < points.Count; count++)
        {
            yield return points[index];
            int next = Math.Clamp(index + Math.Sign(gap), 0, points.Count - 1);
            if ((points[next].Epoch - points[index].Epoch) / gap < BurnShare) yield break;
            index = LastNotAfter(points, points[index].Epoch, gap) + (gap > 0 ? 1 : 0);
        }
    }

    // In axes that turn with the Earth, the conic is flown in those of the row's epoch, and turned back.
    private static Func<Epoch, State?> ConicThrough(EphemerisPoint row, Metadata metadata)
    {
        if (KnownBody.Named(metadata.CenterName) is not { } body) return _ => null;

        Vec3 spin = MessageFrames.Turns(metadata.FrameName) ? body.Spin * Vec3.UnitZ : Vec3.Zero;
        State start = row.State with { Velocity = row.State.Velocity + spin.Cross(row.State.Position) };
        return epoch =>
        {
            if (Kepler.Propagate(body.Mu, start, epoch - row.Epoch, out State end) != Status.Ok) return null;
            Matrix3 turn = Axes.AboutZ(spin.Z * (epoch - row.Epoch));
            return new State(turn * end.Position, turn * (end.Velocity - spin.Cross(end.Position)));
        };
    }

    private static double Farther(Vec3 from, Vec3 one, Vec3 other) => Math.Max((one - from).Length, (other - from).Length);

    private void Try(EphemerisPoint[] rows, in State basis)
    {
        int longest = Math.Min(LongestRun, rows.Length);
        foreach (bool isHermite in (ReadOnlySpan<bool>)[true, false])
        {
            var runs = new Tableau(rows, epoch, isHermite, longest);
            if (rows.Length == 2 && isHermite) TryCubic(rows, runs[0, 1], basis);
            for (int count = 3; count <= longest; count++)
            {
                for (int first = Math.Max(0, before + 2 - count); first <= Math.Min(before, rows.Length - count); first++)
                {
                    int last = first + count - 1;
                    State value = runs[first, last];
                    State noFirst = first < before ? runs[first + 1, last] : value;
                    State noLast = last > before + 1 ? runs[first, last - 1] : value;
                    double moved = Farther(value.Position, noFirst.Position, noLast.Position);
                    double sped = Farther(value.Velocity, noFirst.Velocity, noLast.Velocity);
                    Offer(value, basis, moved, isHermite ? SlopeDistrust * sped : sped);
                }
            }
        }
    }

    // Two rows leave nothing to compare with. The first term left out is taken as the cubic one times the angle swept.
    private void TryCubic(EphemerisPoint[] rows, in State value, in State basis)
    {
        (State a, State b, double step) = (rows[0].State, rows[1].State, rows[1].Epoch - rows[0].Epoch);
        double swept = step * (basis.Velocity + value.Velocity).Length / (basis.Position + value.Position).Length;
        double cubic = (a.Velocity + b.Velocity - 2 / step * (b.Position - a.Position)).Length * double.MinNumber(swept, 1);
        Offer(value, basis, step * cubic / 16, cubic / 4);
    }

    private void Offer(in State offset, in State basis, double moved, double sped)
    {
        if (moved < position.Change) position = new(basis.Position + offset.Position, moved);
        if (sped < velocity.Change) velocity = new(basis.Velocity + offset.Velocity, sped);
    }

    private readonly record struct Choice(Vec3 Value, double Change);
}
