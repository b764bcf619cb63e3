using Picard.Ground.ElementSets;
using Picard.Ground.Text;
using Picard.Ground.Time;

namespace Picard.Ground.Ccsds.Reading;

/// <summary>Tells the kinds of message apart, and reads the parts that they share.</summary>
internal static class MessageReader
{
    public static readonly string[] MetadataKeywords =
        ["OBJECT_NAME", "OBJECT_ID", "CENTER_NAME", "REF_FRAME", "REF_FRAME_EPOCH", "TIME_SYSTEM"];

    public static readonly string[] StateKeywords = ["EPOCH", .. Keywords.Position, .. Keywords.Velocity];

    public static readonly string[] CovarianceKeywords =
        ["COV_REF_FRAME", .. MessageCovariance.Keywords.Select(entry => entry.Keyword)];

    private static readonly string[] HeaderKeywords = ["CLASSIFICATION", "CREATION_DATE", "ORIGINATOR", "MESSAGE_ID"];

    /// <summary>Whether a file opens as a message or an element set does. Nothing is consumed.</summary>
    public static bool Opens(TextFile file) => Statements.Open(file) || TwoLineReader.Opens(file);

    public static OrbitMessage Read(TextFile file)
    {
        if (file.IsBlank) throw new InputException(file.Name, "the file is empty");

        // A message may quote an element set in its comments.
        OrbitMessage message = !Statements.Open(file) && TwoLineReader.Opens(file)
            ? SetChoice.Latest(file, TwoLineReader.Read(file))
            : ReadStatements(file);
        return message with { Source = file.Name, Warnings = [.. file.Warnings] };
    }

    public static Metadata Metadata(Block block)
    {
        string system = block.Text("TIME_SYSTEM");
        TimeScale scale = system.ToUpperInvariant() switch
        {
            "UTC" => TimeScale.Utc,
            "TAI" => TimeScale.Tai,
            "TT" => TimeScale.Tt,
            "GPS" => TimeScale.Gps,
            "TDB" => TimeScale.Tdb,
            _ => throw block.Error(
                "TIME_SYSTEM", $"{InputException.Quote(system)} is not supported, only UTC, TAI, TT, GPS and TDB"),
        };
        string name = block.OptionalText("OBJECT_NAME") ?? Keywords.Unknown;
        string id = block.OptionalText("OBJECT_ID") ?? Keywords.Unknown;
        return new(name, id, block.Text("CENTER_NAME"), block.Text("REF_FRAME"), scale)
        {
            FrameEpoch = block.OptionalEpoch("REF_FRAME_EPOCH", scale),
            Comments = block.Comments,
        };
    }

    public static MessageCovariance CovarianceOf(Block block, Epoch epoch) =>
        new(epoch, block.OptionalText("COV_REF_FRAME"),
            [.. MessageCovariance.Keywords.Select(entry => block.Number(entry.Keyword, entry.Unit))]);

    public static MessageHeader Header(EntryCursor cursor, bool needsDate = true)
    {
        Entry opening = cursor.Take();
        double version = cursor.Number(opening);
        if (version is < 1 or >= 4)
            throw cursor.Error(opening.Line, $"version {InputException.Quote(opening.Value)} is not supported, only 1.0 to 3.0");

        Block block = new Block(cursor, "the header", HeaderKeywords).AcceptAll();
        if (needsDate && !block.HasAny("CREATION_DATE")) throw cursor.Unexpected("CREATION_DATE");
        Epoch created = block.OptionalEpoch("CREATION_DATE", TimeScale.Utc) ?? default;
        return new(block.OptionalText("ORIGINATOR") ?? Keywords.Unknown, created)
        {
            Version = (int)version,
            MessageId = block.OptionalText("MESSAGE_ID"),
            Classification = block.OptionalText("CLASSIFICATION"),
            Comments = block.Comments,
        };
    }

    private static OrbitMessage ReadStatements(TextFile file)
    {
        using IEnumerator<Entry> entries = Statements.Of(file).GetEnumerator();
        var cursor = new EntryCursor(file.Name, entries);
        Entry first = cursor.Next;
        OrbitMessage message = first.Keyword switch
        {
            "CCSDS_OPM_VERS" => ParameterReader.Read(cursor, Header(cursor)),
            "CCSDS_OEM_VERS" => new EphemerisReader(cursor).Read(Header(cursor)),
            ElementReader.Version => SetChoice.Latest(file, ElementReader.Read(cursor)),
            _ when first.IsVersion =>
                throw cursor.Error(first.Line, $"only OPM, OEM and OMM are read, not {InputException.Quote(first.Keyword)}"),
            _ => throw cursor.Error(1, "not a CCSDS orbit message or a TLE: it does not open with CCSDS_OPM_VERS, "
                + "CCSDS_OEM_VERS, CCSDS_OMM_VERS or line 1 of an element set"),
        };
        file.Warnings.AddRange([.. cursor.Warnings, .. LastNumber.Check(file, cursor.Latest)]);
        return message;
    }
}
