using System.Buffers.Binary;
using System.Text.Json;
using System.Xml;
using System.Xml.Linq;
using System.Xml.Schema;
using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Link;

namespace Picard.Generator.Tests;

public class XtceTests
{
    // The XTCE schema imports this one attribute from the W3C's site.
    private const string XmlBase = """
        <schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.w3.org/XML/1998/namespace">
          <attribute name="base" type="anyURI"/>
        </schema>
        """;

    private const string Run = "tests/Picard.Simulator.Tests/Version1/run";

    private readonly XDocument dictionary = XDocument.Load(Files.InRepository("config/xtce/picard.xml"));

    [SkippableFact]
    public void The_dictionary_is_valid_XTCE_1_2_and_a_spoilt_one_is_not()
    {
        var schemas = new XmlSchemaSet { XmlResolver = null };
        schemas.Add(null, XmlReader.Create(new StringReader(XmlBase)));
        using (XmlReader xsd = XmlReader.Create(Files.Shared("data/xtce/SpaceSystemV1.2.xsd"))) schemas.Add(null, xsd);
        List<string> errors = [];

        dictionary.Validate(schemas, (_, error) => errors.Add(error.Message));
        Assert.True(errors.Count == 0, string.Join("\n", errors.Distinct().Take(10)));

        dictionary.Descendants().First(element => element.Name.LocalName == "Parameter").SetAttributeValue("name", null);
        dictionary.Validate(schemas, (_, error) => errors.Add(error.Message));
        Assert.NotEmpty(errors);
    }

    [Fact]
    public void A_run_recorded_by_the_first_release_is_decoded_from_the_dictionary_alone()
    {
        var decoder = new XtceDecoder(dictionary);
        byte[][] packets = [.. Packets(File.ReadAllBytes(Files.InRepository($"{Run}/traffic.bin")))];
        var commands = packets.Where((_, i) => i % 2 == 0 && packets[i + 1].Length > 0).Select(decoder.Command).ToArray();
        var cycles = packets.Where((packet, i) => i % 2 == 1 && packet.Length > 0).Select(decoder.Reply)
            .Where(reply => reply.Name == "Telemetry_V1").Select(reply => reply.Values).ToArray();
        using var summary = JsonDocument.Parse(File.ReadAllText(Files.InRepository($"{Run}/summary.json")));

        Assert.Equal(398600.4415, commands.First(command => command.Name == "Field_V1").Values["Field_Mu"]);
        Assert.Equal(
            commands.Where(command => command.Name.StartsWith("Step", StringComparison.Ordinal))
                .Select(step => step.Values["Time"]),
            cycles.Select(cycle => cycle["Telemetry_Time"]));
        Assert.Equal("Complete", cycles[^1]["Telemetry_Phase"]);
        double flown = summary.RootElement.GetProperty("delta_v_m_s").GetDouble();
        Assert.InRange(1000 * cycles.Sum(cycle => (double)cycle["Telemetry_Command_DeltaV"]), 0.99 * flown, 1.01 * flown);
    }

    [Fact]
    public void The_latest_version_is_decoded_too_with_a_signature_and_without()
    {
        var key = new LinkKey("000102030405060708090a0b0c0d0e0f");
        var tap = new Tap(new(new() { MaxDegree = 2, Revolutions = 1, Key = key, Boot = 99 }));
        var client = new LinkClient(new SignedChannel(tap, key, challenge: 1));
        var settings = new CycleSettings(1, new(0.5, 3, 700));
        var forces = new ForceModel(GravityField.Egm96(2), BodyRotation.Earth(0));
        var decoder = new XtceDecoder(dictionary);

        client.StartUp(settings with { Trims = 101 }, forces, out _);
        Assert.Contains("Trims", (string)decoder.Reply(tap.Last).Values["Reason"]);
        client.StartUp(settings, forces, out _);
        client.Ask(client.Commands.Step(12.5, null), out _);
        Dictionary<string, object> cycle = decoder.Reply(tap.Last).Values;
        Assert.Equal([12.5, "Idle", 99L], [cycle["Telemetry_Time"], cycle["Telemetry_Phase"], cycle["Boot"]]);
        client.Ask(client.Commands.Poll(), out _);
        Assert.Equal("Step", decoder.Reply(tap.Last).Values["Health_Last_Kind"]);

        byte[] configure = client.Commands.Configure(new(settings, forces.Rotation) { Forces = new() { Ap = 7 } }).ToArray();
        Assert.Equal(7.0, decoder.Command(configure).Values["Configuration_Forces_Ap"]);
        Assert.Equal([5.0, 6.0],
            (object[])decoder.Command(client.Commands.Mission(default, [5, 6]).ToArray()).Values["Corrections"]);
    }

    // After the file's 8 bytes of heading, each packet follows its length.
    private static IEnumerable<byte[]> Packets(byte[] file)
    {
        for (int at = 8, length; (length = BinaryPrimitives.ReadUInt16BigEndian(file.AsSpan(at))) != 0xFFFF; at += 2 + length)
            yield return file[(at + 2)..(at + 2 + length)];
    }

    private sealed class Tap(FlightSoftware software) : ILinkChannel
    {
        public byte[] Last { get; private set; } = [];

        public void Send(ReadOnlySpan<byte> packet) => Last = software.Receive(packet).ToArray();

        public ReadOnlySpan<byte> Receive() => Last;
    }
}
