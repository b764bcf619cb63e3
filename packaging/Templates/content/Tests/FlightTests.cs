using MyMission.Flight;
using Picard.Simulation;
using Picard.Testing;

namespace MyMission.Tests;

public sealed class FlightTests
{
    private static readonly FlightSetup Mine = new() { Program = _ => new FlightProgram() };

    public static Scenario Rendezvous => Scenario.Load(Path.Combine(AppContext.BaseDirectory, "rendezvous.toml"));

    // Without the tolerances, the snapshot pins every bit.
    [Fact]
    public Task The_rendezvous_matches_its_snapshot() => Snapshot.Flight(Rendezvous.Fly(Mine), within: new Tolerances());

    [Fact]
    public void Dispersed_runs_all_arrive()
    {
        CampaignResult campaign = Rendezvous.FlyCampaign(8, Mine);

        Assert.True(campaign.Passed, campaign.ToString());
    }

    [Fact]
    public void The_program_aborts_rather_than_overspend()
    {
        CampaignResult campaign = Rendezvous.FlyCampaign(2, new() { Program = _ => new FlightProgram(budget: 0.010) });

        Assert.All(campaign.Runs, run => Assert.True(run is { Ending: Ending.Aborted, DeltaV: < 0.0105 }, campaign.ToString()));
    }
}
