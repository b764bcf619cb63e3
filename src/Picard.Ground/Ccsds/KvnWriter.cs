using System.Globalization;
using Picard.Ground.Time;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Ccsds;

/// <summary>Writes messages as keywords and values, by the syntax of CCSDS 502.0-B-3, section 7.</summary>
internal sealed class KvnWriter(TextWriter writer)
{
    private const int LongestLine = 254, KeywordWidth = 20;

    private TimeScale scale = TimeScale.Utc;

    /// <summary>
    /// The standard allows 16 digits, and a double may need 17. So what we compute for a message is rounded to 16 first, and
    /// the file then both conforms and reads back exactly.
    /// </summary>
    public static double Rounded(double x) =>
        double.Parse(x.ToString("E15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    public static Vec3 Rounded(Vec3 v) => new(Rounded(v.X), Rounded(v.Y), Rounded(v.Z));

    public static State Rounded(in State state) => new(Rounded(state.Position), Rounded(state.Velocity));

    public void Write(ParameterMessage message)
    {
        if (message.Manoeuvres.Count > 0 && message.Spacecraft.Mass is null)
            throw new ArgumentException("An OPM with manoeuvres must give the mass.", nameof(message));

        Header("CCSDS_OPM_VERS", message.Header);
        Line("");
        Metadata(message.Metadata);
        Line("");
        Comments(message.Comments);
        Value("EPOCH", message.Epoch);
        Values(Keywords.Position, message.State.Position, "km");
        Values(Keywords.Velocity, message.State.Velocity, "km/s");
        if (message.Elements is { } elements) Elements(elements);
        Spacecraft(message.Spacecraft);
        if (message.Covariance is { } covariance)
        {
            Value("COV_REF_FRAME", covariance.FrameName);
            foreach (((string keyword, string unit), double entry) in MessageCovariance.Keywords.Zip(Triangle(covariance)))
                Value(keyword, entry, unit);
        }

        foreach (Manoeuvre manoeuvre in message.Manoeuvres) Manoeuvre(manoeuvre);
        foreach ((string name, string value) in message.UserDefined) Value(Keywords.ForUser(name), value);
    }

    public void Write(EphemerisMessage message)
    {
        if (message.Segments.Count == 0 || !message.Segments.All(segment => Rises(segment.Points)))
            throw new ArgumentException("An OEM needs segments, and each needs points with rising epochs.", nameof(message));

        Header("CCSDS_OEM_VERS", message.Header);
        foreach (EphemerisSegment segment in message.Segments)
        {
            SegmentMetadata(segment);
            Comments(segment.Comments);
            foreach ((Epoch epoch, (Vec3 position, Vec3 velocity), Vec3? acceleration) in segment.Points)
                Line($"{epoch.ToString(scale)} {Row(position)} {Row(velocity)}{(acceleration is { } a ? " " + Row(a) : "")}");
            if (segment.Covariances.Count > 0) Covariances(segment.Covariances);
        }
    }

    public void Write(ElementMessage message)
    {
        ElementSets.MeanElements elements = message.Elements;
        Header("CCSDS_OMM_VERS", message.Header);
        Line("");
        Metadata(message.Metadata);
        Value("MEAN_ELEMENT_THEORY", "SGP4");
        Line("");
        Value("EPOCH", elements.Epoch);
        Value("MEAN_MOTION", elements.RevolutionsPerDay, "rev/day");
        Value("ECCENTRICITY", elements.Eccentricity);
        Value("INCLINATION", elements.InclinationDegrees, "deg");
        Value("RA_OF_ASC_NODE", elements.NodeDegrees, "deg");
        Value("ARG_OF_PERICENTER", elements.PerigeeDegrees, "deg");
        Value("MEAN_ANOMALY", elements.AnomalyDegrees, "deg");
        Value("NORAD_CAT_ID", elements.Number?.ToString(CultureInfo.InvariantCulture));
        Value("BSTAR", elements.DragTerm, "1/ER");
        Value("MEAN_MOTION_DOT", elements.MotionRate, "rev/day**2");
        Value("MEAN_MOTION_DDOT", elements.MotionCurvature, "rev/day**3");
    }

    private static bool Rises(IReadOnlyList<EphemerisPoint> points) =>
        points.Count > 0 && points.Zip(points.Skip(1)).All(pair => pair.First.Epoch < pair.Second.Epoch);

    private static IReadOnlyList<double> Triangle(MessageCovariance covariance) =>
        covariance.LowerTriangle.Count == MessageCovariance.Entries
            ? covariance.LowerTriangle
            : throw new ArgumentException($"A covariance has {MessageCovariance.Entries} entries.", nameof(covariance));

    private static string Row(Vec3 v) => $"{Number(v.X)} {Number(v.Y)} {Number(v.Z)}";

    // A digit stands on each side of the point, and leading zeros count against the 16 digits.
    private static string Number(double x)
    {
        if (!double.IsFinite(x)) throw new ArgumentException("A message cannot hold a number that is not finite.", nameof(x));

        string text = x.ToString("R", CultureInfo.InvariantCulture);
        if (!text.Contains('E') && !text.Contains('.')) text += ".0";
        if (!text.Contains('E') && text.Count(char.IsAsciiDigit) <= 16) return text;

        // The standard format pads the exponent to three digits, of which the first is seldom needed.
        text = x.ToString(Rounded(x) == x ? "E15" : "E16", CultureInfo.InvariantCulture);
        return text[^3] == '0' ? text.Remove(text.Length - 3, 1) : text;
    }

    // Only printable ASCII is allowed, which also keeps a name from starting a line of its own.
    private static string Printable(string text) =>
        string.Concat(text.Select(c => c is >= ' ' and <= '~' ? c : char.IsWhiteSpace(c) ? ' ' : '?'));

    private void Header(string versionKeyword, MessageHeader header)
    {
        if (header.Version is < 1 or > 3) throw new ArgumentException("A message's version is 1, 2 or 3.", nameof(header));

        Value(versionKeyword, header.MessageId is null && header.Classification is null ? header.Version : 3);
        Comments(header.Comments);
        Value("CLASSIFICATION", header.Classification);
        Value("CREATION_DATE", header.Created);
        Value("ORIGINATOR", header.Originator);
        Value("MESSAGE_ID", header.MessageId);
    }

    private void Metadata(Metadata metadata)
    {
        scale = metadata.TimeScale;
        Comments(metadata.Comments);
        Value("OBJECT_NAME", metadata.ObjectName);
        Value("OBJECT_ID", metadata.ObjectId);
        Value("CENTER_NAME", metadata.CenterName);
        Value("REF_FRAME", metadata.FrameName);
        Value("REF_FRAME_EPOCH", metadata.FrameEpoch);
        Value("TIME_SYSTEM", scale.ToString().ToUpperInvariant());
    }

    private void SegmentMetadata(EphemerisSegment segment)
    {
        Epoch[] epochs = [segment.Points[0].Epoch, segment.Points[^1].Epoch, .. segment.Covariances.Select(c => c.Epoch)];
        Line("\nMETA_START");
        Metadata(segment.Metadata);
        Value("START_TIME", epochs.Min());
        Value("USEABLE_START_TIME", segment.UseableStart);
        Value("USEABLE_STOP_TIME", segment.UseableStop);
        Value("STOP_TIME", epochs.Max());
        Value("INTERPOLATION", segment.Interpolation);

        // The standard wants a degree wherever it is given a method.
        int? usual = segment.Interpolation?.ToUpperInvariant() switch
        {
            null => null,
            "LINEAR" => 1,
            _ => EphemerisInterpolation.DefaultDegree,
        };
        Value("INTERPOLATION_DEGREE", (segment.InterpolationDegree ?? usual)?.ToString(CultureInfo.InvariantCulture));
        Line("META_STOP\n");
    }

    private void Covariances(IReadOnlyList<MessageCovariance> covariances)
    {
        Line("\nCOVARIANCE_START");
        foreach (MessageCovariance covariance in covariances)
        {
            Value("EPOCH", covariance.Epoch);
            Value("COV_REF_FRAME", covariance.FrameName);
            for (int row = 0; row < MessageCovariance.Size; row++)
                Line(string.Join(' ', Triangle(covariance).Skip(row * (row + 1) / 2).Take(row + 1).Select(Number)));
        }

        Line("COVARIANCE_STOP");
    }

    private void Elements(MessageElements elements)
    {
        Value("SEMI_MAJOR_AXIS", elements.SemiMajorAxis, "km");
        Value("ECCENTRICITY", elements.Eccentricity);
        Value("INCLINATION", elements.InclinationDegrees, "deg");
        Value("RA_OF_ASC_NODE", elements.NodeDegrees, "deg");
        Value("ARG_OF_PERICENTER", elements.PericenterDegrees, "deg");
        Value(elements.IsMeanAnomaly ? "MEAN_ANOMALY" : "TRUE_ANOMALY", elements.AnomalyDegrees, "deg");
        Value("GM", elements.Mu, "km**3/s**2");
    }

    private void Spacecraft(in SpacecraftParameters spacecraft)
    {
        Value("MASS", spacecraft.Mass, "kg");
        Value("SOLAR_RAD_AREA", spacecraft.RadiationArea, "m**2");
        Value("SOLAR_RAD_COEFF", spacecraft.RadiationCoefficient);
        Value("DRAG_AREA", spacecraft.DragArea, "m**2");
        Value("DRAG_COEFF", spacecraft.DragCoefficient);
    }

    private void Manoeuvre(Manoeuvre manoeuvre)
    {
        Line("");
        Comments(manoeuvre.Comments);
        Value("MAN_EPOCH_IGNITION", manoeuvre.Ignition);
        Value("MAN_DURATION", manoeuvre.Duration, "s");
        Value("MAN_DELTA_MASS", manoeuvre.DeltaMass, "kg");
        Value("MAN_REF_FRAME", manoeuvre.FrameName);
        Values(Keywords.DeltaV, manoeuvre.DeltaV, "km/s");
    }

    private void Comments(IReadOnlyList<string> comments)
    {
        const string Keyword = "COMMENT";
        foreach (string comment in comments)
        {
            if (comment.Length == 0) Line(Keyword);
            foreach (char[] part in Printable(comment).Chunk(LongestLine - Keyword.Length - 1))
                Line($"{Keyword} {new string(part)}");
        }
    }

    private void Values(string[] keywords, Vec3 v, string unit)
    {
        Value(keywords[0], v.X, unit);
        Value(keywords[1], v.Y, unit);
        Value(keywords[2], v.Z, unit);
    }

    private void Value(string keyword, double? number, string? unit = null) =>
        Value(keyword, number is not { } x ? null : unit is null ? Number(x) : $"{Number(x)} [{unit}]");

    private void Value(string keyword, Epoch? epoch) => Value(keyword, epoch?.ToString(scale));

    private void Value(string keyword, string? text)
    {
        if (text is null) return;

        string line = $"{keyword,-KeywordWidth} = {(string.IsNullOrWhiteSpace(text) ? Keywords.Unknown : Printable(text))}";
        Line(line[..Math.Min(line.Length, LongestLine)]);
    }

    private void Line(string line)
    {
        writer.Write(line);
        writer.Write('\n');
    }
}
