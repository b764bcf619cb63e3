using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Lambert;

/// <summary>Writes a solved arc into a <see cref="KeptArc"/>, with what a later round needs to follow its ends.</summary>
internal static class ArcKeeper
{
    /// <summary>The arc's own sweep, and one for each component of its first state.</summary>
    public const int Sweeps = 7;

    // Of the radius and the speed; as in the corrector.
    private const double Nudge = 1.0 / (1 << 25);

    // Over this much of an orbit, a series of two terms gives the transition matrix to 2e-4.
    private const double MostHeadRadians = 0.06;

    /// <summary>Whether the bytes have room for the mesh, and the meter for the work.</summary>
    public static bool CanKeep(scoped in MeshFlight flight, scoped ReadOnlySpan<byte> bytes) =>
        flight.Mesh.Count <= KeptArc.RoomIn(bytes) && flight.Meter.CanSpend(MeshFlight.WorkToKeep(flight.Mesh.Segments, Sweeps));

    /// <summary>Keeps the arc that <paramref name="flight"/> has inspected, and leaves the flight on the kept mesh.</summary>
    /// <param name="flight">The arc.</param>
    /// <param name="forces">The forces.</param>
    /// <param name="start">The solved first state.</param>
    /// <param name="known">The progress, the angle swept and the sizes of the errors.</param>
    /// <param name="bytes">The caller's.</param>
    public static void Keep(
        ref MeshFlight flight, scoped in ForceModel forces, scoped in KsState start, scoped in KeptHeader known, Span<byte> bytes)
    {
        int count = flight.Mesh.Count;
        KeptArc.Clear(bytes, count);
        var kept = new Mesh(KeptArc.Segments(bytes, count), KeptArc.Rows(bytes, count));
        flight.Mesh.CopyTo(in kept);
        flight.Mesh = kept;

        ref KeptHeader header = ref KeptArc.Header(bytes);
        header = known;
        (header.Segments, header.Fingerprint) = (count, KeptArc.FingerprintOf(in forces));
        flight.SampleGradients(start, header.Progress.Aim.Length);
        Linearise(ref flight, forces.Gravity.Mu, in start, ref header);

        ref readonly MeshSegment first = ref kept.Segments[0];
        double byWaves = ArcHead.MostWaves / ((first.Sampling.Degree + 2) * first.Plan.Waves.Rate);
        double share = Math.Min(0.5, Math.Min(byWaves, MostHeadRadians / first.Plan.Radians));
        flight.FlyHead(in start, share * first.Plan.Length, first.Sampling.Fidelity, ref header.Head);
        KeptArc.Seal(bytes, count);
    }

    private static void Linearise(scoped ref MeshFlight flight, double mu, scoped in KsState start, scoped ref KeptHeader header)
    {
        (double length, double flightTime) = (header.Progress.Aim.Length, header.Progress.Transfer.FlightTime);
        State first = start.Cartesian;
        KsState end = flight.SweepMoved(KsState.Near(in first, start.U, mu), length);
        header.End = Corrector.StateAt(flightTime, in end, mu);

        Span<State> columns = stackalloc State[6];
        Span<double> delays = stackalloc double[6];
        for (int i = 0; i < columns.Length; i++)
        {
            double size = Nudge * (i < 3 ? start.Radius : Math.Max(first.Velocity.Length, Math.Sqrt(mu / start.Radius)));
            State unit = Transition.Unit(i);
            State nudged = new(first.Position + size * unit.Position, first.Velocity + size * unit.Velocity);
            KsState beside = flight.SweepMoved(KsState.Near(in nudged, start.U, mu), length);
            State arrival = Corrector.StateAt(flightTime, in beside, mu);
            columns[i] = new((arrival.Position - header.End.Position) / size, (arrival.Velocity - header.End.Velocity) / size);
            delays[i] = (beside.Time - end.Time) / size;
        }

        header.Transition = Transition.FromColumns(columns);
        header.Delay = new(new(delays[0], delays[1], delays[2]), new(delays[3], delays[4], delays[5]));
    }
}
