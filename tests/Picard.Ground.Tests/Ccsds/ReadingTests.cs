using System.Text;
using System.Text.RegularExpressions;
using Picard.Ground.Ccsds;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using static Picard.Ground.Tests.Ccsds.Samples;
using static Picard.Ground.Tests.Time.EpochTests;

namespace Picard.Ground.Tests.Ccsds;

public class ReadingTests
{
    [Fact]
    public void Every_part_of_an_oem_is_read()
    {
        var message = (EphemerisMessage)Parse(Oem);
        Assert.Equal((3, "open", "7", "a = b"),
            (message.Header.Version, message.Header.Classification, message.Header.MessageId, message.Header.Comments.Single()));
        EphemerisSegment first = message.Segments[0];
        Assert.Equal(("PROBE [A]", TimeScale.Gps), (first.Metadata.ObjectName, first.Metadata.TimeScale));
        Assert.Equal(
            new(Utc("2026-02-28T23:59:42"), new(new(7000.25, 0, 0), new(0, 7.5, 0)), new Vec3(-0.008, 0, 1e-9)), first.Points[0]);
        Assert.Equal(Enumerable.Range(1, 21).Select(n => (double)n), first.Covariances.Single().LowerTriangle);
        Assert.Null(message.Segments[1].Points[1].Acceleration);
        Assert.Empty(message.Warnings);
    }

    [Fact]
    public void An_oem_in_xml_inside_an_ndm_is_read()
    {
        string xml = Xml.Replace("<opm ", "<ndm xmlns='urn:ccsds:schema:ndmxml'><MESSAGE_ID>7</MESSAGE_ID><oem ")
            .Replace("</opm>", "</oem></ndm>")
            .Replace("</metadata>", "<START_TIME>2026-060</START_TIME><STOP_TIME>2026-060T12:00:00</STOP_TIME></metadata>");
        Assert.Equal(FirstState(Parse(Xml)), FirstState(Assert.IsType<EphemerisMessage>(Parse(xml.ReplaceLineEndings("")))));
    }

    [Fact]
    public void A_message_reads_the_same_however_it_was_saved()
    {
        foreach (string sample in new[] { Opm + Burn("12:10:00", "RTN"), Oem, Xml })
        {
            List<byte[]> variants =
                [[.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(sample)], Encoding.Unicode.GetBytes(sample)];
            List<string> texts = [sample.ReplaceLineEndings("\r\n"), sample.ReplaceLineEndings(" \n\n"), "\n" + sample];
            if (sample != Xml)
            {
                texts.AddRange(sample.ToLowerInvariant(), "Orbit of 1 March\n" + sample,
                    sample.Replace(" = ", "\t=\t").Replace("a\t=\tb", "a = b"));
                texts.Add(Regex.Replace(sample, @"(?<!COMMENT.*)\.", ","));
            }

            foreach (byte[] variant in variants.Concat(texts.Select(Encoding.UTF8.GetBytes)))
                Assert.Equal(Written(Parse(sample)), Written(Parse(variant)), ignoreCase: true);
        }
    }

    [Theory]
    [InlineData("= UTC", "= TCB", "sample:10: TIME_SYSTEM 'TCB' is not supported")]
    [InlineData("[km]", "[m]", "sample:13: X is in 'm'")]
    [InlineData("Z_DOT", "ZDOT", "sample:18: expected a keyword of the OPM, but found the keyword 'ZDOT'")]
    [InlineData("Z_DOT", "Y_DOT", "sample:18: Y_DOT was already given on line 17")]
    [InlineData("Z_DOT", "COMMENT", "Z_DOT is missing")]
    [InlineData("8000.0", "8,000", "decimals or thousands")]
    [InlineData("8000.0", "NaN", "not a number")]
    [InlineData("= 2.0", "= 4.0", "version '4.0'")]
    [InlineData("OPM_VERS", "OCM_VERS", "only OPM, OEM and OMM")]
    [InlineData("CCSDS_OPM_VERS", "x", "not a CCSDS orbit message")]
    [InlineData("[kg]", "\nMAN_DV_1 = 1", "MAN_EPOCH_IGNITION is missing from manoeuvre 1")]
    [InlineData("[kg]", "\nCX_X = 1", "CY_X is missing")]
    [InlineData("[kg]", "\nCCSDS_OPM_VERS = 2.0", "a second message")]
    public void A_faulty_opm_is_refused_with_its_line_and_cause(string old, string faulty, string error) =>
        Assert.Contains(error, Refusal(Opm.Replace(old, faulty)));

    [Theory]
    [InlineData(" 7.7 0.0", " 7.7", "sample:42: a state has 6 numbers")]
    [InlineData("00:02:00.000000001 6950", "00:01:00 6950", "sample:42: epochs must rise")]
    [InlineData("4 5 6", "4 5", "sample:27: row 3 of a covariance")]
    [InlineData("COVARIANCE_STOP", "", "expected COVARIANCE_STOP")]
    [InlineData("DEGREE = 1", "DEGREE = 1e9", "sample:17: INTERPOLATION_DEGREE")]
    [InlineData("STOP_TIME = 2026", "STOP_TIME = 2025", "before START_TIME")]
    public void A_faulty_oem_is_refused_with_its_line_and_cause(string old, string faulty, string error) =>
        Assert.Contains(error, Refusal(Oem.Replace(old, faulty)));

    [Fact]
    public void Another_kind_of_xml_message_is_refused_by_name() =>
        Assert.Contains("not 'CCSDS_CDM_VERS'", Refusal(Xml.Replace("opm", "cdm")));

    [Fact]
    public void An_oem_that_stops_early_says_so() =>
        Assert.Contains("cut short", Parse(Oem[..Oem.LastIndexOf('\n')]).Warnings.Single());

    [Theory]
    [InlineData("<!DOCTYPE opm [<!ENTITY name SYSTEM 'chaser.opm'>]>")]
    [InlineData("<!DOCTYPE opm [<!ENTITY a 'aaaa'><!ENTITY name '&a;&a;&a;&a;'>]>")]
    public void Xml_entities_are_refused(string doctype) =>
        Assert.Contains("DOCTYPE", Refusal(Xml.Replace("<opm ", doctype + "<opm ").Replace("STATION", "&name;")));

    [Fact]
    public void Each_limit_is_named()
    {
        Assert.Contains("limit of 32", Refusal(Xml.Replace("<body>", string.Concat(Enumerable.Repeat("<body>", 10_000)))));
        Assert.Contains("limit of 65536", Refusal(Xml.Replace("STATION", new string('x', 70_000))));
        Assert.Contains("limit of 65536", Refusal(Opm.Replace("CHASER", new string('x', 70_000))));
        Assert.Contains("limit of 10000", Refusal(Opm + string.Concat(Enumerable.Repeat(Burn("12:10:00", "RTN"), 10_001))));
    }

    [Fact]
    public void Damaged_messages_give_only_clean_errors()
    {
        int refused = 0, read = 0;
        foreach (string text in new[] { Opm + Burn("12:10:00", "RTN"), Oem, Xml }.SelectMany(sample => Damage.Of(sample, 1000)))
        {
            try
            {
                OrbitMessage message = Parse(text);
                if (message is EphemerisMessage) Assert.Equal(FirstState(message), FirstState(Parse(Written(message))));
                read++;
            }
            catch (InputException)
            {
                refused++;
            }
        }

        Assert.True(read > 100 && refused > 1000, $"{read} read, {refused} refused");
    }

    [SkippableFact]
    public void The_standards_opm_examples_are_read()
    {
        var earthFixed = Published<ParameterMessage>("OPMExample1.txt");
        Assert.Equal(new State(new(6503.514, 1239.647, -717.49), new(-0.87316, 8.74042, -4.191076)), earthFixed.State);
        Assert.Equal((Utc("1998-12-18T14:28:15.1172"), "ITRF2000"), (earthFixed.Epoch, earthFixed.Metadata.FrameName));
        Assert.Equal(new(3000, 18.77, 1, 18.77, 2.5), earthFixed.Spacecraft);

        var burning = Published<ParameterMessage>("OPMExample2.txt");
        Assert.Equal(
            new(41399.5123, 0.020842611, 0.117746, 17.604721, 218.242943, 41.922339, false, 398600.4415), burning.Elements);
        Assert.Equal(
            [(132.6, -18.418, "J2000", new(-0.023257, 0.0168316, -0.00893444)),
                (0, -1.469, "RTN", new Vec3(0.001015, -0.001873, 0))],
            burning.Manoeuvres.Select(burn => (burn.Duration, burn.DeltaMass, burn.FrameName, burn.DeltaV)));

        var xml = Published<ParameterMessage>("OPMExample3.xml");
        Assert.Equal((earthFixed.State, earthFixed.Epoch), (xml.State, xml.Metadata.FrameEpoch));
        Assert.Equal(("ITRF1997", 0.991), (xml.Covariance!.FrameName, xml.Covariance.LowerTriangle[20]));

        var uncertain = Published<ParameterMessage>("OPMExample4.txt");
        Assert.Equal(-3.349365033922630e-07, uncertain.Covariance!.LowerTriangle[6]);
        Assert.Equal("2020-01-29T13:30:00", uncertain.UserDefined["OBJ1_TIME_LASTOB_START"]);
    }

    [SkippableTheory]
    [InlineData("OEMExample1.txt", 3, 12, 3, 2789.619, 0.88535)]
    [InlineData("OEMExample3.xml", 1, 4, 1, 2789.6, 1.64)]
    [InlineData("ISS.OEM_J2K_EPH.txt", 1, 5822, 0, -4986.025943021530, -1.72829272006621)]
    [InlineData("DemoLEO-1.oem", 1, 577, 0, 1173.563755, 3.833536629662883e+00)]
    [InlineData("MEO_60s.oem", 1, 61, 0, 286.5691508757101, 6.514152884233598e-01)]
    public void Published_ephemerides_are_read_whole(
        string name, int segments, int states, int covariances, double firstX, double lastZDot)
    {
        var message = Published<EphemerisMessage>(name);
        Assert.Equal(
            (segments, states, covariances, firstX, lastZDot),
            (message.Segments.Count, message.Segments.Sum(s => s.Points.Count), message.Segments.Sum(s => s.Covariances.Count),
                FirstState(message).Position.X, message.Segments[^1].Points[^1].State.Velocity.Z));
        Assert.Empty(message.Warnings);
    }

    private static string Refusal(string text) => Assert.Throws<InputException>(() => Parse(text)).Message;
}
