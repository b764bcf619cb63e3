using Picard.Onboard.Guidance;
using Picard.Onboard.Link;
using Picard.Onboard.Memory;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;
using static Picard.Onboard.Tests.Guidance.Station;

namespace Picard.Onboard.Tests.Link;

public class LegPacketTests
{
    private static readonly CycleSettings Settings = new(1, Impulsive) { Safety = new() { KeepOut = 0.2, FreeDrift = 6000 } };

    private readonly LinkClient client = new(new Cable(new(2, 4)));
    private readonly GuidanceCycle direct = new(Settings, J2, Capacity.For(4, 2));

    public LegPacketTests() => Assert.True(client.StartUp(Settings, J2, out _));

    [Fact]
    public void The_chosen_burns_are_those_of_a_cycle_that_is_called_directly()
    {
        Mission leg = Leg(new(0, -1, 0), 9000) with { AutoBurns = true };
        direct.Start(leg);
        Ask(client.Commands.Mission(leg));
        Steps(Behind(5), until: 5);
        var expected = new PlannedBurn[16];
        int count = direct.CopyBurns(expected);

        Assert.InRange(count, 2, 16);
        Assert.All(Enumerable.Range(0, count), i => Assert.Equal(expected[i], Ask(client.Commands.ListBurn(i)).Burn));
        Assert.True(Ask(client.Commands.ListBurn(count)) is { Burn: null } beyond && beyond.Total == count);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_gate_opens_only_on_the_grounds_word(bool isGiven)
    {
        Mission drift = Leg(default, 3) with { Leg = LegKind.Drift };
        Mission next = Leg(new(0, -1, 0), 9000) with { AutoBurns = true, WaitsForGo = true };
        Assert.Contains("mission in flight", Ask(client.Commands.AddLeg(next)).Reason.ToString());
        Assert.Equal((Status.Ok, null), (direct.Start(drift), direct.AddLeg(next)));
        Ask(client.Commands.Mission(drift));
        Assert.Equal(Outcome.Done, Ask(client.Commands.AddLeg(next)).Outcome);
        if (isGiven) direct.Proceed();
        if (isGiven) Ask(client.Commands.Proceed());

        Assert.Equal(isGiven ? 1 : 0, Steps(Behind(5), until: 8).LegIndex);
    }

    private Telemetry Steps(State chaser, int until)
    {
        Telemetry report = default;
        for (int time = 0; time < until; time++)
        {
            var known = new Navigation(time, TruthIntegrator.Fly(chaser, 0, time, J2), 1000)
            {
                Target = TruthIntegrator.Fly(Orbiter, 0, time, J2),
            };
            report = Ask(client.Commands.Step(time, known)).Telemetry;
            Assert.Equal(direct.Step(time, known), report);
        }

        return report;
    }

    private Reply Ask(ReadOnlySpan<byte> command)
    {
        Assert.Equal(Delivery.Answered, client.Ask(command, out Reply reply));
        return reply;
    }
}
