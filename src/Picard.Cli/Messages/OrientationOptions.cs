using System.CommandLine;
using Picard.Ground.Frames;
using Picard.Ground.Text;
using Picard.Ground.Time;

namespace Picard.Cli.Messages;

/// <summary>The options that give the Earth's orientation.</summary>
internal sealed class OrientationOptions
{
    private readonly Option<string?> eop = CommandOptions.Text(
        "--eop", "FILE", "For dated orbits: Earth orientation, as IERS finals2000A or C04, CelesTrak's or STK's file, or CSV.");

    private readonly Option<double?> ut1 = CommandOptions.Number(
        "--ut1-utc", "SECONDS", "In place of --eop: UT1 - UTC at the start. Default: 0.", -1, 1);

    private readonly Option<(double X, double Y)?> pole = CommandOptions.Checked(
        "--pole", "XP,YP", "In place of --eop: the pole, in arcseconds. Default: 0,0.",
        "two numbers of arcseconds from -1 to 1, like -0.08,0.47", ParsePole);

    public Option[] All => [eop, ut1, pole];

    public bool AreGiven(ParseResult line) => All.Any(option => line.GetResult(option) is { Implicit: false });

    /// <summary>The orientation, and where it is from. Where it matters and none is given, a warning says so.</summary>
    public (EarthOrientation Orientation, string Origin) Load(
        ParseResult line, Terminal terminal, Epoch epoch, bool matters = true)
    {
        bool anyFixed = line.GetValue(ut1) is not null || line.GetValue(pole) is not null;
        if (line.GetValue(eop) is { } path)
        {
            return anyFixed
                ? throw new InputException("give either --eop, or --ut1-utc and --pole")
                : (EarthOrientation.Read(path), Path.GetFileName(path));
        }

        if (!anyFixed && matters)
            terminal.Warn("without --eop or --ut1-utc and --pole, a low orbit errs by metres a day, an ITRF state by 400 m");
        (double seconds, (double x, double y)) = (line.GetValue(ut1) ?? 0, line.GetValue(pole) ?? default);
        return (EarthOrientation.Fixed(epoch, seconds, x, y),
            $"UT1 - UTC {NumberText.Format(seconds)} s, pole {NumberText.Format(x)}, {NumberText.Format(y)} arcsec");
    }

    private static (double X, double Y)? ParsePole(string text) =>
        text.Split(text.Contains(';') ? ';' : ',') is [string first, string second]
        && NumberText.TryParse(first, out double x) && NumberText.TryParse(second, out double y)
        && EarthOrientation.IsPlausible(0, x, y)
            ? (x, y)
            : null;
}
