using System.CommandLine;
using Picard.Ground.Cases;
using Picard.Ground.Parallel;
using Picard.Ground.Text;
using Picard.Onboard.Memory;

namespace Picard.Cli;

/// <summary>What the commands that read a table of cases have in common.</summary>
internal sealed class TableOptions
{
    private readonly Option<int?> threads = CommandOptions.Threads();

    private readonly Option<int?> repeat = CommandOptions.Whole("--repeat", "K",
        "Solve each row K times from a cold start, and add time_us, the least time. Uses one thread unless told.", 1, 1_000_000);

    public Option<string?> Out { get; } =
        CommandOptions.Text("--out", "FILE", "Where the results go. Default: standard output.");

    /// <summary>The options that mean nothing without a table.</summary>
    public Option[] OwnOptions => [repeat, threads];

    public void AddTo(Command command)
    {
        command.Add(Out);
        foreach (Option option in OwnOptions) command.Add(option);
    }

    /// <summary>Solves every row, and gives the exit code.</summary>
    public int Run(ParseResult line, Terminal terminal, TextFile file, ICases cases, Capacity capacity)
    {
        (string? path, int? laps) = (line.GetValue(Out), line.GetValue(repeat));
        if (path is not null && File.Exists(path) && Path.GetFullPath(path) == Path.GetFullPath(file.Name))
            throw new InputException(path, "--out names the input, which the results would replace");

        Tally tally = default;
        using (ProgressBar? bar = path is null or "-" && terminal.ShowsResults ? null : new ProgressBar(terminal, "rows"))
        {
            Crew crew = terminal.Crew(line.GetValue(threads) ?? (laps is null ? null : 1), bar);
            terminal.Deliver(path, output => tally = new CaseTable(cases, laps).Solve(file, output, crew, capacity));
        }

        terminal.Out.Flush();
        file.Warnings.ForEach(terminal.Warn);
        if (file.GuessedCodePage) terminal.Warn($"{file.Name} is not UTF-8, and was read as Windows-1252; check the ids");
        if (tally.Rows == 0) terminal.Warn($"{file.Name} has no rows");
        if (tally.FirstHint is { } hint && hint.Line != tally.FirstFailure?.Line)
            terminal.Warn($"{file.Name}:{hint.Line}: {hint.Text}");
        if (tally.FirstFailure is not { } first) return CommandHost.Success;

        terminal.Warn($"{tally.Failed} of {tally.Rows} rows failed; the first is {file.Name}:{first.Line}: {first.Text}");
        return CommandHost.Failed;
    }
}
