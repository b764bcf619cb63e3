using System.CommandLine;
using Picard.Ground.Ccsds;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Propagation;

namespace Picard.Cli.Messages;

/// <summary><c>picard compare</c>.</summary>
internal sealed class CompareCommand
{
    private const double DefaultStep = 60;

    private readonly Argument<string> reference =
        new("REFERENCE") { Description = "The OEM, OPM, OMM or TLE that gives the axes." };
    private readonly Argument<string> other = new("OTHER") { Description = "The one that is compared with it." };

    private readonly Option<string?> from = CommandOptions.Text(
        "--from", "EPOCH", "When to start, in the reference's time system. Default: the later of the two starts.");

    private readonly Option<double?> duration = CommandOptions.Number(
        "--duration", "S", "For how long. Default: until an OEM ends.", 0, MessageFlight.LongestSeconds);

    private readonly Option<double?> step = CommandOptions.Number(
        "--step", "S", "The time between comparisons. Default: the rows of the first OEM, or else 60.",
            MessageFlight.ShortestStep);

    private readonly Option<double?> within =
        CommandOptions.Number("--within", "KM", "Exit with 1 if the positions ever differ by more.", 0);

    private readonly Option<string?> folder = CommandOptions.Text("--out", "DIR", "The folder for compare.csv and compare.svg.");
    private readonly GravityOptions gravity = new();
    private readonly FlightOptions flights;

    private CompareCommand() => flights = new(gravity);

    public static Command Create()
    {
        var self = new CompareCommand();
        var command = new Command("compare", "Show how two ephemerides differ: radially, in the track and across it.")
        {
            self.reference, self.other, self.from, self.duration, self.step, self.within, self.folder,
        };
        self.gravity.AddTo(command);
        foreach (Option option in self.flights.All) command.Add(option);
        return command.Does(self.Run);
    }

    private int Run(ParseResult line, Terminal terminal)
    {
        OrbitMessage[] both =
            [.. new[] { reference, other }.Select(path => FlightOptions.Read(line.GetRequiredValue(path), terminal))];
        Epoch[] epochs = Epochs(line, both);
        MessageFlight flight = flights.Load(
            line, terminal, both[0], epochs[0], PropagatorOptions.Default,
                onlyRead: both.Any(each => each is ParameterMessage) ? null : both).Flight;
        var comparison = new MessageComparison(flight, both[0], both[1], epochs);
        if (line.GetValue(folder) is { } path)
        {
            using OutputFile table = ResultFolder.Create(path, "compare.csv"), plot = ResultFolder.Create(path, "compare.svg");
            comparison.WriteTable(table.Text);
            plot.Text.Write(comparison.ToSvg($"{Path.GetFileName(both[1].Source)} less {Path.GetFileName(both[0].Source)}"));
            ResultFolder.Commit(table, plot);
        }

        terminal.Out.Write(comparison.Summary());
        terminal.Out.Flush();
        ForceOptions.WarnOf(flight.LeftOut, terminal);
        if (!(comparison.LargestDistance > line.GetValue(within))) return CommandHost.Success;

        terminal.Error.WriteLine($"error: the positions differ by {NumberText.Format(comparison.LargestDistance)} km");
        return CommandHost.Failed;
    }

    private Epoch[] Epochs(ParseResult line, OrbitMessage[] both)
    {
        EphemerisMessage[] tables = [.. both.OfType<EphemerisMessage>()];
        Epoch start = FlightOptions.EpochOf(line, from, both[0])
            ?? (tables.Length > 0 ? tables.Max(table => table.Segments.Min(part => part.Span.Start))
                : both.Max(each => each.First.Epoch));
        Epoch end = line.GetValue(duration) is { } seconds
            ? start.CanAdd(seconds) ? start.AddSeconds(seconds) : throw new InputException("--duration must end before 2200")
            : tables.Length > 0 ? tables.Min(table => table.Segments.Max(part => part.Span.Stop))
            : throw new InputException("neither file is an OEM, so say for how long to compare them, with --duration SECONDS");

        // An instant that two segments share has two velocities, so it is left out.
        HashSet<Epoch> joints = [.. tables.SelectMany(table =>
            table.Segments.Zip(table.Segments.Skip(1)).Where(pair => pair.First.Span.Stop == pair.Second.Span.Start)
                .Select(pair => pair.First.Span.Stop))];
        IEnumerable<Epoch> tried = tables.Length > 0 && line.GetValue(step) is null
            ? tables[0].Segments.SelectMany(part => part.Points).Select(row => row.Epoch).Append(start).Append(
                end).Distinct().Order()
            : MessageSamples.Grid(start, end, line.GetValue(step) ?? DefaultStep);
        Epoch[] epochs = [.. tried.Where(epoch => epoch >= start && epoch <= end && !joints.Contains(epoch)
            && tables.All(table => table.SegmentAt(epoch) is not null))];
        return epochs.Length > 0 ? epochs : throw new InputException($"the two have no epoch in common from {start} on");
    }
}
