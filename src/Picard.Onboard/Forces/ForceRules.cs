namespace Picard.Onboard.Forces;

/// <summary>Which forces a model can serve.</summary>
internal static class ForceRules
{
    // Well beyond the highest solar flux and Ap on record, and below the lowest.
    private const double LeastFlux = 50, MostFlux = 500, MostAp = 400;

    /// <summary>Why the model's forces cannot be flown; null if they can.</summary>
    public static string? Fault(in ForceModel forces)
    {
        if (IsOfTheEarth(forces.Extra) && !BodyFigure.Of(CentralBody.Earth).Owns(forces.Gravity.Mu))
            return "The Sun, the Moon and the standard atmosphere are the Earth's, but the gravity field is not.";

        ForceDescription wanted = forces.Description;
        if (wanted.IsEmpty) return null;
        if (wanted.Centre is < CentralBody.Earth or > CentralBody.Mars)
            return "The central body must be the Earth, the Moon or Mars.";
        if (!BodyFigure.Of(wanted.Centre).Owns(forces.Gravity.Mu))
            return "The forces belong to another body: the gravity field is not that of their central body.";
        if (!IsSize(wanted.BallisticM2PerKg)) return "Cd A / m must be finite, and not negative.";
        if (!IsSize(wanted.RadiationM2PerKg)) return "Cr A / m must be finite, and not negative.";
        if (NeedsDate(in wanted) && !ThirdBody.Covers(wanted.Epoch))
            return "The epoch is in seconds of TT from J2000, from 1800 to 2200.";

        return (wanted.NeedsBodies() ? BodiesFault(in wanted, forces.Tables) : null)
            ?? (wanted.BallisticM2PerKg > 0 ? AirFault(in wanted, forces.Tables) : null);
    }

    /// <summary>Whether the tables in use hold a time on the model's clock.</summary>
    public static bool Covers(in ForceModel forces, double time)
    {
        ForceDescription wanted = forces.Description;
        bool usesEphemeris = wanted.NeedsBodies() && wanted.Ephemeris == EphemerisSource.Table;
        bool usesWeather = wanted.BallisticM2PerKg > 0 && wanted.Density == DensityModel.Nrlmsise00Daily;
        return (!usesEphemeris || (forces.Tables is { } bodies && bodies.Ephemeris.Covers(wanted.Epoch + time)))
            && (!usesWeather || (forces.Tables is { } air && air.Weather.Covers(wanted.Epoch + time)));
    }

    /// <summary>Whether a force is one of the library's that hold only about the Earth.</summary>
    public static bool IsOfTheEarth(IForce? force) =>
        force is Sun or Moon or Drag { IsOfTheEarth: true } or ForceSum { IsOfTheEarth: true };

    /// <summary>Whether a force is made of the library's own alone, all of which are smooth.</summary>
    public static bool IsSmooth(IForce? force) =>
        force is null or Sun or Moon or Drag { IsOfTheEarth: true } or ForceSum { IsSmooth: true };

    /// <summary>Whether NRLMSISE-00 can take these indices.</summary>
    public static bool IsActivity(double flux, double meanFlux, double ap) =>
        flux is >= LeastFlux and <= MostFlux && meanFlux is >= LeastFlux and <= MostFlux && ap is >= 0 and <= MostAp;

    /// <summary>Whether a force needs to know where the Sun or another body is.</summary>
    public static bool NeedsBodies(in this ForceDescription wanted) =>
        wanted.Sun || wanted.Moon || wanted.Earth || wanted.RadiationM2PerKg != 0;

    private static bool IsSize(double value) => value >= 0 && double.IsFinite(value);

    private static bool NeedsDate(in ForceDescription wanted) =>
        wanted.NeedsBodies() || wanted.Density is DensityModel.Nrlmsise00 or DensityModel.Nrlmsise00Daily;

    private static string? BodiesFault(in ForceDescription wanted, ForceTables? tables)
    {
        if (wanted.Moon && wanted.Centre != CentralBody.Earth) return "The Moon is a third body only about the Earth.";
        if (wanted.Earth && wanted.Centre == CentralBody.Earth) return "The Earth is a third body only about the Moon or Mars.";
        if (wanted.Ephemeris == EphemerisSource.Series) return null;
        if (wanted.Ephemeris != EphemerisSource.Table) return "The ephemeris must be the series or the table.";
        if (tables is null || tables.Ephemeris.IsEmpty) return "The forces ask for an ephemeris table, but none is loaded.";
        return tables.Centre == wanted.Centre ? null : "The ephemeris table is about another central body.";
    }

    private static string? AirFault(in ForceDescription wanted, ForceTables? tables)
    {
        if (!(wanted.DensityScale > 0 && double.IsFinite(wanted.DensityScale)))
            return "The density's scale must be finite, and above 0.";
        if (wanted.Density == DensityModel.Table)
            return tables is null || tables.Air.IsEmpty ? "The forces ask for a density table, but none is loaded." : null;
        if (wanted.Centre != CentralBody.Earth)
            return "The built-in air is the Earth's; drag about another body needs a density table.";

        return wanted.Density switch
        {
            DensityModel.Standard => null,
            DensityModel.Nrlmsise00 => IsActivity(wanted.F107, wanted.F107Mean, wanted.Ap)
                ? null
                : "The solar flux and its mean must be from 50 to 500, and Ap from 0 to 400.",
            DensityModel.Nrlmsise00Daily =>
                tables is null || tables.Weather.IsEmpty ? "The forces ask for daily space weather, but none is loaded." : null,
            _ => "The density model is not known.",
        };
    }
}
