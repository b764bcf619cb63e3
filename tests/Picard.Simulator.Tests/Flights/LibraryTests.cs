using Picard.Ground.Text;
using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Link;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Simulator.Tests.Flights;

/// <summary>The simulator as a user's test calls it, through its public members alone.</summary>
public sealed class LibraryTests
{
    private const double Mu = 398600.4415;

    private static readonly Scenario Built = new()
    {
        Forces = new(GravityField.Egm96(2), BodyRotation.Earth(0)),
        Chaser = new("Chaser", Circle(6778), Mass: 500),
        Target = new("Target", Circle(6779), Mass: 1),
        Settings = new(Period: 1, new Engine(Thrust: 1, ExhaustSpeed: 3, DryMass: 400)),
        Plan = new(Departure: 20, Arrival: 300, Corrections: [200]),
    };

    private static readonly Dictionary<string, Scenario> Broken = new()
    {
        ["Chaser.State"] = Built with { Chaser = Built.Chaser with { State = Circle(6000) } },
        ["Target.State"] = Built with { Target = Built.Target! with { State = Circle(double.NaN) } },
        ["Chaser.Mass"] = Built with { Chaser = Built.Chaser with { Mass = 0 } },
        ["no Target"] = Built with { Target = null },
        ["times must rise"] = Built with { Plan = Built.Plan with { Arrival = double.PositiveInfinity } },
        ["corrections"] = Built with { Plan = Built.Plan with { Corrections = [double.NaN] } },
        ["Period"] = Built with { Settings = Built.Settings with { Period = 0 } },
        ["CoastPeriod"] = Built with { CoastPeriod = double.NaN },
        ["gravity field"] = Built with { Forces = default },
        ["needs a Plan"] = Built with { Events = [new(1, EventKind.Retarget)] },
        ["event's time"] = Built with { Events = [new(double.NaN, EventKind.Abort)] },
        ["WanderTime"] = Built with { Sensors = new() { WanderTime = 0 } },
        ["engine's errors"] = Built with { EngineErrors = new() { SizeSigma = -1 } },
        ["LeastFaults"] = Built with { Dispersions = new() { LeastFaults = 2 } },
        ["PacketLoss"] = Built with { PacketLoss = 1 },
        ["Seed"] = Built with { Seed = -1 },
    };

    public static TheoryData<string> Causes => [.. Broken.Keys];

    [Fact]
    public void A_scenario_that_is_built_in_code_flies_to_a_typed_result()
    {
        FlightResult flight = Built.Fly();

        Assert.True(flight.Passed, flight.ToString());
        Assert.Equal((BurnKind.Departure, BurnKind.Arrival), (flight.Burns[0].Kind, flight.Burns[^1].Kind));
        Assert.Equal(flight.Miss, (flight.ChaserAt(flight.EndTime).Position - flight.TargetAt(flight.EndTime)?.Position)?.Length);
        Assert.Equal(500 * (1 - Math.Exp(-flight.DeltaV / 3)), flight.Propellant, 1e-9);
        Assert.Throws<ArgumentOutOfRangeException>(() => flight.ChaserAt(flight.EndTime + 1));
    }

    [Theory]
    [MemberData(nameof(Causes))]
    public void A_value_outside_its_range_is_named(string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Broken[cause].Fly()).Message);

    [Fact]
    public void A_wrong_setup_or_example_is_named()
    {
        Assert.Contains("Pace", Assert.Throws<InputException>(() => Built.Fly(new() { Pace = 0 })).Message);
        Assert.Contains("runs", Assert.Throws<InputException>(() => Built.FlyCampaign(0)).Message);
        Assert.Contains("did you mean ideal?", Assert.Throws<InputException>(() => Scenario.Example("idael")).Message);
        Assert.Throws<InputException>(() => Built.Fly(new() { Engine = _ => new Weak(double.NaN) }));
    }

    [Fact]
    public void An_engine_of_your_own_takes_as_much_longer_as_it_is_weaker()
    {
        FlightResult weak = Built.Fly(new() { Engine = _ => new Weak(0.8) });
        double commanded = weak.Telemetry.Sum(cycle => cycle.Command.Duration);

        Assert.Equal(0.8 * commanded / 3, weak.Propellant, 1e-9);
    }

    [Fact]
    public void A_force_of_your_own_acts_on_the_truth()
    {
        FlightResult pushed = (Built with { Forces = Built.Forces with { Extra = new Push() } }).Fly();

        Assert.Equal(0.5e-6 * 10 * 10, pushed.ChaserAt(10).Position.Z - Built.Fly().ChaserAt(10).Position.Z, 1e-8);
    }

    [Fact]
    public void A_campaign_makes_your_program_anew_for_each_run_and_any_run_can_be_flown_again()
    {
        using var scratch = new Scratch();
        Scenario scenario = Built with { Dispersions = new() { Position = 0.01 } };
        int made = 0;
        var setup = new FlightSetup
        {
            Program = _ =>
            {
                Interlocked.Increment(ref made);
                return new Forger(cycle => cycle);
            },
        };
        CampaignResult campaign = scenario.FlyCampaign(3, setup with { Threads = 2, Folder = scratch.Folder });

        Assert.Equal((true, 3), (campaign.Passed, made));
        Assert.Equal(campaign.Runs[2].TelemetrySha256, scenario.Dispersed(campaign.Runs[2].Seed).Fly(setup).TelemetrySha256);
        Assert.Equal(4, File.ReadAllLines(scratch["runs.csv"]).Length);
    }

    [Fact]
    public void A_program_that_throws_fails_its_run_of_a_campaign_alone()
    {
        CampaignResult campaign = Built.FlyCampaign(2, Forging(_ => throw new InvalidOperationException("mine")));

        Assert.All(campaign.Runs, run => Assert.Equal((null, "InvalidOperationException: mine"), (run.Ending, run.Failure)));
    }

    [Theory]
    [InlineData("completion")]
    [InlineData("safety rules")]
    [InlineData("allocated")]
    public void The_judge_fails_flight_software_that_lies(string subject)
    {
        FlightSetup setup = Forging(subject switch
        {
            // It never brakes, and says that it has.
            "completion" => cycle => cycle.Time < 290 ? cycle : new() { Time = cycle.Time, Phase = Phase.Complete },
            "safety rules" => cycle => cycle.Command.Fires ? cycle with { Burn = BurnKind.Correction, BurnIndex = 1 } : cycle,
            _ => cycle => cycle with { BurnIndex = cycle.BurnIndex + $"{cycle.Time}x".Count(char.IsWhiteSpace) },
        });
        FlightResult flight = (Built with { Expectations = null }).Fly(setup);

        Assert.Contains(flight.Findings, finding => finding.Subject == subject && !finding.Held);
    }

    // The program below fires on whatever it is told, as flight software with no screening does.
    [Fact]
    public void A_campaign_counts_an_impact_that_a_burn_on_bad_navigation_caused()
    {
        Vec3 ahead = Built.Fly().ChaserAt(300).Velocity.Unit();
        Scenario jumped = Built with
        {
            Settings = Built.Settings with { Engine = Built.Settings.Engine with { Thrust = double.PositiveInfinity } },
            Events = [new(299, EventKind.NavigationJump) { Duration = 4, Jump = new(Vec3.Zero, 0.3 * ahead) }],
        };
        CampaignResult campaign = jumped.FlyCampaign(1, new() { Program = _ => new Credulous() });

        Assert.Contains("1 impacts, or orbits left too low; 1 of them caused on bad navigation; 1 untrue", campaign.ToString());
    }

    private static State Circle(double radius) => new(new(radius, 0, 0), Math.Sqrt(Mu / radius) * new Vec3(0, 0.6, 0.8));

    private static FlightSetup Forging(Func<Telemetry, Telemetry> change) => new() { Program = _ => new Forger(change) };

    private sealed class Forger(Func<Telemetry, Telemetry> change) : IFlightProgram
    {
        public Telemetry Step(GuidanceCycle cycle, double time, in Navigation? navigation) =>
            change(cycle.Step(time, navigation));
    }

    private sealed class Credulous : IFlightProgram
    {
        public Telemetry Step(GuidanceCycle cycle, double time, in Navigation? navigation)
        {
            if (time != 300) return new() { Time = time, Phase = time < 300 ? Phase.Holding : Phase.Complete };

            Vec3 toGain = navigation!.Value.Target!.Value.Velocity - navigation.Value.State.Velocity;
            var pulse = new EngineCommand(time, 0, toGain.Unit(), toGain.Length);
            return new() { Time = time, Phase = Phase.Burning, Burn = BurnKind.Arrival, BurnIndex = 2, Command = pulse };
        }
    }

    private sealed class Weak(double share) : IEngine
    {
        public EngineResponse Respond(in EngineCommand pulse) => new(pulse.Direction, share);
    }

    private sealed class Push : IForce
    {
        public Vec3 Acceleration(double time, in State state) => new(0, 0, 1e-6);
    }
}
