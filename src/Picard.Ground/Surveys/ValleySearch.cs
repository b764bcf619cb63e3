namespace Picard.Ground.Surveys;

/// <summary>
/// Finds the cheapest transfer near a cell of a porkchop, by Nelder and Mead's simplex in the departure and the flight time.
/// It needs no derivative, so it bears the cliffs where a family of transfers ends, and it stretches along a narrow valley.
/// </summary>
/// <param name="settings">The grid, whose edges are not passed.</param>
/// <param name="solve">The best transfer for a departure and a flight time in s, or null.</param>
internal sealed class ValleySearch(PorkchopSettings settings, Func<double, double, Passage?> solve)
{
    private const int MostSolves = 150;

    // It stops when its corners agree to this share of the delta-v, and lie within the second share of a cell.
    private const double SameCost = 1e-6, SamePlace = 0.01;

    private int solves;

    /// <summary>Of the cells that no neighbour undercuts, the cheapest first.</summary>
    public static IEnumerable<Passage> Floors(Porkchop porkchop)
    {
        (int across, int up) = (porkchop.Settings.Departures.Count, porkchop.Settings.FlightTimes.Count);
        bool IsUndercut(int i, int j, double cost) => Enumerable.Range(0, 9).Any(k => (i + k / 3 - 1, j + k % 3 - 1) is var (a, b)
            && a >= 0 && a < across && b >= 0 && b < up && porkchop[a, b].Best?.DeltaV < cost);
        return
            from i in Enumerable.Range(0, across)
            from j in Enumerable.Range(0, up)
            let best = porkchop[i, j].Best
            where best is not null && !IsUndercut(i, j, best.DeltaV)
            orderby best.DeltaV
            select best;
    }

    /// <summary>A transfer that costs no more than the one that it starts from.</summary>
    public Passage From(Passage start)
    {
        (Steps leave, Steps fly) = (settings.Departures, settings.FlightTimes);
        var first = new Corner(start.Transfer.StartTime, start.Transfer.FlightTime, start);
        Corner[] corners =
        [
            first,
            At(first.Departure + (first.Departure < leave.Last ? 0.5 : -0.5) * leave.Spacing, first.Flight),
            At(first.Departure, first.Flight + (first.Flight < fly.Last ? 0.5 : -0.5) * fly.Spacing),
        ];
        while (true)
        {
            corners = [.. corners.OrderBy(corner => corner.Cost)];
            (Corner best, Corner next, Corner worst) = (corners[0], corners[1], corners[2]);
            bool isSmall = corners.All(corner => Math.Abs(corner.Departure - best.Departure) <= SamePlace * leave.Spacing
                && Math.Abs(corner.Flight - best.Flight) <= SamePlace * fly.Spacing);
            if (solves >= MostSolves || (isSmall && worst.Cost - best.Cost <= SameCost * best.Cost)) return best.Passage!;

            // The worst corner is mirrored in the others, then taken further or less far; failing that, the simplex shrinks.
            var middle = new Corner((best.Departure + next.Departure) / 2, (best.Flight + next.Flight) / 2, null);
            Corner mirrored = Towards(middle, worst, -1);
            if (mirrored.Cost < best.Cost)
            {
                corners[2] = Towards(middle, worst, -2) is var further && further.Cost < mirrored.Cost ? further : mirrored;
            }
            else if (mirrored.Cost < next.Cost)
            {
                corners[2] = mirrored;
            }
            else
            {
                corners[2] = Towards(middle, worst, mirrored.Cost < worst.Cost ? -0.5 : 0.5);
                if (corners[2].Cost >= Math.Min(mirrored.Cost, worst.Cost))
                    (corners[1], corners[2]) = (Towards(best, next, 0.5), Towards(best, worst, 0.5));
            }
        }
    }

    // To the millisecond, so that a time can be written as a date and read back.
    private static double Within(Steps steps, double time) => Math.Clamp(Math.Round(time, 3), steps.First, steps.Last);

    private Corner Towards(Corner from, Corner to, double share) =>
        At(from.Departure + share * (to.Departure - from.Departure), from.Flight + share * (to.Flight - from.Flight));

    private Corner At(double departure, double flight)
    {
        solves++;
        (departure, flight) = (Within(settings.Departures, departure), Within(settings.FlightTimes, flight));
        return new(departure, flight, solve(departure, flight));
    }

    private sealed record Corner(double Departure, double Flight, Passage? Passage)
    {
        public double Cost => Passage?.DeltaV ?? double.PositiveInfinity;
    }
}
