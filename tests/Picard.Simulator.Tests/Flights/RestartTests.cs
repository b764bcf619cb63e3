namespace Picard.Simulator.Tests.Flights;

public sealed class RestartTests : IDisposable
{
    private readonly Bench bench = new();

    public void Dispose() => bench.Dispose();

    [Fact]
    public void A_restart_in_the_middle_of_a_burn_costs_no_more_than_the_cycle_that_it_misses()
    {
        FlightResult plain = Fly(new TimelineEvent(20, EventKind.LostPackets));
        FlightResult restarted = Fly(new TimelineEvent(20, EventKind.Restart));

        Assert.InRange(20, plain.Burns[0].Start + 0.5, plain.Burns[0].End - 0.5);
        Assert.Equal(plain.Burns, restarted.Burns);
        Assert.Equal(plain.Miss, restarted.Miss);
    }

    [Fact]
    public void A_cold_restart_gets_what_is_left_of_the_mission_and_starts_the_burn_anew()
    {
        FlightResult flight = Fly(new TimelineEvent(20, EventKind.Restart) { IsCold = true });

        Assert.True(flight.Passed, flight.ToString());
        Assert.Equal(2, flight.Burns.Count(burn => burn.Kind == Onboard.Guidance.BurnKind.Departure));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_abort_that_is_sent_while_the_computer_is_down_is_obeyed_when_it_is_up(bool isCold)
    {
        FlightResult flight = Fly(new(100, EventKind.Restart) { Duration = 20, IsCold = isCold }, new(110, EventKind.Abort));

        Assert.Equal(Ending.Aborted, flight.Ending);
        Assert.DoesNotContain(flight.Burns, burn => burn.End > 100);
    }

    [Fact]
    public void The_grounds_word_has_a_lasting_jump_taken_up_at_once()
    {
        var jump = new TimelineEvent(100, EventKind.NavigationJump) { Duration = 1e3, Jump = new(new(0.05, 0, 0), default) };

        Assert.True(DoubtEnds(Fly(jump, new(103, EventKind.AcceptNavigation))) < DoubtEnds(Fly(jump)));

        static double DoubtEnds(FlightResult flight) =>
            flight.Telemetry.Last(cycle => cycle.Refusals.HasFlag(Onboard.Guidance.Refusals.DoubtfulNavigation)).Time;
    }

    // With no sparse cycles, an event adds none.
    private FlightResult Fly(params TimelineEvent[] events) =>
        (bench.Read(Bench.Hop) with { CoastPeriod = 1, Events = events }).Fly();
}
