using System.CommandLine;
using Picard.Cli.Messages;
using Picard.Ground.Perturbations;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Forces;

namespace Picard.Cli;

/// <summary><c>picard tables</c>.</summary>
internal static class TablesCommand
{
    public static Command Create()
    {
        var files = new ForceOptions();
        var centre = CommandOptions.Choice<CentralBody>("--centre", "The central body. Default: earth.");
        var epoch = GravityOptions.EpochOption("When the flight starts, in UTC.");
        var duration = CommandOptions.Number("--duration", "S", "How long it lasts.", 0, 1e9);
        var output = CommandOptions.Text("--out", "FILE", "Where the numbers go, one a line. Default: standard output.");
        var command = new Command("tables", "Cut an ephemeris, space weather or a density table for a flight computer.")
        {
            centre, epoch, duration, output,
        };
        epoch.Required = duration.Required = true;
        foreach (Option option in files.Files) command.Add(option);
        return command.Does((line, terminal) =>
        {
            FlightOptions.Protect(line, line.GetValue(output));
            ForceChoice given = files.LoadFiles(line, terminal);
            if (given is { Ephemeris: null, Weather: null, Density: null })
                throw new InputException("name a file to cut, with --ephemeris, --space-weather or --density");

            double date = GravityOptions.ToEpoch(line.GetRequiredValue(epoch)!.Value) - Epoch.J2000;
            var cutter = new TableCutter(date, line.GetRequiredValue(duration)!.Value);
            if (given.Ephemeris is not null) cutter.AddEphemeris(given.Ephemeris, line.GetValue(centre) ?? default);
            if (given.Weather is not null) cutter.AddWeather(given.Weather, given.Warn);
            given.Density?.AddTo(cutter.Builder);

            double[] numbers = cutter.Builder.Build().Numbers.ToArray();
            terminal.Deliver(
                line.GetValue(output), text => Array.ForEach(numbers, each => text.Write($"{NumberText.Format(each)}\n")));
            terminal.Error.WriteLine(
                $"{numbers.Length} numbers; the forces' epoch is {NumberText.Format(date)} s of TT from J2000");
            return CommandHost.Success;
        });
    }
}
