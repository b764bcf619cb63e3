using System.Globalization;
using Picard.Ground.Ccsds;
using Picard.Ground.ElementSets;
using Picard.Ground.Frames;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Xunit.Abstractions;
using static Picard.Ground.Tests.Ccsds.Samples;
using static Picard.Ground.Tests.ElementSets.SetReadingTests;
using static Picard.Ground.Tests.Time.EpochTests;

namespace Picard.Ground.Tests.ElementSets;

public class Sgp4Tests(ITestOutputHelper output)
{
    private const string Molniya = """
        1 99001U 20000A   25120.25000000  .00000000  00000-0  10000-4 0    17
        2 99001  63.2000 229.1831 7200000  57.2958 143.2394  2.00600000    18
        """;

    [SkippableFact]
    public void Every_state_of_the_published_verification_is_reproduced()
    {
        // The sets that were edited to provoke errors have stale checksums. One is beyond what the reader takes as an orbit.
        string[][] sets = [.. File.ReadLines(Files.Shared("data/reference/SGP4-VER.TLE"))
            .Where(line => line[0] != '#').Select(line => line[..68]).Chunk(2)];
        string[] runs = File.ReadAllText(Files.Shared("data/reference/tcppver.out")).Split(" xx")[1..];
        (double position, double velocity, int count) = (0, 0, 0);
        foreach ((string[] lines, string run) in sets.Zip(runs).Where(pair => !pair.First[0].Contains("33334")))
        {
            var theory = new Sgp4(((ElementMessage)Parse(string.Join('\n', lines))).Elements);
            foreach (string[] words in run.Split('\n').Select(row => row.Split(' ', StringSplitOptions.RemoveEmptyEntries)))
            {
                if (words.Length < 7) continue;
                double[] n = [.. words[..7].Select(word => double.Parse(word, CultureInfo.InvariantCulture))];
                Assert.Null(theory.At(n[0], out State state));
                (position, count) = (Math.Max(position, (state.Position - new Vec3(n[1], n[2], n[3])).Length), count + 1);
                velocity = Math.Max(velocity, (state.Velocity - new Vec3(n[4], n[5], n[6])).Length);
            }
        }

        output.WriteLine($"{count} states: {position} km, {velocity} km/s");
        Assert.InRange(count, 660, 700);
        Assert.InRange(position, 0, 1e-5);
        Assert.InRange(velocity, 0, 1e-8);
    }

    // The expected positions are from the sgp4 package and ERFA.
    [Theory]
    [InlineData(Tle, -6071.964745, -2841.955279, -1112.535138)]
    [InlineData(Molniya, -11987.588985, -1999.33788, -15062.565514)]
    public void A_set_gives_its_state_in_the_gcrf(string text, double x, double y, double z)
    {
        Epoch epoch = Utc("2025-05-03T12:00:00");
        var flight = new MessageFlight(GravityField.Egm96(2), EarthOrientation.Fixed(epoch)) { Warn = Assert.Fail };
        Assert.InRange((flight.StateAt(Parse(text), epoch).Position - new Vec3(x, y, z)).Length, 0, 1e-5);
    }

    [Fact]
    public void A_stale_set_gets_a_warning_and_a_decayed_one_no_state()
    {
        var set = (ElementMessage)Parse(Tle);
        Assert.Null(set.Lookup(set.Epoch.AddSeconds(-13 * 86400)).Caution);
        Assert.Contains("15 days from its epoch", set.Lookup(set.Epoch.AddSeconds(15 * 86400)).Caution);
        Assert.Contains("ten years", Assert.Throws<InputException>(() => set.StateAt(Utc("2040-01-01"))).Message);

        // It comes down within days, and no later date may bring it back.
        var falling = new Sgp4(set.Elements with { RevolutionsPerDay = 16.3, DragTerm = 0.01 });
        Assert.Null(falling.At(60, out _));
        Assert.All(Enumerable.Range(10, 1000), day => Assert.NotNull(falling.At(1440 * day, out _)));
    }

    [Fact]
    public void Any_elements_give_a_finite_state_above_the_ground_or_a_reason()
    {
        var random = new Random(5);
        double Pick(params double[] values) => values[random.Next(values.Length)];
        int states = 0;
        for (int i = 0; i < 3000; i++)
        {
            var elements = new MeanElements(
                Utc("2025-01-01"), Pick(1e-3, 0.1, 1, 2.005, 6.4, 15, 20),
                    Pick(0, 1e-5, 0.5, 0.72, 0.999999, random.NextDouble()),
                Pick(0, 180, 63.4, 180 * random.NextDouble()), 360 * random.NextDouble(), 360 * random.NextDouble(),
                360 * random.NextDouble(), Pick(0, 1e-4, -1, 1000));
            if (new Sgp4(elements).At(Pick(0, -1e4, 720, 1e5), out State state) is not null) continue;
            Assert.True(state.IsFinite && state.Position.Length >= 6378, $"{elements}");
            states++;
        }

        Assert.InRange(states, 500, 2900);
    }
}
