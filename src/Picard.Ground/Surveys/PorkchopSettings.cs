using Picard.Ground.Ccsds;
using Picard.Ground.Settings;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Ground.Toml;
using Picard.Onboard.Forces;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Surveys;

/// <summary>The two orbits, the grid and the limits of a <see cref="Porkchop"/>.</summary>
/// <param name="From">The orbit that is left, at time 0, in km and km/s.</param>
/// <param name="To">The orbit that is joined, at time 0, in km and km/s.</param>
/// <param name="Departures">From time 0.</param>
/// <param name="FlightTimes">From departure; above 0.</param>
/// <param name="MaxDeltaV">The most that the two burns may add up to, in km/s; up to 50.</param>
public sealed record PorkchopSettings(State From, State To, Steps Departures, Steps FlightTimes, double MaxDeltaV)
{
    // In km/s. Escape from the lowest orbit and a full stop are both within it, and a figure in m/s seldom is.
    private static readonly Bounds Caps = Bounds.Positive(50);

    private static readonly Bounds Starts = Bounds.UpTo(Survey.LongestTime), Spans = Bounds.Positive(Survey.LongestTime);

    /// <summary>The least height of a transfer above the field's radius, in km.</summary>
    public double MinAltitude { get; init; }

    /// <summary>Where the prime meridian stands at time 0, in rad; within one turn of 0.</summary>
    public double Theta0 { get; init; }

    /// <summary>The date at time 0. With it, the states are in the GCRF, and the body turns as the real one does.</summary>
    public Epoch? Epoch { get; init; }

    /// <summary>A message in place of <see cref="From"/>, which is then not used. It needs an <see cref="Epoch"/>.</summary>
    public OrbitMessage? FromMessage { get; init; }

    /// <summary>The same for <see cref="To"/>.</summary>
    public OrbitMessage? ToMessage { get; init; }

    /// <summary>For the plot.</summary>
    public string? Title { get; init; }

    /// <summary>Whether to screen with conics and start from neighbours. Without that, every transfer is solved cold.</summary>
    public bool Screen { get; init; } = true;

    /// <summary>The file that errors name, if any.</summary>
    internal string? File { get; private init; }

    /// <summary>Reads a TOML file of version 1. The field turns its orbital elements into states.</summary>
    /// <exception cref="InputException">The file is unusable, or has a key that is unknown or out of its range.</exception>
    public static PorkchopSettings Read(string path, GravityField field) => Parse(TextFile.ReadAll(path), path, field);

    internal static PorkchopSettings Parse(string text, string file, GravityField field) =>
        Of(new(text, file, "from", "to"), field);

    internal static PorkchopSettings Of(SurveyFile file, GravityField field)
    {
        Section root = file.Root;
        var settings = new PorkchopSettings(
            file.StateOf("from", field),
            file.StateOf("to", field),
            Steps.Read(root.RequiredTable("departure"), Starts, file.Epoch),
            Steps.Read(root.RequiredTable("flight_time"), Spans),
            root.RequiredNumber("max_delta_v", Caps))
        {
            MinAltitude = root.Number("min_altitude", Bounds.UpTo(OrbitTable.Farthest(field.Mu))) ?? 0,
            Theta0 = root.Number("theta0", Survey.Angles) ?? 0,
            Title = Survey.Title(root),
            Epoch = file.Epoch,
            FromMessage = file.MessageOf("from"),
            ToMessage = file.MessageOf("to"),
            File = file.Path,
        };
        root.RefuseUnread();
        return settings;
    }

    internal void Check(GravityField field)
    {
        if (FromMessage is null) Survey.Require(nameof(From), From, field);
        if (ToMessage is null) Survey.Require(nameof(To), To, field);
        if ((FromMessage ?? ToMessage) is not null && Epoch is null) throw new InputException("a message needs an Epoch");
        Departures.Check(nameof(Departures), Starts);
        FlightTimes.Check(nameof(FlightTimes), Spans);
        Survey.Require(nameof(MaxDeltaV), MaxDeltaV, Caps);
        Survey.Require(nameof(MinAltitude), MinAltitude, Bounds.UpTo(OrbitTable.Farthest(field.Mu)));
        Survey.Require(nameof(Theta0), Theta0, Survey.Angles);
    }
}
