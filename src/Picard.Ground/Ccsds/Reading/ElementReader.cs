using Picard.Ground.ElementSets;
using Picard.Ground.Text;
using Picard.Ground.Time;

namespace Picard.Ground.Ccsds.Reading;

/// <summary>Reads OMMs (CCSDS 502.0-B-3, section 4.2), one after another.</summary>
internal static class ElementReader
{
    public const string Version = "CCSDS_OMM_VERS";

    public static readonly string[] MetadataKeywords = [.. MessageReader.MetadataKeywords, "MEAN_ELEMENT_THEORY"];

    public static readonly string[] DataKeywords =
    [
        "EPOCH", "MEAN_MOTION", "SEMI_MAJOR_AXIS", "ECCENTRICITY", "INCLINATION", "RA_OF_ASC_NODE", "ARG_OF_PERICENTER",
        "MEAN_ANOMALY", "GM", "MASS", "SOLAR_RAD_AREA", "SOLAR_RAD_COEFF", "DRAG_AREA", "DRAG_COEFF", "EPHEMERIS_TYPE",
        "CLASSIFICATION_TYPE", "NORAD_CAT_ID", "ELEMENT_SET_NO", "REV_AT_EPOCH", "BSTAR", "BTERM", "MEAN_MOTION_DOT",
        "MEAN_MOTION_DDOT", "AGOM", .. MessageReader.CovarianceKeywords,
    ];

    public static IEnumerable<ElementMessage> Read(EntryCursor cursor)
    {
        while (cursor.Next.Keyword == Version) yield return ReadOne(cursor);
        if (cursor.Next.Keyword != Entry.End) throw cursor.Unexpected("a keyword of the OMM");
    }

    private static ElementMessage ReadOne(EntryCursor cursor)
    {
        // CelesTrak leaves the header's values empty.
        MessageHeader header = MessageReader.Header(cursor, needsDate: false);
        Block about = new(cursor, "the metadata", MetadataKeywords), data = new(cursor, "the data", DataKeywords);
        while (about.Accept() || data.Accept() || cursor.Accept("META_START") || cursor.Accept("META_STOP")
            || (cursor.Next.Keyword.StartsWith(Keywords.UserDefined, StringComparison.Ordinal)
                && cursor.Accept(cursor.Next.Keyword)))
            continue;
        if (cursor.Next.Keyword is not (Version or Entry.End)) throw cursor.Unexpected("a keyword of the OMM");

        Require(about, "MEAN_ELEMENT_THEORY", "SGP4", "SGP/SGP4", "SDP4", "SGP4/SDP4", "TLE");
        Require(about, "CENTER_NAME", "EARTH");
        Require(about, "REF_FRAME", "TEME", "TEME OF DATE");
        if (data.OptionalNumber("EPHEMERIS_TYPE", "n/a") == 4) throw data.Error("EPHEMERIS_TYPE", "4, SGP4-XP, is not supported");

        Metadata metadata = MessageReader.Metadata(about) with { FrameName = "TEME", FrameEpoch = null };
        Epoch epoch = data.Epoch("EPOCH", metadata.TimeScale);
        var elements = new MeanElements(
            epoch, data.Number("MEAN_MOTION", "rev/day"), data.Number("ECCENTRICITY", "n/a"), data.Number("INCLINATION", "deg"),
            data.Number("RA_OF_ASC_NODE", "deg"), data.Number("ARG_OF_PERICENTER", "deg"), data.Number("MEAN_ANOMALY", "deg"),
            data.Number("BSTAR", "1/ER"))
        {
            Number = data.OptionalNumber("NORAD_CAT_ID", "n/a") is >= 0 and < 1e9 and var number ? (int)number : null,
            MotionRate = data.OptionalNumber("MEAN_MOTION_DOT", "rev/day**2") ?? 0,
            MotionCurvature = data.OptionalNumber("MEAN_MOTION_DDOT", "rev/day**3") ?? 0,
        };
        if (!epoch.HasUtc) throw data.Error("EPOCH", "must not be before 1972");
        return elements.Fault is { } fault
            ? throw data.Error("EPOCH", $"begins elements of no orbit: {fault}")
            : new(header.Created == default ? header with { Created = epoch } : header, metadata, elements);
    }

    private static void Require(Block block, string keyword, params string[] values)
    {
        string given = block.Text(keyword);
        if (!values.Contains(given, StringComparer.OrdinalIgnoreCase))
            throw block.Error(keyword, $"{InputException.Quote(given)} is not supported in an OMM, only {values[0]}");
    }
}
