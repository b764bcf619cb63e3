using Picard.Ground.Parallel;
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
internal sealed class Porkchop
{
    // A tile starts cold and is walked in a fixed order, so no cell depends on which thread took which tile.
    private const int TileSide = 8;

    private const int MostTurns = 500;

    private readonly State[] departures, arrivals;

    /// <summary>Flies both orbits to every time of the grid.</summary>
    /// <exception cref="InputException">One of them does not last that long.</exception>
    public Porkchop(PorkchopSettings settings, ForceModel forces, string file)
    {
        (Settings, Forces) = (settings, forces);
        (Steps leave, Steps fly) = (settings.Departures, settings.FlightTimes);
        departures = Fly("from", settings.From, [.. Enumerable.Range(0, leave.Count).Select(i => leave[i])], file);
        Cells = new PorkchopCell[leave.Count * fly.Count];
        arrivals = Fly("to", settings.To, [.. Cells.Select((_, at) => leave[at / fly.Count] + fly[at % fly.Count])], file);
    }

    public PorkchopSettings Settings { get; }

    public ForceModel Forces { get; }

    /// <summary>By departure time, and then by flight time.</summary>
    public PorkchopCell[] Cells { get; }

    /// <summary>The cheapest of all, if any is feasible.</summary>
    public Passage? Best => Cells.Select(cell => cell.Best).MinBy(passage => passage?.DeltaV);

    public int Place(int departure, int flight) => departure * Settings.FlightTimes.Count + flight;

    public Rendezvous RendezvousAt(int departure, int flight) =>
        new(departures[departure], arrivals[Place(departure, flight)], Settings.FlightTimes[flight])
        {
            StartTime = Settings.Departures[departure],
            MaxDeltaV = Settings.MaxDeltaV,
        };

    /// <summary>Fills <see cref="Cells"/>. Without the screen, every transfer is solved, each from a cold start.</summary>
    public void Solve(Crew crew, bool screened = true)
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
        crew.Run(corners, capacity, (corner, workspace) => SolveTile(corner, screened, workspace), Store, corners.Length);

        void Store(List<(int Place, PorkchopCell Cell)> tile) => tile.ForEach(item => Cells[item.Place] = item.Cell);
    }

    // Up one column and down the next, so that each cell follows a neighbour.
    private List<(int, PorkchopCell)> SolveTile((int Departure, int Flight) corner, bool screened, Workspace workspace)
    {
        var solver = new CellSolver(Forces, Settings.MinAltitude, screened, workspace);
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

    private State[] Fly(string table, in State start, double[] times, string file)
    {
        int[] order = [.. Enumerable.Range(0, times.Length)];
        Array.Sort(times, order);
        var states = new State[times.Length];
        Workspace workspace = new WorkspacePool(Capacity.For(1, Forces.Gravity.Degree)).Get();
        Status status = new Propagator(PropagatorOptions.Default).Sample(start, 0, times, Forces, workspace, states, out Arc end);
        if (status != Status.Ok)
        {
            string fate = status == Status.Impact ? "reaches the surface" : $"cannot be flown ({Words.Of(status)})";
            throw new InputException(file, Invariant($"the orbit [{table}] {fate} at {end.Time:F0} s, before the grid ends"));
        }

        Array.Sort(order, states);
        return states;
    }
}
