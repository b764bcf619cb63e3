using Picard.Ground.Gravity;
using Picard.Ground.Perturbations;
using Picard.Ground.Text;
using Picard.Ground.Toml;
using Picard.Onboard.Forces;

namespace Picard.Simulation.Scenarios.Reading;

/// <summary>Reads the keys for the forces besides the field, which [truth] and [onboard] have alike.</summary>
internal static class ForceReader
{
    private const ForceKinds Named = ForceKinds.Sun | ForceKinds.Moon | ForceKinds.Earth | ForceKinds.Drag | ForceKinds.Radiation;

    private static readonly Bounds Fluxes = new(50, 500);

    /// <param name="table">[truth] or [onboard].</param>
    /// <param name="sources">The scenario's files.</param>
    /// <param name="mu">Of the table's field.</param>
    /// <param name="usual">Its ephemeris and its air serve where the table names none.</param>
    public static ForceChoice Read(Section table, Sources sources, double mu, ForceChoice usual)
    {
        ForceChoice choice = ReadAir(table, sources, usual) with
        {
            Kinds = ForceChoice.Each(Named).Where(kind => table.Flag(Words.Of(kind)) == true)
                .Aggregate(ForceKinds.None, (all, kind) => all | kind),
            Ephemeris = table.Text("ephemeris") switch
            {
                null => usual.Ephemeris,
                "series" => null,
                _ => ReadFile(table, sources, "ephemeris", JplEphemeris.Read),
            },
            DensityScale = table.Number("density_scale", Bounds.Positive(1000)) ?? 1,
            Warn = sources.Warn,
        };

        KnownBody? body = KnownBody.Of(mu);
        foreach (ForceKinds kind in ForceChoice.Each(choice.Kinds))
        {
            if (body?.Centre is not { } centre)
                throw table.Refuse(Words.Of(kind), "is modelled about the Earth, the Moon and Mars alone");
            if (choice.About(centre).HasFlag(kind)) continue;

            string cause = kind == ForceKinds.Drag ? "needs a density table" : "is not a third body";
            throw table.Refuse(Words.Of(kind), $"{cause} about {body.Name}");
        }

        return choice;
    }

    private static ForceChoice ReadAir(Section table, Sources sources, ForceChoice usual)
    {
        double? flux = table.Number("f107", Fluxes), mean = table.Number("f107_mean", Fluxes);
        double? ap = table.Number("ap", Bounds.UpTo(400));
        string?[] keys = ["density", "space_weather", Array.Find(["f107", "f107_mean", "ap"], table.Has)];
        string[] given = [.. keys.OfType<string>().Where(table.Has)];
        if (given.Length > 1) throw table.Refuse(given[1], $"cannot go with {given[0]}: give one source of the density");

        var typical = new ForceDescription();
        SolarActivity activity = new(flux ?? mean ?? typical.F107, mean ?? flux ?? typical.F107, ap ?? typical.Ap);
        return given switch
        {
            [] => usual,
            ["density"] when table.Text("density") == "standard" => ForceChoice.None,
            ["density"] => ForceChoice.None with { Density = ReadFile(table, sources, "density", DensityProfile.Read) },
            ["space_weather"] => ForceChoice.None with { Weather = ReadFile(table, sources, "space_weather", SpaceWeather.Read) },
            _ => ForceChoice.None with { Activity = activity },
        };
    }

    private static T ReadFile<T>(Section table, Sources sources, string key, Func<string, T> read)
    {
        string path = sources.PathOf(table, key)!;
        try
        {
            return read(path);
        }
        catch (InputException error)
        {
            throw table.Refuse(key, $"cannot be used: {error.Message}");
        }
    }
}
