using Picard.Simulation.Flights;
using Picard.Simulation.Links;
using Picard.Testing;

namespace Picard.Simulator.Tests.Scenarios;

public class ShippedScenarioTests
{
    public static TheoryData<string> Names =>
        [.. Directory.GetFiles(Files.InRepository("config/scenarios"), "*.toml")
            .Select(path => Path.GetFileNameWithoutExtension(path))];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task The_flight_passes_and_matches_its_snapshot_to_the_last_bit(string name)
    {
        FlightResult flight = Bench.Fly(Bench.Shipped(name));

        Assert.True(flight.Passed, flight.ToString());
        await Snapshot.Flight(flight).UseDirectory("Snapshots").UseFileName(name);
    }

    [Theory]
    [InlineData("leo-rendezvous")]
    [InlineData("debris-rendezvous")]
    [InlineData("leo-to-geo")]
    public void The_work_promised_is_at_most_twice_the_most_that_is_done(string name)
    {
        FlightResult flight = Bench.Shipped(name).Fly();

        Assert.InRange(flight.WorkBound, flight.PeakWork, 2 * flight.PeakWork);
    }

    // The flights above are of flight software that is sized for each, and picard-flight is far larger unless told otherwise.
    [Theory]
    [InlineData("fault-bit-flip")]
    [InlineData("fault-restart")]
    public void The_hash_does_not_depend_on_the_size_of_the_flight_computer(string name)
    {
        Scenario scenario = Bench.Shipped(name);
        using Connection large = new FlightSetup().Open(FlightBuild.Default);

        Assert.Equal(scenario.Fly().TelemetrySha256, Flight.Fly(scenario, new(), new(large, scenario, null)).TelemetrySha256);
    }

    [Fact]
    public void An_example_flies_by_name_just_as_its_file_does()
    {
        using var bench = new Bench();
        Assert.Equal(0, Bench.Call("run", "ideal", "--out", bench["built-in"]).Code);
        Assert.Equal(0, Bench.Call("run", Files.InRepository("config/scenarios/ideal.toml"), "--out", bench["file"]).Code);

        Assert.Equal(File.ReadAllText(bench["file/summary.json"]), File.ReadAllText(bench["built-in/summary.json"]));
    }

    [Fact]
    public void Writing_the_examples_gives_every_file_and_spares_one_that_was_edited()
    {
        using var bench = new Bench();
        Assert.Contains("leo-to-geo", Bench.Call("examples", "--out", bench["copies"]).Out);
        Assert.Equal(
            Directory.GetFiles(Files.InRepository("config/scenarios")).Length, Directory.GetFiles(bench["copies"]).Length);

        bench.Write("# mine", "copies/ideal.toml");
        Assert.Equal(2, Bench.Call("examples", "--out", bench["copies"]).Code);
        Assert.Equal("# mine", File.ReadAllText(bench["copies/ideal.toml"]));
    }
}
