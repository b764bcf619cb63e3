using System.Text.RegularExpressions;
using Picard.Ground.Ccsds;
using Picard.Ground.ElementSets;
using Picard.Ground.Text;
using static Picard.Ground.Tests.Ccsds.Samples;
using static Picard.Ground.Tests.Time.EpochTests;

namespace Picard.Ground.Tests.ElementSets;

public class SetReadingTests
{
    internal const string Tle = """
        PROBE
        1 99001U 20000A   25120.25000000  .00000000  00000-0  20000-3 0    17
        2 99001  51.6400 229.1831 0007000  57.2958 143.2394 15.50000000    14
        """;

    private const string Kvn = """
        CCSDS_OMM_VERS = 2.0
        CREATION_DATE =
        ORIGINATOR =
        OBJECT_NAME = PROBE
        OBJECT_ID = 2020-000A
        CENTER_NAME = EARTH
        REF_FRAME = TEME
        TIME_SYSTEM = UTC
        MEAN_ELEMENT_THEORY = SGP/SGP4
        EPOCH = 2025-04-30T06:00:00.000000
        MEAN_MOTION = 15.5
        ECCENTRICITY = .0007
        INCLINATION = 51.64
        RA_OF_ASC_NODE = 229.1831
        ARG_OF_PERICENTER = 57.2958
        MEAN_ANOMALY = 143.2394
        EPHEMERIS_TYPE = 0
        NORAD_CAT_ID = 99001
        BSTAR = .2E-3
        USER_DEFINED_PERIOD = 92.9

        """;

    private const string Markup = """
        <ndm><omm id="CCSDS_OMM_VERS" version="2.0"><header><CREATION_DATE/><ORIGINATOR/></header><body><segment>
        <metadata><OBJECT_NAME>PROBE</OBJECT_NAME><OBJECT_ID>2020-000A</OBJECT_ID><CENTER_NAME>EARTH</CENTER_NAME>
        <REF_FRAME>TEME</REF_FRAME><TIME_SYSTEM>UTC</TIME_SYSTEM><MEAN_ELEMENT_THEORY>SGP4</MEAN_ELEMENT_THEORY></metadata>
        <data><meanElements><EPOCH>2025-04-30T06:00:00</EPOCH><MEAN_MOTION units="rev/day">15.5</MEAN_MOTION>
        <ECCENTRICITY>.0007</ECCENTRICITY><INCLINATION>51.64</INCLINATION><RA_OF_ASC_NODE>229.1831</RA_OF_ASC_NODE>
        <ARG_OF_PERICENTER>57.2958</ARG_OF_PERICENTER><MEAN_ANOMALY>143.2394</MEAN_ANOMALY></meanElements>
        <tleParameters><NORAD_CAT_ID>99001</NORAD_CAT_ID><BSTAR>.0002</BSTAR></tleParameters></data></segment></body></omm></ndm>
        """;

    private const string Json = """
        [{"OBJECT_NAME":"PROBE","OBJECT_ID":"2020-000A","EPOCH":"2025-04-30T06:00:00","MEAN_MOTION":15.5,"ECCENTRICITY":"0.0007",
        "INCLINATION":51.64,"RA_OF_ASC_NODE":229.1831,"ARG_OF_PERICENTER":57.2958,"MEAN_ANOMALY":143.2394,"NORAD_CAT_ID":99001,
        "BSTAR":2e-4,"DECAY_DATE":null}]
        """;

    private const string Csv = """
        OBJECT_NAME,OBJECT_ID,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,NORAD_CAT_ID,BSTAR
        PROBE,2020-000A,2025-04-30T06:00:00,15.5,.0007,51.64,229.1831,57.2958,143.2394,99001,.2E-3

        """;

    private static readonly MeanElements Wanted =
        new(Utc("2025-04-30T06:00:00"), 15.5, 0.0007, 51.64, 229.1831, 57.2958, 143.2394, 2e-4) { Number = 99001 };

    public static TheoryData<string> Forms => [Tle, Kvn, Markup, Json, Csv];

    [Theory]
    [MemberData(nameof(Forms))]
    public void Every_form_gives_the_same_elements_and_is_written_as_an_omm(string text)
    {
        var set = Assert.IsType<ElementMessage>(Parse(text));
        Assert.Equal((Wanted, "PROBE", "2020-000A"), (set.Elements, set.Metadata.ObjectName, set.Metadata.ObjectId));
        Assert.Empty(set.Warnings);
        Assert.Equal(Wanted, ((ElementMessage)Parse(Written(set))).Elements);
    }

    [Fact]
    public void A_tle_reads_the_same_however_it_was_pasted() => Assert.All(
        [
            Tle[6..], "0 " + Tle, Regex.Replace(Tle, " +", " "), Regex.Replace(Tle, " +", "\t"), Tle.Replace(' ', '\u00A0'),
            Tle.Replace("\n", "  \r\n\r\n   "), Tle.ToLowerInvariant(), $"```\n{Tle}\n```", Tle + "  0.0 1440.0",
            Tle.Replace('\n', '\r'),
        ],
        text => Assert.Equal(Wanted, ((ElementMessage)Parse(text)).Elements));

    [Fact]
    public void A_catalogues_keys_may_be_in_any_case() => Assert.All(
        [Json, Csv], text => Assert.Equal(Wanted, ((ElementMessage)Parse(text.Replace("MEAN_", "mean_"))).Elements));

    [Fact]
    public void A_table_of_states_with_a_column_of_mean_motions_is_no_omm() => Assert.Equal(
        "ok", Cli.Tool.On("propagate", "mean_motion,rx,ry,rz,vx,vy,vz,tof\n15,7000,0,0,0,7.5,0,60\n").Rows[0]["status"]);

    [Fact]
    public void Signs_exponents_and_lettered_numbers_are_read()
    {
        var set = (ElementMessage)Parse(
            "1 T0002U          99  5.50000000 -.00001000  12345+1 -11606-4 0    1\n"
            + "2 T0002   0.0000   0.0000 0000000   0.0000   0.0000  1.0000000012345");
        Assert.Equal(
            (270002, Utc("1999-01-05T12:00:00"), -1e-5, 1.2345, -1.1606e-5, 1.0),
            (set.Elements.Number, set.Epoch, set.Elements.MotionRate, set.Elements.MotionCurvature, set.Elements.DragTerm,
                set.Elements.RevolutionsPerDay));
        Assert.Contains("no checksum", Assert.Single(set.Warnings));
    }

    [Fact]
    public void Of_one_objects_sets_the_latest_is_used_with_a_warning()
    {
        var set = (ElementMessage)Parse(Kvn + Kvn.Replace("04-30", "04-29"));
        Assert.Equal(Wanted, set.Elements);
        Assert.Contains("of its 2 element sets", Assert.Single(set.Warnings));
    }

    [Theory]
    [InlineData(Tle, "51.6400", "51.6500", "sample:3: the checksum is 4, but the line adds up to 5")]
    [InlineData(Tle, "15.50000000    14", "15.5", "sample:3: not line 2")]
    [InlineData(Tle, "2 99001  51.6400", "2 99002  51.6300", "different catalogue numbers")]
    [InlineData(Tle, "25120.25000000", "25400.15000000", "no day 400")]
    [InlineData(Tle, "0    17", "4    11", "SGP4-XP")]
    [InlineData(Tle, "\n2 ", "\n# ", "cut short")]
    [InlineData(Kvn, "SGP/SGP4", "DSST", "sample:9: MEAN_ELEMENT_THEORY 'DSST' is not supported")]
    [InlineData(Kvn, "TEME", "EME2000", "REF_FRAME 'EME2000' is not supported")]
    [InlineData(Kvn, "BSTAR", "COMMENT", "BSTAR is missing")]
    [InlineData(Kvn, ".0007", "7000", "the eccentricity must be")]
    [InlineData(Csv, ".2E-3\n", ".2E-3\nOTHER,,2025-04-30,15,0,0,0,0,0,7,0\n", "several objects, 'PROBE' and 'OTHER'")]
    [InlineData(Csv, "MEAN_MOTION", "n", "sample:1: the header has no column MEAN_MOTION")]
    [InlineData(Csv, "RA_OF_ASC_NODE", "RAAN", "sample:1: the header has no column RA_OF_ASC_NODE")]
    [InlineData(Csv, "\nPROBE,", "\n# ", "no element set under it")]
    [InlineData(Csv, "4,99001,.2E-3\n", "", "sample:2: the file seems cut short")]
    [InlineData(Json, "}]", "}", "not valid JSON")]
    [InlineData(Json, "MEAN_MOTION", "n", "MEAN_MOTION is missing")]
    [InlineData(Json, "DECAY_DATE", "bstar", "has the key BSTAR twice")]
    [InlineData(Json, Json, "[ ]", "holds no element set")]
    [InlineData(Json, Json, " \n", "the file is empty")]
    public void A_faulty_set_is_refused_with_its_cause(string text, string old, string faulty, string error) =>
        Assert.Contains(error, Assert.Throws<InputException>(() => Parse(text.Replace(old, faulty))).Message);

    [Theory]
    [MemberData(nameof(Forms))]
    public void Damage_gives_a_finite_state_or_a_clean_error(string text) => Assert.All(Damage.Of(text, 800), damaged =>
    {
        Exception? error =
            Record.Exception(() => Assert.True(Parse(Written(Parse(damaged))).Lookup(Wanted.Epoch).State.IsFinite));
        Assert.True(error is null or InputException, $"{error}\n{damaged}");
    });
}
