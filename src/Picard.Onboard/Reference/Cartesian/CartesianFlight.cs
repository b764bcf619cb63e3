using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Integration;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>
/// What a <see cref="CartesianFlight"/> does beyond the propagator's options. The default is the propagator's own way.
/// </summary>
internal readonly record struct CartesianTuning
{
    /// <summary>Segments an orbit; 0 to choose them.</summary>
    public int Cuts { get; init; }

    /// <summary>Nodes a segment, taken unchecked; 0 to choose them.</summary>
    public int Nodes { get; init; }

    /// <summary>Whether to start each segment from the conic alone.</summary>
    public bool NoHotStart { get; init; }

    /// <summary>The share of the perturbation to leave out, in a homotopy.</summary>
    public double Weakening { get; init; }

    /// <summary>Whether to fly on below the surface.</summary>
    public bool IgnoresSurface { get; init; }

    /// <summary>The order of the <see cref="CorrectionFormula"/> that iterates; null for the cascade.</summary>
    public int? Feedback { get; init; }
}

/// <summary>Flies Cartesian segments one after another in fixed memory, in the equatorial frame.</summary>
internal ref struct CartesianFlight
{
    /// <summary>A flight needs no more memory than this, which every workspace has.</summary>
    public const int MostDoubles = 7000;

    // The grids have rows of 16, 24, ... 64 nodes.
    private const int LeastNodes = 16, NodeStep = 8, MostNodes = 64;

    // A term of degree L goes through L radians of phase for each one swept. A series holds a phase of twice its nodes, and needs
    // some to spare, so this is what the finest grid can take.
    private const double MostPhase = 56;

    // A segment's error goes on growing for the rest of the orbit, so it gets a share of the tolerance, down to what rounding
    // allows.
    private const double SegmentShare = 0.1, LeastTolerance = 5e-16;

    private const int MostHotCuts = 15, MostTries = 24;

    private readonly ChebyshevGrid[] grids;
    private readonly ForceModel forces;
    private readonly PropagatorOptions options;
    private readonly CartesianTuning tuning;
    private readonly double startTime, duration;
    private readonly int cuts;
    private readonly Span<Work> work;
    private readonly Span<Visit> visits;
    private readonly Span<double> departures, conic, reference;
    private readonly Arena scratch;
    private PerigeeMesh mesh;
    private CartesianSegment segment;
    private CartesianSeries series;
    private int segments;

    /// <summary>Starts at a state in the equatorial frame.</summary>
    public CartesianFlight(
        ChebyshevGrid[] grids, scoped in ForceModel forces, PropagatorOptions options, CartesianTuning tuning, State start,
        double startTime, double duration, Arena arena)
    {
        (this.grids, this.forces, this.options, this.tuning) = (grids, forces, options, tuning);
        (this.startTime, this.duration, State, LowestRadius) = (startTime, duration, start, start.Position.Length);
        cuts = tuning.Cuts > 0 ? tuning.Cuts : ChooseCuts(start);
        work = arena.Take<Work>(1);
        visits = arena.Take<Visit>(MostHotCuts);
        departures = arena.Take(MostHotCuts * 3 * MostNodes);
        conic = arena.Take(3 * MostNodes);
        reference = arena.Take(6 * MostNodes);
        scratch = arena;
        visits.Clear();
        work[0] = new(1, 0, 0, 0);
    }

    /// <summary>Where the last segment ended.</summary>
    public State State { get; private set; }

    /// <summary>Where it began.</summary>
    public State Before { get; private set; }

    /// <summary>The time flown, and the length of the last segment, in s.</summary>
    public double Elapsed { get; private set; }

    public double Step { get; private set; }

    public double LowestRadius { get; private set; }

    public readonly bool IsDone => Elapsed == duration;

    public readonly Work Work => work[0];

    /// <summary>The nodes of all segments so far.</summary>
    public int Nodes { get; private set; }

    public readonly int Cuts => cuts;

    /// <summary>The nodes of the last segment, until a neighbour is flown.</summary>
    public readonly Collocation LastNodes => segment.Nodes;

    private readonly double Tolerance => Math.Max(SegmentShare * options.Tolerance, LeastTolerance);

    /// <summary>Builds the operators. For start-up.</summary>
    /// <param name="movedNodes">Whether each grid has one node fewer, which moves every node but a segment's ends.</param>
    public static ChebyshevGrid[] CreateGrids(bool movedNodes = false)
    {
        var grids = new ChebyshevGrid[(MostNodes - LeastNodes) / NodeStep + 1];
        for (int i = 0; i < grids.Length; i++) grids[i] = new(LeastNodes + i * NodeStep - (movedNodes ? 1 : 0));
        return grids;
    }

    /// <summary>Flies one segment. On <see cref="Status.Impact"/> it ends at the surface.</summary>
    public Status Advance()
    {
        if (segments++ >= options.MaxSegments) return Status.OverCapacity;

        (double step, int cut) = mesh.Next(forces.Gravity.Mu, State, Math.CopySign(1, duration), cuts);
        double end = Math.Abs(step) < Math.Abs(duration - Elapsed) ? Elapsed + step : duration;
        int nodes = 0;
        if (cut >= MostHotCuts) cut = -1;

        Status status = Status.NotConverged;
        for (int attempt = 0; attempt < MostTries && status != Status.Ok && end != Elapsed; attempt++)
        {
            status = Try(end - Elapsed, cut, ref nodes, out double shortfall);
            if (status == Status.OverCapacity && nodes < MostNodes) nodes = Math.Min(MostNodes, nodes + MoreNodes(shortfall));
            else if (status != Status.Ok) (end, nodes, cut) = (Elapsed + 0.5 * (end - Elapsed), 0, -1);
        }

        if (status != Status.Ok) return Status.NotConverged;

        series.Fit(segment);
        (double lowest, double entry) = series.Descent(segment, tuning.IgnoresSurface ? 0 : forces.Gravity.Radius);
        bool lands = !double.IsNaN(entry);
        if (lands)
        {
            // Flown again to the surface, so that no node lies where the harmonic series means nothing.
            end = Collocation.TimeAt(entry, Elapsed, end);
            if (Try(end - Elapsed, -1, ref nodes, out _) is not (Status.Ok or Status.OverCapacity)) return Status.NotConverged;
            series.Fit(segment);
        }

        segment.Nodes.State.CopyTo(reference);
        (Before, State, Step, Elapsed) = (State, segment.Last, end - Elapsed, end);
        (LowestRadius, Nodes) = (Math.Min(LowestRadius, lowest), Nodes + segment.Nodes.Grid.Count);
        return lands ? Status.Impact : Status.Ok;
    }

    /// <summary>The state at a time flown that lies within the last segment.</summary>
    public readonly State At(double elapsed) => elapsed == Elapsed ? State : series.At(1 - 2 * ((Elapsed - elapsed) / Step));

    /// <summary>
    /// Flies a state near <see cref="Before"/> over the last segment. Unless <paramref name="inFullField"/>, it borrows the
    /// segment's offsets, and so costs no evaluation of the field.
    /// </summary>
    public readonly Status FlyNeighbour(ref State state, bool inFullField)
    {
        reference[..segment.Nodes.State.Length].CopyTo(segment.Nodes.State);
        Status status = segment.Fly(state, tolerance: 0, double.PositiveInfinity, inFullField, out _);
        state = segment.Last;
        return status == Status.Ok ? status : Status.NotConverged;
    }

    // Eight more nodes give about three more digits.
    private static int MoreNodes(double shortfall) => NodeStep * (shortfall < 1e3 ? 1 : shortfall < 1e6 ? 2 : 3);

    private readonly int ChooseCuts(in State start)
    {
        double mu = forces.Gravity.Mu, e = start.Eccentricity(mu).Length;
        double perigee = Math.Max(PerigeeMesh.PerigeeRadius(mu, start), forces.Gravity.Radius);
        int forField = (int)Math.Ceiling(Degree(perigee, 0) * Math.Tau / MostPhase);
        return Math.Max(forField, e < 0.5 ? 3 : e < 0.8 ? 5 : 7) | 1;
    }

    // What is left out may move the end of a segment by the tolerance. A short one counts as a radian of a circular orbit, since
    // its error of velocity goes on acting, and many short steps must be as good as one long one.
    private readonly int Degree(double radius, double step)
    {
        double squaredTime = Math.Max(step * step, radius * radius * radius / forces.Gravity.Mu);
        return forces.Gravity.Spectrum.DegreeAt(radius, options.RadialTruncation ? Tolerance * radius / squaredTime : 0);
    }

    // A first try, which the truncation of the series then checks: enough for the conic, and for the phase of the highest degree.
    private readonly int ChooseNodes(int degree, double angle, double step)
    {
        double forConic = 2 - 0.5 * Elementary.Log(Tolerance) * Math.Sqrt(0.5 * angle);
        Vec3 swept = Math.CopySign(angle, step) * State.Position.Cross(State.Velocity).Unit();
        Vec3 overGround = (swept.IsFinite ? swept : Vec3.Zero) - forces.Rotation.Rate * step * Vec3.UnitZ;
        double forField = 10 + 0.55 * degree * overGround.Length;
        return (int)Math.Clamp(Math.Ceiling(Math.Max(forConic, forField) / NodeStep) * NodeStep, LeastNodes, MostNodes);
    }

    private Status Try(double step, int cut, ref int nodes, out double shortfall)
    {
        shortfall = 1;
        if (Kepler.Propagate(forces.Gravity.Mu, State, step, out State far) != Status.Ok) return Status.NotConverged;

        (Vec3 from, Vec3 to) = (State.Position, far.Position);
        double angle = PerigeeMesh.Angle(from, to);
        bool passesPerigee = step * from.Dot(State.Velocity) < 0 && step * to.Dot(far.Velocity) > 0;
        double low = Math.Min(from.Length, to.Length);
        int degree = Degree(passesPerigee ? Math.Min(low, PerigeeMesh.PerigeeRadius(forces.Gravity.Mu, State)) : low, step);

        Visit last = cut < 0 ? default : visits[cut];
        bool repeats = Math.Abs(step - last.Step) < 0.05 * Math.Abs(step);
        if (nodes == 0) nodes = tuning.Nodes > 0 ? tuning.Nodes : repeats ? last.Nodes : ChooseNodes(degree, angle, step);

        Arena arena = scratch;
        ChebyshevGrid grid = grids[(nodes - LeastNodes) / NodeStep];
        NodeModel model = new(startTime + Elapsed, degree, 1 - tuning.Weakening, options.VariableFidelity);
        segment = new(forces, grid, model, tuning.Feedback, work, ref arena);
        series = new(grid, ref arena);
        segment.StartOnConic(State, step);

        // The hot start: what the perturbation did on this stretch one orbit ago, it will nearly do again.
        Span<double> positions = segment.Nodes.State[..(3 * nodes)];
        Span<double> departure = cut < 0 ? default : departures.Slice(cut * 3 * MostNodes, positions.Length);
        positions.CopyTo(conic);
        for (int i = 0; repeats && last.Nodes == nodes && !tuning.NoHotStart && i < positions.Length; i++)
            positions[i] += departure[i];

        double mostTruncation = tuning.Nodes > 0 ? double.PositiveInfinity : Tolerance;
        Status status = segment.Fly(State, Tolerance, mostTruncation, refresh: true, out Convergence result);
        shortfall = result.TruncationError / Tolerance;
        if (status != Status.Ok || cut < 0) return status;

        for (int i = 0; i < positions.Length; i++) departure[i] = positions[i] - conic[i];
        visits[cut] = new(step, nodes);
        return status;
    }

    /// <summary>The segment that last ended at a cut.</summary>
    private readonly record struct Visit(double Step, int Nodes);
}
