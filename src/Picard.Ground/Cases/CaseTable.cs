using Picard.Ground.Parallel;
using Picard.Ground.Tables;
using Picard.Ground.Text;
using Picard.Onboard;
using Picard.Onboard.Memory;

namespace Picard.Ground.Cases;

/// <summary>Streams a table of cases through a crew: one row out for each row in, in order.</summary>
/// <param name="cases">What the rows pose.</param>
/// <param name="repeat">How often to solve each row, to time it; null for once, with no time column.</param>
internal sealed class CaseTable(ICases cases, int? repeat)
{
    // Enough that handing out work costs little beside conics, and few enough to share a short table of long arcs.
    private const int RowsAtATime = 16;

    private static readonly Column Id = new("id");

    // To a table's reader, an iteration that diverged is one more that did not converge.
    private static readonly Dictionary<Status, string> StatusWords = Enum.GetValues<Status>()
        .ToDictionary(status => status, status => Words.Of(status == Status.Diverged ? Status.NotConverged : status));

    /// <summary>The word for a status in any table that we write.</summary>
    public static string WordFor(Status status) => StatusWords[status];

    public Tally Solve(TextFile file, TextWriter output, Crew crew, Capacity capacity)
    {
        var table = new TableReader(file, [Id, .. cases.Columns]);
        output.Write($"id,status,{string.Join(',', cases.Results)},detail{(repeat is null ? "" : ",time_us")}\n");

        Tally total = default;
        crew.Run(table.Rows().Chunk(RowsAtATime), capacity, Solve, part =>
        {
            part.Text.WriteTo(output);
            total += part.Tally;
            crew.Progress?.Report(part.Share);
        });
        return total;
    }

    private (TableText Text, Tally Tally, double Share) Solve(Row[] rows, Workspace workspace)
    {
        var text = new TableText();
        Tally tally = default;
        foreach (Row row in rows)
        {
            var timer = new LapTimer(repeat ?? 1);
            Answer answer = cases.Solve(row, workspace, ref timer);
            string detail =
                answer.Hint is null ? answer.Detail : answer.Detail == "" ? answer.Hint : $"{answer.Hint}; {answer.Detail}";

            (row.Text(Id) is { Length: > 0 } id ? text.Add(id) : text.Add(row.Number)).Add(WordFor(answer.Status));
            for (int i = 0; i < cases.Results.Count; i++) text.Add(i < answer.Numbers.Length ? answer.Numbers[i] : null);
            text.Add(detail);
            if (repeat is not null) text.Add(timer.Microseconds);
            text.EndRow();

            bool failed = answer.Status != Status.Ok;
            tally += new Tally(
                1, failed ? 1 : 0, failed ? (row.Line, detail) : null, answer.Hint is { } hint ? (row.Line, hint) : null);
        }

        return (text, tally, rows[^1].Share);
    }
}

/// <summary>What became of some rows.</summary>
internal readonly record struct Tally(
    long Rows, long Failed, (long Line, string Text)? FirstFailure, (long Line, string Text)? FirstHint)
{
    public static Tally operator +(Tally a, Tally b) =>
        new(a.Rows + b.Rows, a.Failed + b.Failed, a.FirstFailure ?? b.FirstFailure, a.FirstHint ?? b.FirstHint);
}
