using Picard.Ground.Time;

namespace Picard.Ground.Ccsds.Reading;

/// <summary>Reads what follows an OPM's header (CCSDS 502.0-B-3, tables 3-2 and 3-3).</summary>
internal static class ParameterReader
{
    /// <summary>More than daily station keeping for the life of a satellite.</summary>
    public const int MostManoeuvres = 10_000;

    private const int MostUserDefined = 100_000;
    private const string NoUnit = "n/a";

    private static readonly string[] ElementKeywords =
        ["SEMI_MAJOR_AXIS", "ECCENTRICITY", "INCLINATION", "RA_OF_ASC_NODE", "ARG_OF_PERICENTER", "TRUE_ANOMALY", "MEAN_ANOMALY"];

    private static readonly string[] DataKeywords =
    [
        .. MessageReader.StateKeywords, .. ElementKeywords, .. MessageReader.CovarianceKeywords,
        "GM", "MASS", "SOLAR_RAD_AREA", "SOLAR_RAD_COEFF", "DRAG_AREA", "DRAG_COEFF",
    ];

    private static readonly string[] ManoeuvreKeywords =
        ["MAN_EPOCH_IGNITION", "MAN_DURATION", "MAN_DELTA_MASS", "MAN_REF_FRAME", .. Keywords.DeltaV];

    public static ParameterMessage Read(EntryCursor cursor, MessageHeader header)
    {
        Block about = new(cursor, "the metadata", MessageReader.MetadataKeywords), data = new(cursor, "the data", DataKeywords);
        List<Block> burns = [];
        Dictionary<string, string> userDefined = [];
        while (cursor.Next is { Keyword: not Entry.End } next)
        {
            // Some producers mark an OPM's metadata as they would an OEM's.
            if (about.Accept() || data.Accept() || cursor.Accept("META_START") || cursor.Accept("META_STOP")) continue;

            if (ManoeuvreKeywords.Contains(next.Keyword))
            {
                if (burns.Count == 0 || burns[^1].IsRepeated)
                    burns.Add(new(cursor, $"manoeuvre {burns.Count + 1}", ManoeuvreKeywords));
                if (burns.Count > MostManoeuvres)
                    throw cursor.Error(next.Line, $"more manoeuvres than the limit of {MostManoeuvres}");
                burns[^1].Accept();
            }
            else if (!next.Keyword.StartsWith(Keywords.UserDefined, StringComparison.Ordinal))
            {
                throw cursor.Unexpected("a keyword of the OPM");
            }
            else if (userDefined.Count == MostUserDefined)
            {
                throw cursor.Error(next.Line, $"more user-defined parameters than the limit of {MostUserDefined}");
            }
            else if (!userDefined.TryAdd(next.Keyword[Keywords.UserDefined.Length..], cursor.Take().Value))
            {
                throw cursor.Error(next.Line, "this user-defined parameter was already given");
            }
        }

        cursor.MoveComments(data.Comments);
        Metadata metadata = MessageReader.Metadata(about);
        Epoch epoch = data.Epoch("EPOCH", metadata.TimeScale);
        return new(header, metadata, epoch, data.State())
        {
            Comments = data.Comments,
            Elements = data.HasAny(ElementKeywords) ? Elements(data) : null,
            Spacecraft = Spacecraft(data),
            Covariance = data.HasAny(MessageReader.CovarianceKeywords) ? MessageReader.CovarianceOf(data, epoch) : null,
            Manoeuvres = [.. burns.Select(burn => Manoeuvre(burn, metadata.TimeScale))],
            UserDefined = userDefined,
        };
    }

    private static MessageElements Elements(Block data)
    {
        bool mean = data.HasAny("MEAN_ANOMALY") && !data.HasAny("TRUE_ANOMALY");
        return new(
            data.Number("SEMI_MAJOR_AXIS", "km"),
            data.Number("ECCENTRICITY", NoUnit),
            data.Number("INCLINATION", "deg"),
            data.Number("RA_OF_ASC_NODE", "deg"),
            data.Number("ARG_OF_PERICENTER", "deg"),
            data.Number(mean ? "MEAN_ANOMALY" : "TRUE_ANOMALY", "deg"),
            mean,
            data.Number("GM", "km**3/s**2"));
    }

    private static SpacecraftParameters Spacecraft(Block data) => new(
        data.OptionalNumber("MASS", "kg"),
        data.OptionalNumber("SOLAR_RAD_AREA", "m**2"),
        data.OptionalNumber("SOLAR_RAD_COEFF", NoUnit),
        data.OptionalNumber("DRAG_AREA", "m**2"),
        data.OptionalNumber("DRAG_COEFF", NoUnit));

    private static Manoeuvre Manoeuvre(Block burn, TimeScale scale)
    {
        Epoch ignition = burn.Epoch("MAN_EPOCH_IGNITION", scale);
        double duration = burn.Number("MAN_DURATION", "s");
        if (duration < 0 || !ignition.CanAdd(duration))
            throw burn.Error("MAN_DURATION", "must be 0 or more, and end before 2200");
        return new(ignition, duration, burn.Number("MAN_DELTA_MASS", "kg"), burn.Text("MAN_REF_FRAME"),
            burn.Vector(Keywords.DeltaV, "km/s"))
        {
            Comments = burn.Comments,
        };
    }
}
