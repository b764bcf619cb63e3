using Picard.Ground.Ccsds;
using Picard.Ground.Tests.Cli;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation;

namespace Picard.Ground.Tests.Messages;

public sealed class PlanCommandTests : IDisposable
{
    private const string World = "--degree 4 --ut1-utc=0.07 --pole=0.10,0.38";
    private const string Aim = "--arrive 2026-03-01T18:00:00 --offset-m=0,-3000,0 --keep-out-m 200 --free-drift-s 10000";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    private string Opm => Path.Combine(scratch.Folder, "plan.opm");

    private string Toml => Path.Combine(scratch.Folder, "deeper", "plan.toml");

    [Fact]
    public void The_OPM_flies_to_the_aim_and_the_scenario_flies_for_the_same_delta_v()
    {
        const string Forces = $"{World} --forces sun,moon,drag --f107 150 --ballistic 0.005 --target-ballistic 0.01";
        Tool plan = Plan($"{Forces} {Aim} --no-burns 2026-03-01T12:00:00,2026-03-01T13:00:00");
        Assert.True(plan.Exit == 0, plan.Error);
        double planned = 1000 * plan.Rows.Sum(burn => burn.Number("dv"));

        State own = End(Opm, Forces.Replace(" --target-ballistic 0.01", ""), 21_601);
        State other = End(Tool.Example("target.xml"), Forces.Replace("0.005 --target-ballistic ", ""), 21_601);
        State relative = new RicFrame(other).ToRelative(own);
        Assert.InRange((relative.Position - new Vec3(0, -3, 0)).Length, 0, 0.002);
        Assert.InRange(relative.Velocity.Length, 0, 1e-5);
        Assert.All(plan.Rows, burn => Assert.InRange(burn.Number("time"), 3600, 21_660));

        FlightResult flown = Scenario.Load(Toml).Fly();
        Assert.True(flown.Passed);
        Assert.InRange(1000 * flown.DeltaV, 0.99 * planned, 1.01 * planned);
    }

    [Fact]
    public void A_whole_approach_is_planned_and_its_OPM_and_its_scenario_end_at_the_last_aim()
    {
        const string Legs = "--then transfer,5000,0,-350,0 --then hold,300 --then gate --then approach,1800,0,-30,0";
        Tool plan = Plan($"{World} {Aim} {Legs} --thrust-n 200 --slew-rate-deg-s 3 --settling-time-s 2");
        Assert.True(plan.Exit == 0, plan.Error);

        State relative = new RicFrame(End(Tool.Example("target.xml"), World, 28_710)).ToRelative(End(Opm, World, 28_710));
        Assert.InRange((relative.Position - new Vec3(0, -0.03, 0)).Length, 0, 0.001);
        Assert.Equal((1, 4), (plan.Rows[0].Number("leg"), plan.Rows[^1].Number("leg")));

        FlightResult flown = Scenario.Load(Toml).Fly();
        Assert.True(flown.Passed, flown.ToString());
        Assert.True(flown.Scenario.Plan.Legs[2].WaitsForGo);
        Assert.Equal(Math.PI / 60, flown.Scenario.Settings.Engine.SlewRate, 1e-15);
        Assert.Equal(1, flown.DeltaV / plan.Rows.Sum(burn => burn.Number("dv")), 0.02);
    }

    [Fact]
    public void A_name_stays_text_in_the_scenario()
    {
        string named = File.ReadAllText(Tool.Example("chaser.opm")).Replace("= CHASER", "= A\" \\ # [plan]");

        Assert.Equal(0, Plan($"{World} {Aim}", scratch.Write("named.opm", named)).Exit);
        Assert.StartsWith("A\" \\ # [plan] to ", Scenario.Load(Toml).Name);
    }

    [Fact]
    public void A_transfers_OPM_says_when_to_arrive_and_a_plain_one_does_not()
    {
        string transfer = scratch["transfer.opm"], aim = Aim[Aim.IndexOf("--offset", StringComparison.Ordinal)..];
        string[] window = $"{World} --depart 2026-03-01T12:10:00 --arrive 2026-03-01T14:30:00".Split(' ');
        Assert.Equal(0,
            Tool.Run(["transfer", Tool.Example("chaser.opm"), Tool.Example("target.xml"), .. window, "--out", transfer]).Exit);

        Assert.Equal(8400, Plan($"{World} {aim}", transfer).Rows[^1].Number("time"), 60.0);
        Assert.Contains("--arrive", Plan($"{World} {aim}").Error);
    }

    [Theory]
    [InlineData("--propellant-kg 0.01", 1, "propellant")]
    [InlineData("--thrust-n 1", 1, "too weak")]
    [InlineData("--then hold,-5", 2, "is not a leg")]
    [InlineData("--then hold,60 --then gate", 2, "the leg that it opens")]
    [InlineData("--then approach,60,0,-30,0", 2, "leg 2: The approach is too short")]
    [InlineData("--box-m=5,5,5", 2, "needs --then hold")]
    [InlineData("--then transfer,3000,0,-100,0", 1, "in leg 2")]
    [InlineData("--keep-out-axes-m=1,2,3", 2, "cannot go with")]
    [InlineData("--keep-out-axes-m=1,2", 2, "three numbers")]
    [InlineData("--no-burns 2026-03-01T13:00:00", 2, "two epochs")]
    [InlineData("--start 2026-03-01T19:00:00", 2, "after the start")]
    public void What_cannot_be_planned_is_explained_and_nothing_is_written(string option, int exit, string cause)
    {
        Tool plan = Plan($"{World} {Aim} {option}");

        Assert.Contains(cause, plan.Error);
        Assert.Equal((exit, false, false), (plan.Exit, File.Exists(Opm), File.Exists(Toml)));
    }

    private Tool Plan(string options, string? chaser = null) => Tool.Run(
    [
        "plan", chaser ?? Tool.Example("chaser.opm"), Tool.Example("target.xml"), .. options.Split(' '),
        "--out", Opm, "--scenario", Toml,
    ]);

    private State End(string message, string options, int duration)
    {
        string path = Path.Combine(scratch.Folder, "flown.oem");
        Assert.Equal(0, Tool.Run(["propagate", message, "--duration", $"{duration}", "--out", path, .. options.Split(' ')]).Exit);
        return ((EphemerisMessage)OrbitMessage.Read(path)).Segments[^1].Points[^1].State;
    }
}
