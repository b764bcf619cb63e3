using Picard.Ground.Frames;
using Picard.Ground.Gravity;
using Picard.Ground.Time;
using Picard.Onboard;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Ccsds;

/// <summary>
/// Finds the polynomial that a segment's rows bear out best between two of them. Each run of rows around those is judged by how
/// much its answer changes when an end row is dropped, and by how much it magnifies their rounding. So a run that crosses a burn
/// loses, and so does the slope of coarse positions. The position and the velocity are chosen apart. The rows are tried as they
/// are, and as offsets from a conic, which are far smoother.
/// </summary>
internal sealed class RunSearch
{
    private const int LongestRun = 8;

    // Runs are judged at this share of the step from each end. At any one epoch, two poor runs may cross and seem to agree.
    private const double Probe = 0.25;

    // A row adds two degrees to Hermite's polynomial and one to Lagrange's, whose change therefore says less of its error. The
    // part of that change which rounding does not explain counts this many times more.
    private const double LagrangeDistrust = 3;

    // Of the step around the epoch. Closer rows would all agree on an arc of their own, so only some of them are taken.
    private const double ClosestShare = 0.4;

    // Of that gap. Producers write rows this close at a burn, so no run goes past them.
    private const double BurnShare = 0.25;

    private readonly int before;
    private readonly Epoch epoch;
    private readonly Epoch[] probes;
    private readonly EphemerisPoint[] worstRounding;
    private Choice position = Choice.None, velocity = Choice.None;

    private RunSearch(EphemerisPoint[] rows, int before, Epoch epoch, Rounding rounding)
    {
        (this.before, this.epoch) = (before, epoch);
        (Epoch from, Epoch to) = (rows[before].Epoch, rows[before + 1].Epoch);
        probes = [from.AddSeconds(Probe * (to - from)), to.AddSeconds(-Probe * (to - from))];

        // Along x, the errors that move Lagrange's polynomial most; along y and z, those that move the slope of Hermite's.
        worstRounding = [.. rows.Select((row, index) =>
        {
            int side = index > before ? 1 : -1, turn = (index - before) % 2 == 0 ? -side : side;
            Vec3 inPosition = new(turn, side, 0), inVelocity = new(turn, 0, 1);
            return row with { State = new(rounding.Position * inPosition, rounding.Velocity * inVelocity) };
        })];
    }

    /// <summary>The state between the row at an index and the next, and about how far off it is, in km and km/s.</summary>
    public static (State State, double PositionDoubt, double VelocityDoubt) Best(
        EphemerisSegment segment, int before, Epoch epoch)
    {
        IReadOnlyList<EphemerisPoint> points = segment.Points;
        double step = points[before + 1].Epoch - points[before].Epoch, gap = ClosestShare * step, burn = 0;
        EphemerisPoint[] earlier = [.. Spaced(points, before, -gap).Reverse()];
        EphemerisPoint[] rows = [.. earlier, .. Spaced(points, before + 1, gap)];
        var rounding = Rounding.Of(rows);
        var search = new RunSearch(rows, earlier.Length - 1, epoch, rounding);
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
            burn = HiddenBurn.Size(offsets, search.before, LongestRun, there, rounding.Velocity);
        }

        // Every run meets the two rows, so the doubt fades towards them.
        double fade = Math.Min(1, Math.Min(epoch - points[before].Epoch, points[before + 1].Epoch - epoch) / (Probe * step));
        return (new(search.position.Value, search.velocity.Value), Math.Max(fade * search.position.Change, burn * gap / 2),
            Math.Max(fade * search.velocity.Change, burn));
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

    private void Try(EphemerisPoint[] rows, in State basis)
    {
        int longest = Math.Min(LongestRun, rows.Length);
        foreach (bool isHermite in (ReadOnlySpan<bool>)[true, false])
        {
            Tableau runs = new(rows, epoch, isHermite, longest), noise = new(worstRounding, probes[0], isHermite, longest);
            Tableau[] judged = Array.ConvertAll(probes, probe => new Tableau(rows, probe, isHermite, longest + 1));
            if (rows.Length == 2 && isHermite) TryCubic(rows, runs[0, 1], basis);
            for (int count = 3; count <= longest; count++)
            {
                for (int first = Math.Max(0, before + 2 - count); first <= Math.Min(before, rows.Length - count); first++)
                {
                    int last = first + count - 1;
                    (double moved, double sped) = Change(judged, first, last);
                    Offer(runs[first, last], basis, moved, sped, noise[first, last], isHermite ? 0 : LagrangeDistrust);
                }
            }
        }
    }

    // How far a run's position and velocity are from those of its neighbours. It cannot lose the two rows around the epoch.
    private (double Moved, double Sped) Change(Tableau[] judged, int first, int last)
    {
        (double moved, double sped) = (0, 0);
        bool canGrow = first > 0 && last + 1 < worstRounding.Length;
        foreach (Tableau runs in judged)
        {
            State whole = runs[first, last];
            State noFirst = first < before ? runs[first + 1, last] : whole;
            State noLast = last > before + 1 ? runs[first, last - 1] : whole;
            (State earlier, State later) = canGrow ? (runs[first - 1, last], runs[first, last + 1]) : (whole, whole);
            moved = Math.Max(moved, Spread(whole.Position, noFirst.Position, noLast.Position, earlier.Position, later.Position));
            sped = Math.Max(sped, Spread(whole.Velocity, noFirst.Velocity, noLast.Velocity, earlier.Velocity, later.Velocity));
        }

        return (moved, sped);
    }

    // A run's last term may be small by chance, so the next counts too. A burn may lie on one side, so the lesser side is taken.
    // It counts by half, so that a run between two burns still beats one that crosses either.
    private static double Spread(Vec3 whole, Vec3 noFirst, Vec3 noLast, Vec3 earlier, Vec3 later) => Math.Max(
        Math.Max((noFirst - whole).Length, (noLast - whole).Length),
        Math.Min((earlier - whole).Length, (later - whole).Length) / 2);

    // Two rows leave nothing to compare with. The first term left out is taken as the cubic one times the angle swept.
    private void TryCubic(EphemerisPoint[] rows, in State value, in State basis)
    {
        (State a, State b, double step) = (rows[0].State, rows[1].State, rows[1].Epoch - rows[0].Epoch);
        double swept = step * (basis.Velocity + value.Velocity).Length / (basis.Position + value.Position).Length;
        double cubic = (a.Velocity + b.Velocity - 2 / step * (b.Position - a.Position)).Length * double.MinNumber(swept, 1);
        Offer(value, basis, step * cubic / 16, cubic / 4, default, 0);
    }

    private void Offer(in State offset, in State basis, double moved, double sped, in State noise, double distrust)
    {
        Choice place = new(basis.Position + offset.Position, moved, noise.Position.Length, distrust);
        Choice motion = new(basis.Velocity + offset.Velocity, sped, noise.Velocity.Length, distrust);
        if (place.Error < position.Error) position = place;
        if (motion.Error < velocity.Error) velocity = motion;
    }

    private readonly record struct Choice(Vec3 Value, double Change, double Noise, double Distrust)
    {
        public static Choice None => new(default, double.PositiveInfinity, 0, 1);

        public double Error => Change + Noise + Distrust * Math.Max(Change - Noise, 0);
    }
}
