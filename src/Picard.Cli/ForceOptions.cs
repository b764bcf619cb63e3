using System.Collections.Concurrent;
using System.CommandLine;
using Picard.Ground.Perturbations;
using Picard.Ground.Text;
using Picard.Onboard.Forces;

namespace Picard.Cli;

/// <summary>The options that choose the forces besides the field, the same for every command that flies.</summary>
internal sealed class ForceOptions
{
    // In m^2/kg. The lightest sail has about 100.
    private const double MostSurface = 1000;

    private readonly Option<ForceKinds?> forces = CommandOptions.Checked(
        "--forces", "LIST", "Beside the field: any of sun, moon, earth, drag, radiation, joined by commas; or all that apply. "
        + "Default: none.", "any of sun, moon, earth, drag and radiation, joined by commas; or all, or none", ParseKinds);

    private readonly Option<string?> ephemeris =
        CommandOptions.Text("--ephemeris", "FILE.bsp", "A JPL ephemeris, in place of the built-in series.");

    private readonly Option<string?> weather =
        CommandOptions.Text("--space-weather", "FILE", "CelesTrak's space-weather file, for drag in NRLMSISE-00.");

    private readonly Option<double?> flux = CommandOptions.Number(
        "--f107", "F", "In place of that file: the solar flux at 10.7 cm, daily and mean alike. Default with --ap: 150.",
        50, 500);

    private readonly Option<double?> ap =
        CommandOptions.Number("--ap", "A", "And the daily Ap. Default with --f107: 15.", 0, 400);

    private readonly Option<string?> density =
        CommandOptions.Text("--density", "FILE.csv", "In place of NRLMSISE-00: columns height and density, in km and kg/m^3.");

    private readonly Option<double?> scale =
        CommandOptions.Number("--density-scale", "K", "Multiplies the density. Default: 1.", double.Epsilon, 1000);

    private readonly Option<double?> ballistic = Surface("--ballistic", "Cd A / m, for drag. Default: an OPM's.");
    private readonly Option<double?> radiation = Surface("--radiation", "Cr A / m, for radiation pressure. Default: an OPM's.");
    private readonly Option<double?> targetBallistic = Surface("--target-ballistic", "The target's Cd A / m.");
    private readonly Option<double?> targetRadiation = Surface("--target-radiation", "The target's Cr A / m.");

    /// <summary>The options that name a file.</summary>
    public Option<string?>[] Files => [ephemeris, weather, density];

    public void AddTo(Command command, bool hasTarget = false)
    {
        Option[] options = [forces, ephemeris, weather, flux, ap, density, scale, ballistic, radiation];
        foreach (Option option in hasTarget ? [.. options, targetBallistic, targetRadiation] : options) command.Add(option);
    }

    /// <summary>Reads the files, and warns of options that the chosen forces do not use.</summary>
    public ForceChoice Load(ParseResult line, Terminal terminal)
    {
        ForceKinds kinds = line.GetValue(forces) ?? ForceKinds.None;
        bool hasIndices = line.GetValue(flux) is not null || line.GetValue(ap) is not null;
        int sources =
            (hasIndices ? 1 : 0) + Array.FindAll([weather, density], option => line.GetValue(option) is not null).Length;
        if (sources > 1)
            throw new InputException("give one source of the density: --space-weather, --f107 and --ap, or --density");

        void WarnUnless(ForceKinds users, params Option[] options)
        {
            foreach (Option option in options.Where(option => line.GetResult(option) is { Implicit: false }))
            {
                if ((kinds & (users | ForceKinds.All)) == 0)
                    terminal.Warn($"{option.Name} is not used by the forces in --forces");
            }
        }

        WarnUnless(~ForceKinds.Drag, ephemeris);
        WarnUnless(ForceKinds.Drag, weather, flux, ap, density, scale, ballistic, targetBallistic);
        WarnUnless(ForceKinds.Radiation, radiation, targetRadiation);
        if (sources == 0 && (kinds & (ForceKinds.Drag | ForceKinds.All)) != 0)
        {
            terminal.Warn("without --space-weather, --f107 or --density, any drag is that of the Earth's standard atmosphere, "
                + "from which the real air can differ tenfold");
        }

        var usual = new ForceDescription();
        double solarFlux = line.GetValue(flux) ?? usual.F107;
        return LoadFiles(line, terminal) with
        {
            Kinds = kinds,
            Activity = hasIndices ? new SolarActivity(solarFlux, solarFlux, line.GetValue(ap) ?? usual.Ap) : null,
            DensityScale = line.GetValue(scale) ?? 1,
            Vehicle = new(line.GetValue(ballistic), line.GetValue(radiation)),
            Target = new(line.GetValue(targetBallistic), line.GetValue(targetRadiation)),
        };
    }

    /// <summary>Reads the files alone.</summary>
    public ForceChoice LoadFiles(ParseResult line, Terminal terminal)
    {
        ConcurrentDictionary<string, bool> said = [];
        return ForceChoice.None with
        {
            Ephemeris = line.GetValue(ephemeris) is { } bodies ? JplEphemeris.Read(bodies) : null,
            Weather = line.GetValue(weather) is { } days ? SpaceWeather.Read(days) : null,
            Density = line.GetValue(density) is { } rows ? DensityProfile.Read(rows) : null,
            Warn = warning =>
            {
                if (said.TryAdd(warning, true)) terminal.Warn(warning);
            },
        };
    }

    /// <summary>Says how much the forces that were left out would matter, if by a kilometre.</summary>
    public static void WarnOf(LeftOutForces? leftOut, Terminal terminal)
    {
        if (leftOut?.Warning() is { } warning) terminal.Warn(warning);
    }

    private static Option<double?> Surface(string name, string description) =>
        CommandOptions.Number(name, "M2/KG", description, 0, MostSurface);

    private static ForceKinds? ParseKinds(string text) => text.Split(',', ';')
        .Aggregate((ForceKinds?)ForceKinds.None, (all, word) => all | Words.Parse<ForceKinds>(word));
}
