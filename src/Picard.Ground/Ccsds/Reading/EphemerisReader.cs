using Picard.Ground.Time;
using Picard.Onboard.Numerics;

namespace Picard.Ground.Ccsds.Reading;

/// <summary>Reads what follows an OEM's header (CCSDS 502.0-B-3, section 5.2).</summary>
internal sealed class EphemerisReader(EntryCursor cursor)
{
    // Producers round STOP_TIME to the second.
    private const double ShortBySeconds = 1;

    private static readonly string[] MetadataKeywords =
    [
        .. MessageReader.MetadataKeywords,
        "START_TIME", "USEABLE_START_TIME", "USEABLE_STOP_TIME", "STOP_TIME", "INTERPOLATION", "INTERPOLATION_DEGREE",
    ];

    private static readonly string[] StateKeywords = [.. MessageReader.StateKeywords, .. Keywords.Acceleration];
    private static readonly string[] CovarianceKeywords = ["EPOCH", .. MessageReader.CovarianceKeywords];

    private int states;

    public EphemerisMessage Read(MessageHeader header)
    {
        List<EphemerisSegment> segments = [];
        do segments.Add(Segment());
        while (cursor.Next.Keyword != Entry.End);
        return new(header, segments);
    }

    private static int? Degree(Block about) => about.OptionalNumber("INTERPOLATION_DEGREE", "n/a") switch
    {
        null => null,
        >= 0 and <= EphemerisInterpolation.MostDegree and var degree when double.IsInteger(degree) => (int)degree,
        _ => throw about.Error("INTERPOLATION_DEGREE", $"must be a whole number up to {EphemerisInterpolation.MostDegree}"),
    };

    private EphemerisSegment Segment()
    {
        cursor.Expect("META_START");
        Block about = new Block(cursor, "the metadata", MetadataKeywords).AcceptAll();
        cursor.Expect("META_STOP");
        Metadata metadata = MessageReader.Metadata(about);
        TimeScale scale = metadata.TimeScale;
        Epoch stop = about.Epoch("STOP_TIME", scale);
        if (stop < about.Epoch("START_TIME", scale)) throw about.Error("STOP_TIME", "is before START_TIME");

        List<string> comments = [];
        List<EphemerisPoint> points = Points(scale, comments);
        List<MessageCovariance> covariances = Covariances(scale, comments);
        cursor.MoveComments(comments);
        if (stop - covariances.Select(covariance => covariance.Epoch).Append(points[^1].Epoch).Max() > ShortBySeconds)
            cursor.Warnings.Add(about.Error("STOP_TIME", $"is after the last state, at {points[^1].Epoch}: cut short?").Message);

        return new(metadata, points)
        {
            UseableStart = about.OptionalEpoch("USEABLE_START_TIME", scale),
            UseableStop = about.OptionalEpoch("USEABLE_STOP_TIME", scale),
            Interpolation = about.OptionalText("INTERPOLATION"),
            InterpolationDegree = Degree(about),
            Comments = comments,
            Covariances = covariances,
        };
    }

    private List<EphemerisPoint> Points(TimeScale scale, List<string> comments)
    {
        List<EphemerisPoint> points = [];
        while (cursor.Next is { Keyword: Entry.Row or Entry.StateVector } next)
        {
            if (++states > EphemerisMessage.MostStates)
                throw cursor.Error(next.Line, $"more states than the limit of {EphemerisMessage.MostStates}");

            cursor.MoveComments(comments);
            cursor.Take();
            EphemerisPoint point = next.Keyword == Entry.Row ? PointInRow(next, scale) : PointInElement(scale, comments);

            // A row given twice says nothing new; the standard's own example has one.
            if (points.Count == 0 || point.Epoch > points[^1].Epoch) points.Add(point);
            else if (point != points[^1])
                throw cursor.Error(next.Line, "epochs must rise within a segment; a jump needs a new one");
        }

        return points.Count > 0 ? points : throw cursor.Unexpected("a state");
    }

    private EphemerisPoint PointInRow(Entry row, TimeScale scale)
    {
        string[] words = row.Words;
        if (words is [string date, string time, .. var rest] && time.Contains(':')) words = [$"{date}T{time}", .. rest];
        Epoch epoch = cursor.Epoch(row with { Keyword = "the epoch", Value = words[0] }, scale);
        if (words.Length is not (7 or 10))
            throw cursor.Error(
                row.Line, $"a state has 6 numbers after its epoch, or 9 with an acceleration, not {words.Length - 1}");

        return new(epoch, new(Vector(1, Keywords.Position), Vector(4, Keywords.Velocity)),
            words.Length > 7 ? Vector(7, Keywords.Acceleration) : null);

        Vec3 Vector(int at, string[] names) => new(Number(at, names[0]), Number(at + 1, names[1]), Number(at + 2, names[2]));
        double Number(int at, string name) => cursor.Number(new(row.Line, name, words[at]));
    }

    private EphemerisPoint PointInElement(TimeScale scale, List<string> comments)
    {
        Block block = new Block(cursor, "the state", StateKeywords).AcceptAll();
        comments.AddRange(block.Comments);
        Vec3? acceleration = block.HasAny(Keywords.Acceleration) ? block.Vector(Keywords.Acceleration, "km/s**2") : null;
        return new(block.Epoch("EPOCH", scale), block.State(), acceleration);
    }

    private List<MessageCovariance> Covariances(TimeScale scale, List<string> comments)
    {
        List<MessageCovariance> covariances = [];
        while (cursor.Accept(Entry.CovarianceMatrix))
        {
            Block block = new Block(cursor, "the covariance", CovarianceKeywords).AcceptAll();
            comments.AddRange(block.Comments);
            covariances.Add(MessageReader.CovarianceOf(block, block.Epoch("EPOCH", scale)));
        }

        while (cursor.Accept("COVARIANCE_START"))
        {
            while (cursor.Next.Keyword is "EPOCH" or "COV_REF_FRAME")
            {
                Block block = new Block(cursor, "the covariance", ["EPOCH", "COV_REF_FRAME"]).AcceptAll();
                comments.AddRange(block.Comments);
                double[] triangle = [.. Enumerable.Range(1, MessageCovariance.Size).SelectMany(CovarianceRow)];
                covariances.Add(new(block.Epoch("EPOCH", scale), block.OptionalText("COV_REF_FRAME"), triangle));
            }

            cursor.Expect("COVARIANCE_STOP");
        }

        return covariances;
    }

    private IEnumerable<double> CovarianceRow(int number)
    {
        if (cursor.Next.Keyword != Entry.Row) throw cursor.Unexpected($"row {number} of a covariance");

        Entry row = cursor.Take();
        string[] words = row.Words;
        return words.Length == number
            ? words.Select(word => cursor.Number(new(row.Line, "the covariance", word)))
            : throw cursor.Error(row.Line, $"row {number} of a covariance has {number} numbers, not {words.Length}");
    }
}
