using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Simulator.Tests.Flights;

/// <summary>Short missions of legs, from a scenario's text to the truth.</summary>
public sealed class LegFlightTests : IDisposable
{
    private const string Approach = """
        version = 1
        [truth]
        gravity = "j2"
        [chaser]
        semi_major_axis = 6798
        mass_kg = 500
        [target]
        semi_major_axis = 6798
        true_anomaly_deg = 0.001
        [plan]
        kind = "hold"
        offset_m = [0, -118.6, 0]
        arrival_s = 60
        [[legs]]
        kind = "approach"
        wait_for_go = true
        arrival_s = 560
        offset_m = [0, -30, 0]
        [safety]
        keep_out_m = 80
        [engine]
        thrust_n = 100

        """;

    private readonly Bench bench = new();

    public void Dispose() => bench.Dispose();

    [Fact]
    public void A_gate_holds_the_chaser_until_the_word_that_a_restart_has_delayed()
    {
        FlightResult flight = Fly(Approach, new(190, EventKind.Restart) { Duration = 20 }, new(200, EventKind.Go));

        Assert.True(flight.Passed, flight.ToString());
        Assert.Equal(-0.1186, Relative(flight, 210).Position.Y, 0.02);
        Assert.InRange(flight.EndTime, 710, 780);
        Assert.Equal(0.03, flight.ClosestRange!.Value, 0.002);
    }

    [Fact]
    public void An_abort_in_the_corridor_flies_an_escape()
    {
        const string Aborted = Approach + "[expect]\nending = \"aborted\"\n";
        FlightResult flight = Fly(Aborted, new(0, EventKind.Go), new(450, EventKind.Abort));

        Assert.True(flight.Passed, flight.ToString());
        Assert.Contains(flight.Burns, burn => burn.Kind == BurnKind.Escape && burn.Start >= 450);
    }

    [Fact]
    public void A_corridor_that_is_cleared_long_after_a_corruption_and_a_cold_start_may_be_flown()
    {
        FlightResult flight = Fly(
            Approach, new(5, EventKind.BitFlip), new(30, EventKind.Restart) { Duration = 2 }, new(1600, EventKind.Go));

        Assert.Contains(flight.Telemetry, cycle => cycle.Burn == BurnKind.Escape);
        Assert.True(flight.Passed, flight.ToString());
    }

    [Fact]
    public void An_aim_with_a_relative_velocity_is_met_at_that_velocity()
    {
        const string Moving = "arrival_s = 300\noffset_m = [0, -500, 0]\nrelative_velocity_m_s = [0, 0, 1]";
        FlightResult flight = Fly(Bench.Hop.Replace("arrival_s = 300", Moving));

        Assert.True(flight.Passed, flight.ToString());
        Assert.InRange(flight.Miss, 0, 1e-3);
        Assert.Equal(0, (Relative(flight, flight.EndTime).Velocity - 1e-3 * Vec3.UnitZ).Length, 2e-5);
    }

    private static State Relative(FlightResult flight, double time) =>
        new RicFrame(flight.TargetAt(time)!.Value).ToRelative(flight.ChaserAt(time));

    private FlightResult Fly(string text, params TimelineEvent[] events) => (bench.Read(text) with { Events = events }).Fly();
}
