using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>
/// One propagation: it sizes each segment, checks it, and finds where the arc ends. It works in the equatorial frame.
/// </summary>
internal ref struct ArcFlight
{
    // A steady error of acceleration A moves a circular orbit by up to 59 A a^3 / mu in one revolution. What is left out
    // oscillates, and does a tenth of that or less.
    private const double ShareOfTolerance = 0.2;

    // Nodes for each radian where the forces are smooth, and a margin on every density, since a segment that fails is flown
    // twice. Together they keep |z| under 2, where the oscillator's series lose no digit.
    private const double SmoothDensity = 12, Margin = 1.3;

    // The planned duration is good to a hundredth, and the last segment should reach past the end.
    private const double Overshoot = 1.02;

    // A segment that fails is cut shorter by the first factor, and those that follow win it back by the second.
    private const double Shortening = 1.4, Recovery = 0.93, MostRefinement = 1e6;

    // A shorter segment than this, in rad, may err as much as one this long. Else none could ever cross a jump in a force.
    private const double BriefArc = 0.01;

    // What the nodes fail to resolve counts by one over their number squared.
    private const double UnseenDrag = 1000;

    // A radius is rounded to 1e-12 km, and low air thins by e in 6 km; the density's own formulas add to that.
    private const double DragRounding = 1e-12;

    // The bound on what corners leave is some ten times the error. They are few, so each may err as much as a radian of the arc.
    private const double MostAliased = 30;

    // The lowest radius from the nodes is good to metres. Nearer the surface than this, in km, the series decide.
    private const double NearSurface = 1;

    // Of the radius and the speed, in central differences. Truncation is its square, and rounding 1e-16 over it.
    private const double Nudge = 1e-5;

    private readonly ref readonly ForceModel forces;
    private readonly ref readonly PropagatorOptions options;
    private readonly Grids grids;
    private readonly double startTime, duration;
    private readonly State first;
    private readonly SegmentNeighbours neighbours;
    private SegmentFlight flight;
    private SegmentSeries series;
    private SegmentGrid grid;
    private KsState start, end;
    private SegmentPlan plan;
    private DoubleDouble elapsed;
    private double negligible, lowest, lowestTime, refinement, lastTau;
    private int segments;
    private bool isFitted, isComplete;
    private Status status;

    public ArcFlight(
        Workspace workspace, Grids grids, ref readonly ForceModel forces, ref readonly PropagatorOptions options,
        scoped in State state, double startTime, double duration, long workLimit)
    {
        this.forces = ref forces;
        this.options = ref options;
        (this.grids, grid, first, this.startTime, this.duration) = (grids, grids.Large, state, startTime, duration);
        (lowest, refinement, isComplete) = (state.Position.Length, 1, duration == 0);

        status = Workspace.Open(workspace, out Arena arena);
        flight = new SegmentFlight(ref arena, grids, in forces, in options)
        {
            Meter = new(workLimit),
            EndTime = startTime + duration,
        };
        series = new SegmentSeries(ref arena);
        neighbours = new SegmentNeighbours(ref arena, grids);
        if (!flight.Meter.TrySweep() && status == Status.Ok) status = Work.Exhausted;
        if (status != Status.Ok) return;

        bool isValid = forces.IsValid && options.IsValid && lowest > 0
            && double.IsFinite(lowest + state.Velocity.Length + startTime + duration)
            && forces.Covers(startTime, startTime + duration);
        status = !isValid ? Status.BadInput : lowest < Surface ? Status.Impact : Status.Ok;
        if (status == Status.Ok) end = KsState.From(ToEquatorial(in state), forces.Gravity.Mu);
    }

    /// <summary>Where the arc has come to, and how.</summary>
    public readonly Status End(out Arc arc)
    {
        double flown = (elapsed + end.Time).High;
        State last = flown == 0 ? first : ToInertial(end.Cartesian);
        arc = new(last, startTime + (isComplete ? duration : flown), lowest, flight.Meter.Spent)
        {
            LowestTime = startTime + lowestTime,
        };
        if (flight.Meter.IsExhausted && status is (Status.Ok or Status.NotConverged)) return Work.Exhausted;
        return status == Status.Ok && flown != 0 && !last.IsFinite ? Status.NotConverged : status;
    }

    /// <summary>The angle that the segment in hand sweeps, in rad.</summary>
    public readonly double SweptAngle => start.AngleTo(in end);

    private readonly double Surface => (1 - options.Depth) * forces.Gravity.Radius;

    /// <summary>Flies one more segment, which is then the one in hand; false when the arc has ended.</summary>
    public bool NextSegment()
    {
        if (isComplete || status != Status.Ok) return false;

        (elapsed, start) = (elapsed + end.Time, end with { Time = 0 });
        for (end = start; segments < options.MaxSegments && refinement < MostRefinement; refinement *= Shortening)
        {
            segments++;
            if (TrySegment(out KsState reached))
            {
                (end, refinement) = (reached, Math.Max(1, refinement * Recovery));
                Trim();
                return true;
            }

            if (flight.Meter.IsExhausted) break;
        }

        status = flight.Meter.IsExhausted ? Work.Exhausted
            : refinement < MostRefinement ? Status.OverCapacity : Status.NotConverged;
        return false;
    }

    /// <summary>Reads the state at a time since the arc's start, unless that lies past the segment in hand.</summary>
    public bool TryRead(double sinceStart, out State state)
    {
        double time = TimeInSegment(sinceStart);
        bool isInside = isComplete || Math.Abs(time) <= Math.Abs(end.Time);
        state = isInside ? ToInertial(StateAt(time)) : default;
        return isInside;
    }

    /// <summary>
    /// The transition matrix over the segment in hand, from twelve neighbours. They start afresh on each
    /// segment, so they stay linear however long the arc is.
    /// </summary>
    public Transition SegmentTransition()
    {
        State centre = start.Cartesian;
        double r = start.Radius, speed = Math.Max(centre.Velocity.Length, Math.Sqrt(forces.Gravity.Mu / r));
        bool isWithinATurn = Math.Abs(duration) * Math.Sqrt(forces.Gravity.Mu / plan.LowestRadius) < Math.Tau * plan.LowestRadius;
        neighbours.Prepare(ref flight, in forces, startTime + elapsed.High, in start, in plan, (lastTau + 1) / 2, isWithinATurn);
        Vec3 pull = forces.Acceleration(startTime + elapsed.High + end.Time, ToInertial(end.Cartesian));
        pull = forces.Rotation.Orientation * pull;
        flight.Meter.TrySpend(new Fidelity(forces.Gravity.Degree, Single: false).WorkAt(1));
        Span<State> columns = stackalloc State[6];
        for (int i = 0; i < columns.Length; i++)
        {
            double size = Nudge * (i < 3 ? r : speed);
            State unit = ToEquatorial(Transition.Unit(i));
            (Vec3 dx, Vec3 dv) = (size * unit.Position, size * unit.Velocity);
            State ahead = FlyNeighbour(new(centre.Position + dx, centre.Velocity + dv), pull);
            State behind = FlyNeighbour(new(centre.Position - dx, centre.Velocity - dv), pull);
            columns[i] =
                ToInertial(new((ahead.Position - behind.Position) / (2 * size), (ahead.Velocity - behind.Velocity) / (2 * size)));
        }

        return Transition.FromColumns(columns);
    }

    private State FlyNeighbour(in State from, Vec3 pullAtEnd)
    {
        isFitted = false;
        KsState near = KsState.Near(in from, start.U, forces.Gravity.Mu);
        double length = (lastTau + 1) / 2 * plan.Length;
        if (!neighbours.Fly(ref flight, in forces, startTime + elapsed.High, in near, length, Nudge * start.Radius))
            status = Status.NotConverged;

        // To first order, since the second cancels between the two sides.
        KsState reached = flight.Segment.End();
        (Vec3 position, Vec3 velocity) = reached.Cartesian;
        return new(position + (end.Time - reached.Time) * velocity, velocity + (end.Time - reached.Time) * pullAtEnd);
    }

    private readonly double TimeInSegment(double sinceStart) => (sinceStart - elapsed).High;

    private State StateAt(double timeInSegment)
    {
        Fit();
        return series.At(series.TauAt(timeInSegment)).Cartesian;
    }

    private readonly State ToEquatorial(in State inertial) =>
        new(forces.Rotation.Orientation * inertial.Position, forces.Rotation.Orientation * inertial.Velocity);

    private readonly State ToInertial(in State equatorial) => new(
        forces.Rotation.Orientation.TransposeTimes(equatorial.Position),
        forces.Rotation.Orientation.TransposeTimes(equatorial.Velocity));

    private bool TrySegment(out KsState reached)
    {
        // An error of acceleration near perigee changes the period, and so counts for more by the ratio of the orbit's size to r.
        double r = start.Radius, mu = forces.Gravity.Mu, size = Math.Clamp(mu / Math.Abs(2 * start.Binding), r, 30 * r);
        negligible = ShareOfTolerance * options.Tolerance * mu / (r * size);

        // In a re-entry, the rounding of the drag is more than that.
        ResolvedDrag? drag = ResolvedDrag.Of(in forces, UnseenDrag * negligible);
        if (drag is { } air)
            negligible = Math.Max(negligible, DragRounding * air.Profile.At(r, start.Cartesian.Velocity.Length).Pull);

        double direction = Math.Sign(duration);
        var planner =
            new SegmentPlanner(forces.Gravity, Math.Abs(forces.Rotation.Rate), negligible, SmoothDensity, Margin * refinement)
            {
                Drag = drag,
            };
        plan = planner.Next(
            in start, direction, grids.Large.Count, double.PositiveInfinity, Overshoot * Math.Abs(TimeInSegment(duration)));

        // A segment ends at a shadow's edge. There the light starts as a power of the time, which takes all the nodes.
        double share = flight.ShareBeforeEdge(in start, startTime + elapsed.High, plan with { Length = direction * plan.Length });
        if (share < 1)
        {
            plan = planner.Next(in start, direction, grids.Large.Count, share * plan.Length, double.PositiveInfinity);
            plan = plan with { NodesNeeded = grids.Large.Count };
        }

        (plan, grid, isFitted) = (plan with { Length = direction * plan.Length }, grids.For(2 * plan.NodesNeeded), false);
        double radian = r * Math.Sqrt(r / mu), counted = Math.Max(plan.Duration, BriefArc * radian);
        return flight.Fly(in start, startTime + elapsed.High, in plan, grid, negligible, out reached)
            && flight.Segment.Unresolved(plan.LowestRadius) <= 3 * negligible * counted
            && flight.AliasedByCorners() * plan.Duration <= MostAliased * negligible * Math.Max(plan.Duration, radian);
    }

    // Moves the segment's end back to the arc's last time, or to the surface.
    private void Trim()
    {
        double left = TimeInSegment(duration), surface = Surface;
        (double low, double lowTau) = flight.Segment.Lowest();
        isComplete = Math.Abs(end.Time) >= Math.Abs(left);
        lastTau = 1;
        if (!isComplete && low > surface + NearSurface)
        {
            NoteRadius(low, lowTau);
            return;
        }

        Fit();
        if (isComplete) lastTau = series.TauAt(left);
        bool isHarmless = low > Math.Max(surface + NearSurface, lowest);
        if (!isHarmless) (low, lowTau) = SeriesSearch.Least(in series, series.Nodes, lastTau);
        if (low < surface)
        {
            lowTau = lastTau = SeriesSearch.Crossing(in series, series.Nodes, surface, lowTau);
            (end, isComplete, status) = (series.At(lastTau), false, Status.Impact);
        }
        else if (isComplete)
        {
            end = series.At(lastTau) with { Time = left };
        }

        NoteRadius(Math.Max(low, surface), lowTau);
    }

    private void NoteRadius(double radius, double tau)
    {
        if (!(radius < lowest)) return;

        Fit();
        (lowest, lowestTime) = (radius, elapsed.High + series.At(tau).Time);
    }

    private void Fit()
    {
        if (!isFitted) series.Fit(in flight.Segment, plan.Length);
        isFitted = true;
    }
}
