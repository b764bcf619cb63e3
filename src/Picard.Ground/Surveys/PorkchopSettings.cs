using Picard.Ground.Settings;
using Picard.Ground.Toml;
using Picard.Onboard.Forces;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Surveys;

/// <summary>A porkchop as its file poses it.</summary>
/// <param name="Title">For the plot.</param>
/// <param name="From">The orbit that is left, at time 0.</param>
/// <param name="To">The orbit that is joined, at time 0.</param>
/// <param name="Departures">From time 0.</param>
/// <param name="FlightTimes">From departure.</param>
/// <param name="MaxDeltaV">The most that the two burns may add up to, in km/s.</param>
/// <param name="MinAltitude">The least height of a transfer above the field's radius, in km.</param>
/// <param name="Theta0">Where the prime meridian stands at time 0, in rad.</param>
internal sealed record PorkchopSettings(
    string Title, State From, State To, Steps Departures, Steps FlightTimes, double MaxDeltaV, double MinAltitude, double Theta0)
{
    // In km/s. Escape from the lowest orbit and a full stop are both within it, and a figure in m/s seldom is.
    private const double MostDeltaV = 50;

    public static PorkchopSettings Parse(string text, string file, GravityField field)
    {
        Section root = TomlTree.Parse(text, file);
        var settings = new PorkchopSettings(
            SurveyFile.Title(root, "Porkchop"),
            OrbitTable.Read(root.RequiredTable("from"), field),
            OrbitTable.Read(root.RequiredTable("to"), field),
            Steps.Read(root.RequiredTable("departure"), Bounds.UpTo(SurveyFile.LongestTime)),
            Steps.Read(root.RequiredTable("flight_time"), Bounds.Positive(SurveyFile.LongestTime)),
            root.RequiredNumber("max_delta_v", Bounds.Positive(MostDeltaV)),
            root.Number("min_altitude", Bounds.UpTo(2e6)) ?? 0,
            SurveyFile.Theta0(root));
        root.RefuseUnread();
        return settings;
    }
}
