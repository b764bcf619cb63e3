using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;
using Picard.Simulation.Reports;
using static Picard.Testing.SnapshotLines;

namespace Picard.Testing;

/// <summary>The snapshot of some solutions. Their velocities are rounded to a nanometre a second.</summary>
internal static class SolutionText
{
    private const string Kind = "solution", VelocityPattern = @"(\S+) (\S+) (\S+) km/s";

    // In km/s: a millimetre over 100 s. An exact snapshot's failure says whether the change is larger.
    private const double UsualTolerance = 1e-8;

    private static readonly string[] Ends = ["Departure", "Arrival"];

    public static string Of(IEnumerable<Solution> solutions, bool withBits) =>
        string.Join("\n\n", solutions.Select(solution => string.Join('\n', Lines(solution, withBits))).Prepend(Heading(Kind)));

    /// <summary>What sets a text apart from the verified one; null if every velocity is within the tolerance.</summary>
    /// <exception cref="FormatException">The verified text is not a snapshot of solutions.</exception>
    public static string? Difference(string verified, string received, double? within)
    {
        (SnapshotLines before, SnapshotLines now) = (new(Kind, verified), new(Kind, received));
        List<(int Index, string End, double Change)> changes = [];
        foreach (string end in Ends)
        {
            (Vec3[] first, Vec3[] second) = (Velocities(before, end), Velocities(now, end));
            if (first.Length != second.Length) return $"There were {first.Length} solutions, and there are {second.Length}.";

            changes.AddRange(first.Select((velocity, i) => (i, end.ToLowerInvariant(), (velocity - second[i]).Length)));
        }

        (int index, string which, double most) = changes.DefaultIfEmpty().MaxBy(change => change.Change);
        double tolerance = within ?? UsualTolerance;
        return most > tolerance
            ? $"The {which} velocity of solution {index + 1} has moved by {Units.Speed(most)}, over {Units.Speed(tolerance)}."
            : within is null ? $"The bits or the work have changed, but no velocity by more than {Units.Speed(most)}."
            : null;
    }

    private static IEnumerable<string> Lines(Solution solution, bool withBits)
    {
        Vec3[] vectors = [solution.DepartureVelocity, solution.ArrivalVelocity];
        foreach ((string end, Vec3 v) in Ends.Zip(vectors)) yield return Line(end, $"{v.X:F12} {v.Y:F12} {v.Z:F12} km/s");
        if (!withBits) yield break;

        (Matrix3 gain, Onboard.Work work) = (solution.Sensitivity, solution.Work);
        string digest = Digest(vectors.Concat([gain.X, gain.Y, gain.Z]).SelectMany(v => new[] { v.X, v.Y, v.Z })
            .Concat([solution.Miss, solution.LowestRadius, work.Sweeps, work.FieldTerms]));
        string rounds = Units.Count(solution.Rounds, "round");
        yield return Line("Work", $"{rounds}, {work.NodePasses} node passes, {work.FieldEvaluations} field points");
        yield return Line("Bits", $"{digest}");
    }

    private static Vec3[] Velocities(SnapshotLines lines, string end) =>
        [.. lines.All(end, VelocityPattern).Select(v => new Vec3(Number(v[0]), Number(v[1]), Number(v[2])))];
}
