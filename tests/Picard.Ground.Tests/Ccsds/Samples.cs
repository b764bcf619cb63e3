using System.Text;
using Picard.Ground.Ccsds;
using Picard.Ground.Text;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Tests.Ccsds;

/// <summary>Messages that use every part of their formats, and ways to read and write them in memory.</summary>
internal static class Samples
{
    public const string Oem = """
        CCSDS_OEM_VERS = 3.0
        COMMENT a = b
        CLASSIFICATION = open
        CREATION_DATE = 2026-060T00:00:00Z
        ORIGINATOR = PICARD
        MESSAGE_ID = 7
        META_START
        OBJECT_NAME = PROBE [A]
        OBJECT_ID = 2026-900A
        CENTER_NAME = EARTH
        REF_FRAME = GCRF
        TIME_SYSTEM = GPS
        START_TIME = 2026-03-01T00:00:00
        USEABLE_START_TIME = 2026-03-01T00:00:10
        STOP_TIME = 2026-03-01T00:01:00
        INTERPOLATION = LINEAR
        INTERPOLATION_DEGREE = 1
        META_STOP
        COMMENT
        2026-03-01T00:00:00 7000.25 0.0 0.0 0.0 7.5 0.0 -0.008 0.0 1.0e-9
        2026-03-01T00:01:00 6990.25 450.0 0.0 -0.5 7.25 0.0 -0.008 0.0 0.0
        COVARIANCE_START
        EPOCH = 2026-03-01T00:01:00
        COV_REF_FRAME = RTN
        1
        2 3
        4 5 6
        7 8 9 10
        11 12 13 14 15
        16 17 18 19 20 21
        COVARIANCE_STOP
        META_START
        OBJECT_NAME = PROBE [A]
        OBJECT_ID = 2026-900A
        CENTER_NAME = EARTH
        REF_FRAME = GCRF
        TIME_SYSTEM = GPS
        START_TIME = 2026-03-01T00:01:00
        STOP_TIME = 2026-03-01T00:02:00.000000001
        META_STOP
        2026-03-01T00:01:00 6990.25 450.0 0.0 -0.5 7.75 0.0
        2026-03-01T00:02:00.000000001 6950.0 910.0 0.0 -1.0 7.7 0.0

        """;

    public static readonly string Opm = File.ReadAllText(Files.InRepository("config/examples/chaser.opm"));
    public static readonly string Xml = File.ReadAllText(Files.InRepository("config/examples/target.xml"));

    public static string Burn(string ignition, string frame, string deltaV = "0 0.01 0", double duration = 0) =>
        $"MAN_EPOCH_IGNITION = 2026-03-01T{ignition}\nMAN_DURATION = {NumberText.Format(duration)}\nMAN_DELTA_MASS = -1\n"
        + $"MAN_REF_FRAME = {frame}\n" + string.Concat(deltaV.Split(' ').Select((value, i) => $"MAN_DV_{i + 1} = {value}\n"));

    public static OrbitMessage Parse(string text) => Parse(Encoding.UTF8.GetBytes(text));

    public static OrbitMessage Parse(byte[] bytes) => OrbitMessage.Read(new MemoryStream(bytes), "sample");

    public static State FirstState(OrbitMessage message) =>
        message is EphemerisMessage ephemeris ? ephemeris.Segments[0].Points[0].State : ((ParameterMessage)message).State;

    public static string Written(OrbitMessage message)
    {
        using var writer = new StringWriter();
        message.Write(writer);
        return writer.ToString();
    }

    public static T Published<T>(string name) where T : OrbitMessage =>
        Assert.IsType<T>(OrbitMessage.Read(Files.Shared($"data/ccsds/{name}")));
}
