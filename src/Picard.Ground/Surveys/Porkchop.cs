using Picard.Ground.Gravity;
using Picard.Ground.Parallel;
using Picard.Ground.Perturbations;
using Picard.Ground.Text;
using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using static System.FormattableString;

namespace Picard.Ground.Surveys;

/// <summary>The cheapest two-burn transfer between two orbits, for each departure time and flight time of a grid.</summary>
public sealed class Porkchop
{
    // A tile starts cold and is walked in a fixed order, so no cell depends on which thread took which tile.
    private const int TileSide = 8;

    private const int MostTurns = 500;

    private readonly State[] departures, arrivals;

    // Flies both orbits to every time of the grid.
    private Porkchop(PorkchopSettings settings, EquatorialForces given)
    {
        (Steps leave, Steps fly) = (settings.Departures, settings.FlightTimes);
        ForceModel bare = given.Bare(settings.Theta0, given.Date);
        Forces = given.Add(in bare, given.Date, leave.Last + fly.Last, given.Choice.Vehicle);
        ForceModel onTarget = given.Add(in bare, given.Date, leave.Last + fly.Last, given.Choice.Target, isTarget: true);
        (Settings, Gravity, Caption) = (settings, given.Gravity, Survey.Caption(given));
        departures = Fly("from", settings.From, Forces, [.. Enumerable.Range(0, leave.Count).Select(i => leave[i])]);
        Cells = new PorkchopCell[leave.Count * fly.Count];
        arrivals = Fly(
            "to", settings.To, onTarget, [.. Cells.Select((_, at) => leave[at / fly.Count] + fly[at % fly.Count])]);
    }

    /// <summary>What was solved.</summary>
    public PorkchopSettings Settings { get; }

    /// <summary>The cheapest transfer of all; null if none is feasible.</summary>
    public Passage? Best { get; private set; }

    internal GravityModel Gravity { get; }

    internal string Caption { get; }

    /// <summary>On the vehicle that burns.</summary>
    internal ForceModel Forces { get; }

    /// <summary>By departure time, and then by flight time.</summary>
    internal PorkchopCell[] Cells { get; }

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
        EquatorialForces given = options.In(gravity);
        var porkchop = new Porkchop(settings, given);
        porkchop.SolveTiles(options.Crew);
        porkchop.Best = porkchop.Cells.Select(cell => cell.Best).MinBy(passage => passage?.DeltaV);
        double span = settings.Departures.Last + settings.FlightTimes.Last;
        options.LeftOut?.Consider(new(settings.From, span, given.Date, given.Choice.Vehicle));
        options.LeftOut?.Consider(new(settings.To, span, given.Date, given.Choice.Target));
        return porkchop;
    }

    /// <summary>Labelled maps of the delta-v and of the revolutions.</summary>
    public string ToSvg() => new PorkchopPlot(this).Svg();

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

        // No orbit is quicker than one whose apoapsis is the higher end of the transfer and whose periapsis is the centre.
        double a = Math.Max(departures.Min(state => state.Position.Length), arrivals.Min(state => state.Position.Length)) / 2;
        double turns = Settings.FlightTimes.Last / (Math.Tau * Math.Sqrt(a * a * a / Forces.Gravity.Mu));
        Capacity capacity = Capacity.For((int)Math.Min(2 * turns + 4, MostTurns), Forces.Gravity.Degree);
        crew.Run(corners, capacity, SolveTile, Store, corners.Length);

        void Store(List<(int Place, PorkchopCell Cell)> tile) => tile.ForEach(item => Cells[item.Place] = item.Cell);
    }

    // Up one column and down the next, so that each cell follows a neighbour.
    private List<(int, PorkchopCell)> SolveTile((int Departure, int Flight) corner, Workspace workspace)
    {
        var solver = new CellSolver(Forces, Settings.MinAltitude, Settings.Screen, workspace);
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

    private State[] Fly(string table, in State start, in ForceModel forces, double[] times)
    {
        int[] order = [.. Enumerable.Range(0, times.Length)];
        Array.Sort(times, order);
        var states = new State[times.Length];
        Workspace workspace = new WorkspacePool(Capacity.For(1, Forces.Gravity.Degree)).Get();
        Status status =
            new Propagator(PropagatorOptions.Default).Sample(start, 0, times, forces, workspace, states, out Arc end);
        if (status != Status.Ok)
        {
            string fate = status == Status.Impact ? "reaches the surface" : $"cannot be flown ({Words.Of(status)})";
            throw new InputException(
                Settings.File, 0, Invariant($"the orbit [{table}] {fate} at {end.Time:F0} s, before the grid ends"));
        }

        Array.Sort(order, states);
        return states;
    }
}
