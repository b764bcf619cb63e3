using Picard.Ground.Ccsds;
using Picard.Ground.Gravity;
using Picard.Ground.Parallel;
using Picard.Ground.Perturbations;
using Picard.Ground.Settings;
using Picard.Ground.Text;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Surveys;

/// <summary>The cheapest two-burn transfer between two orbits, for each departure time and flight time of a grid.</summary>
public sealed class Porkchop
{
    // A tile starts cold and is walked in a fixed order, so no cell depends on which thread took which tile.
    private const int TileSide = 8;

    private const int MostTurns = 500;

    // A valley narrower than the cells may be lowest far from the best cell, so this many of its floors are refined.
    private const int MostRefined = 8;

    private readonly Track from, to;
    private readonly State[] departures, arrivals;
    private readonly Budget budget;

    // Flies both orbits to every time of the grid.
    private Porkchop(PorkchopSettings settings, SurveyWorld world)
    {
        (Steps leave, Steps fly) = (settings.Departures, settings.FlightTimes);
        (Settings, World, Caption) = (settings, world, Survey.Caption(world.Given));
        Forces = world.ForcesOn(world.SurfaceOf(settings.FromMessage, isTarget: false));
        from = TrackOf("from", settings.From, settings.FromMessage, isTarget: false);
        to = TrackOf("to", settings.To, settings.ToMessage, isTarget: true);
        departures = Follow(from, [.. Enumerable.Range(0, leave.Count).Select(i => leave[i])]);
        Cells = new PorkchopCell[leave.Count * fly.Count];
        arrivals = Follow(to, [.. Cells.Select((_, at) => leave[at / fly.Count] + fly[at % fly.Count])]);
        budget = Budgets.At(departures.Concat(arrivals).Max(state => state.Position.Length));
    }

    /// <summary>What was solved.</summary>
    public PorkchopSettings Settings { get; }

    /// <summary>The cheapest transfer of the grid; null if none is feasible.</summary>
    public Passage? Best { get; private set; }

    /// <summary>
    /// The cheapest that a search between the cells found, from the floors of the deepest valleys. It lies within the grid's
    /// edges, and costs no more than <see cref="Best"/>.
    /// </summary>
    public Passage? Refined { get; private set; }

    internal SurveyWorld World { get; }

    internal GravityModel Gravity => World.Given.Gravity;

    internal string Caption { get; }

    /// <summary>On the vehicle that burns.</summary>
    internal ForceModel Forces { get; }

    /// <summary>By departure time, and then by flight time.</summary>
    internal PorkchopCell[] Cells { get; }

    // No orbit is quicker than one whose apoapsis is the higher end of the transfer and whose periapsis is the centre.
    private Capacity Capacity
    {
        get
        {
            double a = Math.Max(departures.Min(state => state.Position.Length), arrivals.Min(state => state.Position.Length)) / 2;
            double turns = Settings.FlightTimes.Last / (Math.Tau * Math.Sqrt(a * a * a / Forces.Gravity.Mu));
            return Capacity.For((int)Math.Min(2 * turns + 4, MostTurns), Forces.Gravity.Degree);
        }
    }

    /// <summary>A cell, by its places among the settings' departures and flight times, each counted from 0.</summary>
    public PorkchopCell this[int departure, int flight] =>
        (uint)departure < Settings.Departures.Count && (uint)flight < Settings.FlightTimes.Count
            ? Cells[Place(departure, flight)]
            : throw new ArgumentOutOfRangeException(
                (uint)departure < Settings.Departures.Count ? nameof(flight) : nameof(departure));

    /// <summary>Solves every cell, over both ways round, all revolutions and both branches.</summary>
    /// <exception cref="InputException">
    /// A setting or an option is out of its range, or an orbit does not outlast the grid.
    /// </exception>
    public static Porkchop Solve(PorkchopSettings settings, GravityModel gravity, SurveyOptions options = default)
    {
        settings.Check(gravity.Field);
        double span = settings.Departures.Last + settings.FlightTimes.Last;
        var world = new SurveyWorld(gravity, options, settings.Epoch, settings.Theta0, span);
        var porkchop = new Porkchop(settings, world);
        porkchop.SolveTiles(options.Crew);
        porkchop.Best = porkchop.Cells.Select(cell => cell.Best).MinBy(passage => passage?.DeltaV);
        options.Crew.Run(ValleySearch.Floors(porkchop).Take(MostRefined), porkchop.Capacity, porkchop.Refine, found =>
            porkchop.Refined = porkchop.Refined?.DeltaV <= found.DeltaV ? porkchop.Refined : found);

        // A message is followed by its own rules, so of its flights only the transfer can lack a force.
        void Consider(in State start, double time, double length, OrbitMessage? message, bool isTarget) =>
            options.LeftOut?.Consider(new(start, length, world.Given.Date + time, world.SurfaceOf(message, isTarget)));
        double first = settings.Departures.First;
        if (settings.FromMessage is null) Consider(settings.From, 0, span, null, false);
        else Consider(porkchop.departures[0], first, settings.FlightTimes.Last, settings.FromMessage, false);
        if (settings.ToMessage is null) Consider(settings.To, 0, span, null, true);
        return porkchop;
    }

    /// <summary>Labelled maps of the delta-v and of the revolutions.</summary>
    public string ToSvg() => new PorkchopPlot(this).Svg();

    /// <summary>The date in UTC at a time in s; null for a survey that has none.</summary>
    internal string? DateAt(double time) => World.Given.Epoch?.AddSeconds(Math.Round(time, 6)).ToString(Time.TimeScale.Utc);

    private int Place(int departure, int flight) => departure * Settings.FlightTimes.Count + flight;

    private Rendezvous RendezvousAt(int departure, int flight) =>
        new(departures[departure], arrivals[Place(departure, flight)], Settings.FlightTimes[flight])
        {
            StartTime = Settings.Departures[departure],
            MaxDeltaV = Settings.MaxDeltaV,
        };

    private void SolveTiles(Crew crew)
    {
        (int Departure, int Flight)[] corners =
        [
            .. from i in Enumerable.Range(0, Settings.Departures.Count) where i % TileSide == 0
               from j in Enumerable.Range(0, Settings.FlightTimes.Count) where j % TileSide == 0
               select (i, j),
        ];

        crew.Run(corners, Capacity, SolveTile, Store, corners.Length);

        void Store(List<(int Place, PorkchopCell Cell)> tile) => tile.ForEach(item => Cells[item.Place] = item.Cell);
    }

    // Up one column and down the next, so that each cell follows a neighbour.
    private List<(int, PorkchopCell)> SolveTile((int Departure, int Flight) corner, Workspace workspace)
    {
        var solver = new CellSolver(Forces, Settings.MinAltitude, Settings.Screen, budget, workspace);
        List<(int, PorkchopCell)> tile = [];
        int columns = Math.Min(TileSide, Settings.Departures.Count - corner.Departure);
        int rows = Math.Min(TileSide, Settings.FlightTimes.Count - corner.Flight);
        for (int step = 0; step < columns * rows; step++)
        {
            (int column, int row) = Math.DivRem(step, rows);
            (int i, int j) = (corner.Departure + column, corner.Flight + (column % 2 == 0 ? row : rows - 1 - row));
            tile.Add((Place(i, j), solver.Solve(RendezvousAt(i, j))));
        }

        return tile;
    }

    private Passage Refine(Passage start, Workspace workspace)
    {
        Track leaving = from.Around(start.Transfer.StartTime, workspace);
        Track joining = to.Around(start.Transfer.StartTime + start.Transfer.FlightTime, workspace);
        var solver = new CellSolver(Forces, Settings.MinAltitude, screened: true, budget, workspace);
        return new ValleySearch(Settings, Solve).From(start);

        Passage? Solve(double departure, double flight)
        {
            try
            {
                State own = leaving.At([departure], workspace)[0], other = joining.At([departure + flight], workspace)[0];
                return solver.Solve(new(own, other, flight) { StartTime = departure, MaxDeltaV = Settings.MaxDeltaV }).Best;
            }
            catch (InputException)
            {
                // An ephemeris may have a gap between the times of the grid.
                return null;
            }
        }
    }

    private Track TrackOf(string table, in State start, OrbitMessage? message, bool isTarget)
    {
        VehicleSurface surface = World.SurfaceOf(message, isTarget);
        if (message is null)
        {
            return new FlownTrack(start, 0, isTarget ? World.ForcesOn(surface, isTarget) : Forces,
                fate => new(Settings.File, 0, $"the orbit [{table}] {fate}, before the grid ends"));
        }

        if (isTarget && message is ParameterMessage) World.Flight!.RequireAreas(surface);
        ForceChoice chosen = World.Given.Choice;
        return new MessageTrack(World.Flight!, message, World.Given.Epoch!.Value, isTarget ? chosen.Target : chosen.Vehicle);
    }

    private State[] Follow(Track track, double[] times)
    {
        int[] order = [.. Enumerable.Range(0, times.Length)];
        Array.Sort(times, order);
        State[] states = track.At(times, new WorkspacePool(Capacity.For(1, Forces.Gravity.Degree)).Get());
        Array.Sort(order, states);
        return states;
    }
}
