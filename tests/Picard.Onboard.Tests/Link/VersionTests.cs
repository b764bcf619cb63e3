using Picard.Onboard.Link;

namespace Picard.Onboard.Tests.Link;

public class VersionTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_reply_has_the_version_of_its_command(int version)
    {
        var bench = new Bench(version);
        Assert.All(Bench.StartUp(bench.Ground), command => Assert.Equal(version, bench.Send(command)[6]));
        Assert.Equal(version, bench.Send(bench.Ground.Step(0, Bench.AtStart))[6]);
    }

    [Fact]
    public void Both_versions_command_the_same_pulse()
    {
        (Bench first, Bench second) = (new Bench(1).Armed(), new Bench(2).Armed());
        var pulse = first.Ask(first.Ground.Step(0, Bench.AtStart)).Telemetry.Command;

        Assert.True(pulse.Fires);
        Assert.Equal(pulse, second.Ask(second.Ground.Step(0, Bench.AtStart)).Telemetry.Command);
    }

    [Fact]
    public void A_refusal_names_the_field_in_version_2()
    {
        Configuration wrong = Bench.Eager with { Settings = Bench.Eager.Settings with { Limits = new() { MaxDeltaV = -1 } } };

        Assert.StartsWith("Limits.MaxDeltaV (max_delta_v) must be above 0 km/s", Configured(2, wrong).Reply.Reason.ToString());
        Assert.Equal((Outcome.BadValue, ""), (Configured(1, wrong).Reply.Outcome, Configured(1, wrong).Reply.Reason.ToString()));
        Assert.Contains("epoch", Configured(2, Bench.Eager with { Forces = new() { Moon = true } }).Reply.Reason.ToString());
    }

    [Fact]
    public void Version_2_carries_the_forces_and_version_1_flies_under_gravity_alone()
    {
        static double Miss(int version, Configuration configuration)
        {
            Bench bench = Configured(version, configuration).Bench;
            bench.Ask(bench.Ground.Mission(Bench.DueNow, []));
            return bench.Ask(bench.Ground.Step(0, Bench.AtStart)).Telemetry.CoastMiss;
        }

        Configuration dragged = Bench.Eager with { Forces = new() { BallisticM2PerKg = 0.1, Sun = true, Epoch = 0 } };

        Assert.Equal(Miss(1, Bench.Eager), Miss(1, dragged));
        Assert.NotEqual(Miss(2, Bench.Eager), Miss(2, dragged));
    }

    private static (Bench Bench, Reply Reply) Configured(int version, Configuration configuration)
    {
        var bench = new Bench(version);
        foreach (byte[] packet in Bench.StartUp(bench.Ground)[..^2]) bench.Ask(packet);
        return (bench, bench.Ask(bench.Ground.Configure(configuration)));
    }
}
