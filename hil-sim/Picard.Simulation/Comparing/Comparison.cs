using Picard.Ground.Text;
using Picard.Simulation.Comparing;
using Picard.Simulation.Reports;

namespace Picard.Simulation;

/// <summary>One way in which two flights differ by more than the tolerances.</summary>
/// <param name="Time">When it came, in s.</param>
/// <param name="Text">What it is, with the first flight's figure before the second's.</param>
public sealed record Difference(double Time, string Text);

/// <summary>Two flights side by side, in physical terms: their endings, burns, refusals, misses and paths.</summary>
public sealed class Comparison
{
    private const int PathSamples = 1000, MostShown = 12;

    // Halvings of the step between two samples, which place the parting of two paths to a millionth of the flight.
    private const int Refinements = 10;

    // In s. Burns of one kind that start further apart than this, and than the tolerance, are different burns.
    private const double SameBurnWithin = 60;

    internal Comparison(FlightRecord first, FlightRecord second, Tolerances? tolerances)
    {
        (First, Second, Tolerances) = (first, second, tolerances ?? new());
        if (!(Tolerances.Position >= 0 && Tolerances.Speed >= 0 && Tolerances.Time >= 0))
            throw new InputException("a tolerance must be 0 or more");

        double end = Math.Min(first.EndTime, second.EndTime);
        IEnumerable<double> times = first.PathTimes ?? second.PathTimes
            ?? [.. Enumerable.Range(0, PathSamples + 1).Select(i => Math.Min(end, end * i / PathSamples))];
        Separations =
            [.. times.Where(time => time <= end).Select(time => (time, Separation(time))).Where(at => at.Item2 >= 0)];
        Differences = [.. Burns().Concat(Refusals()).Concat(Paths()).Concat(Outcomes(end)).OrderBy(found => found.Time)];
    }

    /// <summary>Whether there is no difference.</summary>
    public bool Agree => Differences.Count == 0;

    /// <summary>In order of time, so the first is the likeliest cause of the others.</summary>
    public IReadOnlyList<Difference> Differences { get; }

    /// <summary>The largest distance between the two chasers at one time, of those sampled, in km.</summary>
    public double LargestSeparation => Separations.Select(at => at.Distance).DefaultIfEmpty().Max();

    internal FlightRecord First { get; }

    internal FlightRecord Second { get; }

    internal Tolerances Tolerances { get; }

    internal IReadOnlyList<(double Time, double Distance)> Separations { get; }

    /// <summary>The verdict in a sentence.</summary>
    internal string Verdict =>
        Differences is [var first, ..] ? $"The flights differ, first at {Units.Time(first.Time)}: {first.Text}."
        : First.TelemetrySha256 is { } hash && hash == Second.TelemetrySha256 && LargestSeparation == 0
            ? "The flights agree, and their telemetry is the same to the bit."
        : $"The flights agree within {Units.Length(Tolerances.Position)}, {Units.Speed(Tolerances.Speed)} and "
            + $"{Units.Time(Tolerances.Time)}. Their paths are at most {Units.Length(LargestSeparation)} apart.";

    /// <summary>Compares two flights.</summary>
    /// <exception cref="InputException">A tolerance is negative or not a number.</exception>
    public static Comparison Of(FlightResult first, FlightResult second, Tolerances? tolerances = null) =>
        new(FlightRecord.Of(first), FlightRecord.Of(second), tolerances);

    /// <summary>Compares the folders that two runs wrote, in this release or an earlier one.</summary>
    /// <exception cref="InputException">A folder holds no whole run, or a tolerance is negative or not a number.</exception>
    public static Comparison OfFolders(string first, string second, Tolerances? tolerances = null) =>
        new(FlightRecord.Read(first), FlightRecord.Read(second), tolerances);

    /// <summary>The verdict and the differences, as <c>picard-sim compare</c> prints them.</summary>
    public override string ToString()
    {
        IEnumerable<string> lines = Differences.Count < 2
            ? []
            : Differences.Take(MostShown).Select(found => $"{Units.Time(found.Time),12}  {found.Text}");
        if (Differences.Count > MostShown) lines = lines.Append($"{"",12}  and {Differences.Count - MostShown} more");
        return string.Join('\n', lines.Prepend(Verdict).Select(line => InputException.Printable(line)));
    }

    private static string Change(double first, double second, Func<double, string> show) =>
        $"{show(first)}, then {show(second)} ({show(Math.Abs(second - first))} {(second > first ? "more" : "less")})";

    // Gives each item of the first list the nearest of the second that is like it. One with no partner is paired with null.
    private static List<(T? First, T? Second)> Pair<T>(IEnumerable<T> first, IEnumerable<T> second, Func<T, T, double?> distance)
        where T : class
    {
        List<T> left = [.. second];
        List<(T?, T?)> pairs = [];
        foreach (T item in first)
        {
            T? partner = left.Where(other => distance(item, other) is not null).MinBy(other => distance(item, other));
            if (partner is not null) left.Remove(partner);
            pairs.Add((item, partner));
        }

        return [.. pairs, .. left.Select(item => ((T?)null, (T?)item))];
    }

    private static string Only(object? first) => $"in the {(first is null ? "second" : "first")} flight alone";

    // Negative where a record has no position.
    private double Separation(double time) => (First.PositionAt(time) - Second.PositionAt(time))?.Length ?? -1;

    private IEnumerable<Difference> Burns()
    {
        double reach = Math.Max(SameBurnWithin, Tolerances.Time);
        foreach ((RecordedBurn? a, RecordedBurn? b) in Pair(First.Burns, Second.Burns, Distance))
        {
            RecordedBurn any = a ?? b!;
            double time = Math.Min(any.Start, b?.Start ?? any.Start);
            if (Math.Max(any.DeltaV, b?.DeltaV ?? 0) <= Tolerances.Speed) continue;

            if (a is null || b is null)
                yield return new(time, $"the {any.Kind} burn of {Units.Speed(any.DeltaV)} is {Only(a)}");
            else if (Math.Abs(a.DeltaV - b.DeltaV) > Tolerances.Speed)
                yield return new(time, $"the {a.Kind} burn gives {Change(a.DeltaV, b.DeltaV, Units.Speed)}");
            else if (Math.Abs(a.Start - b.Start) > Tolerances.Time)
                yield return new(time, $"the {a.Kind} burn starts at {Change(a.Start, b.Start, Units.Time)}");
        }

        double? Distance(RecordedBurn a, RecordedBurn b) =>
            a.Kind == b.Kind && Math.Abs(a.Start - b.Start) <= reach ? Math.Abs(a.Start - b.Start) : null;
    }

    private IEnumerable<Difference> Refusals()
    {
        foreach ((RecordedRefusal? a, RecordedRefusal? b) in Pair(First.Refusals, Second.Refusals, Distance))
        {
            if ((a is null || b is null) && (a ?? b) is { } lone) yield return new(lone.Start, $"{lone.Text}, {Only(a)}");
        }

        double? Distance(RecordedRefusal a, RecordedRefusal b) =>
            a.Text == b.Text && Math.Abs(a.Start - b.Start) <= Tolerances.Time ? Math.Abs(a.Start - b.Start) : null;
    }

    private IEnumerable<Difference> Paths()
    {
        int within = Separations.TakeWhile(at => at.Distance <= Tolerances.Position).Count();
        if (within == Separations.Count) yield break;

        (double before, double after) = (Separations[Math.Max(0, within - 1)].Time, Separations[within].Time);
        for (int i = 0; i < Refinements && First.PathTimes is null && Second.PathTimes is null; i++)
        {
            double middle = (before + after) / 2;
            (before, after) = Separation(middle) > Tolerances.Position ? (before, middle) : (middle, after);
        }

        (double time, double distance) = Separations.MaxBy(at => at.Distance);
        yield return new(
            after,
            $"the paths are over {Units.Length(Tolerances.Position)} apart, and {Units.Length(distance)} at {Units.Time(time)}");
    }

    private IEnumerable<Difference> Outcomes(double end)
    {
        if (First.Ending != Second.Ending) yield return new(end, $"the ending is {First.Ending}, then {Second.Ending}");
        if (First.Passed != Second.Passed)
            yield return new(end, First.Passed ? "the run passes, then fails" : "the run fails, then passes");

        (string Subject, Func<FlightRecord, double> Of, double Tolerance, Func<double, string> Show)[] figures =
        [
            ("the flight ends at", flight => flight.EndTime, Tolerances.Time, Units.Time),
            ("the miss is", flight => flight.Miss, Tolerances.Position, Units.Length),
            ("the speed error is", flight => flight.SpeedError, Tolerances.Speed, Units.Speed),
            ("the whole delta-v is", flight => flight.DeltaV, Tolerances.Speed * Math.Max(1, First.Burns.Count), Units.Speed),
        ];
        foreach ((string subject, Func<FlightRecord, double> of, double tolerance, Func<double, string> show) in figures)
        {
            if (!(Math.Abs(of(First) - of(Second)) <= tolerance))
                yield return new(end, $"{subject} {Change(of(First), of(Second), show)}");
        }
    }
}
