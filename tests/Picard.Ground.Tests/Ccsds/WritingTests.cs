using System.Text.RegularExpressions;
using Picard.Ground.Ccsds;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using static Picard.Ground.Tests.Ccsds.Samples;

namespace Picard.Ground.Tests.Ccsds;

public class WritingTests
{
    private static readonly ParameterMessage Chaser = (ParameterMessage)Parse(Opm);

    [Fact]
    public void Every_part_of_a_message_reads_back()
    {
        foreach (string text in new[] { Oem, Xml, Opm + Burn("12:10:00", "RTN") + "USER_DEFINED_A = b c" })
            ReadsBack(Parse(text));
    }

    [SkippableFact]
    public void Published_messages_read_back()
    {
        foreach (string path in Directory.GetFiles(Files.Shared("data/ccsds")))
            ReadsBack(OrbitMessage.Read(path));
    }

    [Fact]
    public void Any_number_reads_back_exactly_and_computed_ones_keep_to_sixteen_digits()
    {
        var random = new Random(3);
        double Any() =>
            (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(4) == 0 ? random.Next(-300, 300) : random.Next(-6, 18));
        State AnyState() => new(new(Any(), Any(), Any()), new(Any(), 0, 1));
        var states = Enumerable.Range(0, 3000).Select(i => (Chaser.Epoch.AddSeconds(i * 0.123456789), AnyState())).ToArray();
        EphemerisSegment exact = new(Chaser.Metadata, [.. states.Select(row => new EphemerisPoint(row.Item1, row.Item2))]);
        EphemerisSegment computed = EphemerisSegment.Computed(Chaser.Metadata, states);

        foreach (EphemerisSegment segment in new[] { exact, computed })
            Assert.Equal(segment.Points,
                ((EphemerisMessage)Parse(Written(new EphemerisMessage(Chaser.Header, [segment])))).Segments[0].Points);
        string text = Written(new EphemerisMessage(Chaser.Header, [computed]));
        foreach (string row in text.Split('\n').Where(line => line.StartsWith('2')))
        {
            Assert.All(row.Split(' ')[1..], number => Assert.Matches(@"^-?(\d+\.\d+|\d\.\d+E[-+]\d+)$", number));
            Assert.All(row.Split(' ')[1..], number => Assert.InRange(number.Split('E')[0].Count(char.IsDigit), 2, 16));
        }
    }

    [Fact]
    public void Keywords_come_in_the_standards_order() => Assert.Equal(
        "CCSDS_OPM_VERS COMMENT CREATION_DATE ORIGINATOR OBJECT_NAME OBJECT_ID CENTER_NAME REF_FRAME TIME_SYSTEM EPOCH X Y Z "
        + "X_DOT Y_DOT Z_DOT MASS MAN_EPOCH_IGNITION MAN_DURATION MAN_DELTA_MASS MAN_REF_FRAME MAN_DV_1 MAN_DV_2 MAN_DV_3",
        string.Join(' ', Regex.Matches(Written(Parse(Opm + Burn("12:10:00", "RTN"))), @"(?m)^\w+").Select(match => match.Value)));

    [Fact]
    public void A_name_or_a_comment_stays_text_on_short_ascii_lines()
    {
        string text =
            Written(Chaser with { Metadata = Chaser.Metadata with { ObjectName = "\u00e9\nX = 1" }, Comments = [new('c', 600)] });
        Assert.All(text.Split('\n'), line => Assert.Matches("^[ -~]{0,254}$", line));
        Assert.Equal(("? X = 1", Chaser.State), (Parse(text).First.Metadata.ObjectName, FirstState(Parse(text))));
    }

    [Fact]
    public void What_would_not_conform_is_not_written()
    {
        Assert.Throws<ArgumentException>(() => Written(Chaser with { State = new(new(double.NaN, 0, 0), Vec3.Zero) }));
        Assert.Throws<ArgumentException>(
            () => Written((ParameterMessage)Parse(Opm + Burn("12:10:00", "RTN")) with { Spacecraft = default }));
        Assert.Throws<ArgumentException>(() => Written(Chaser with { Header = Chaser.Header with { Version = 4 } }));
        EphemerisPoint point = new(Chaser.Epoch, Chaser.State);
        Assert.Throws<ArgumentException>(
            () => Written(new EphemerisMessage(Chaser.Header, [new(Chaser.Metadata, [point, point])])));
    }

    [Theory]
    [InlineData("LINEAR", 1)]
    [InlineData("LAGRANGE", 7)]
    public void A_method_of_interpolation_is_never_written_without_its_degree(string method, int degree) => Assert.Contains(
        $"INTERPOLATION_DEGREE = {degree}\n",
        Written(Parse(Oem.Replace("INTERPOLATION_DEGREE = 1", "").Replace("LINEAR", method))));

    private static void ReadsBack(OrbitMessage message) => Assert.Equal(Parts(message), Parts(Parse(Written(message))));

    // Every value in a message, in order, found without the writer.
    private static IEnumerable<object?> Parts(object? part) => part switch
    {
        null or string or ValueType => [part],
        System.Collections.IEnumerable list => list.Cast<object>().SelectMany(Parts),
        _ => part.GetType().GetProperties().SelectMany(property => Parts(property.GetValue(part))),
    };
}
