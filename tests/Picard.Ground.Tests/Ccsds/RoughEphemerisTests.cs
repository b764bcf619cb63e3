using System.Globalization;
using Picard.Ground.Ccsds;
using Picard.Ground.Frames;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;
using Xunit.Abstractions;
using static Picard.Ground.Tests.Ccsds.Samples;

namespace Picard.Ground.Tests.Ccsds;

/// <summary>Ephemerides as they come: with burns, rounded, uneven, padded or cut. The truth is a Runge-Kutta flight.</summary>
public class RoughEphemerisTests(ITestOutputHelper output)
{
    private static readonly ParameterMessage Chaser = (ParameterMessage)Parse(Opm);
    private static readonly ForceModel Earth = new(GravityField.Egm96(4), new BodyRotation(0, BodyRotation.EarthRate));
    private static readonly Epoch Start = Chaser.Epoch;

    [Theory]
    [InlineData(null, 5)]
    [InlineData("LAGRANGE", 5)]
    [InlineData("HERMITE", 2)]
    public void No_polynomial_crosses_a_burn_inside_a_segment(string? method, int rowsAfter)
    {
        // As in NASA's ISS files: a row every 2 s through the burn, and every 240 s on each side.
        static State Truth(double t) => Enumerable.Range(0, 10).Select(k => 721.0 + 2 * k).Where(kick => kick < t).Append(t)
            .Aggregate(
                (Time: 0.0, Chaser.State), (at, next) => (next, Kicked(Coast(at.State, at.Time, next), next < t ? 5e-5 : 0)))
            .State;
        double[] times =
            [0, 240, 480, .. Enumerable.Range(0, 11).Select(k => 720.0 + 2 * k),
                .. Enumerable.Range(1, rowsAfter).Select(k => 740.0 + 240 * k)];
        EphemerisSegment segment = Segment(times, Truth) with { Interpolation = method };
        foreach (double time in new[] { 530, 690, 800, 920, 1100 }) Near(Truth(time), At(segment, time).State, 1e-3, 5e-6);
    }

    [Theory]
    [InlineData(1, null)]
    [InlineData(10, "HERMITE")]
    [InlineData(60, null)]
    [InlineData(60, "HERMITE")]
    [InlineData(120, null)]
    public void Rounded_rows_give_a_velocity_as_good_as_their_own(double step, string? method)
    {
        double[] times = [.. Enumerable.Range(0, 13).Select(k => k * step)];
        EphemerisSegment segment = Segment(times, t => Rounded(Coast(t))) with { Interpolation = method };
        for (double time = 0.3 * step; time < 12 * step; time += 0.45 * step)
        {
            (State state, string? caution) = At(segment, time);
            Near(Coast(time), state, 1.5e-3, 2e-6);
            Assert.DoesNotContain("may be off", caution ?? "");
        }
    }

    [Theory]
    [InlineData(60)]
    [InlineData(120)]
    [InlineData(180)]
    [InlineData(300)]
    public void At_no_epoch_does_the_slope_of_rounded_positions_win_or_rounding_pass_for_a_burn(double step)
    {
        ForceModel point = Earth with { Gravity = GravityField.PointMass(Earth.Gravity.Mu) };
        List<State> rows = [Chaser.State];
        while (rows.Count < 16) rows.Add(TruthIntegrator.Fly(rows[^1], 0, step, point));
        State Truth(double t) => TruthIntegrator.Fly(rows[(int)(t / step)], 0, t % step, point);
        EphemerisSegment segment = Segment([.. rows.Select((_, k) => k * step)], t => Rounded(Truth(t)));
        for (double time = 0.02 * step; time < 15 * step; time += 0.07 * step)
        {
            (State state, string? caution) = At(segment, time);
            Near(Truth(time), state, 1e-3, 1e-6);
            Assert.Null(caution);
        }
    }

    [Theory]
    [InlineData("F3", 6543.21987, 5e-4)]
    [InlineData("e6", 42164.123456, 5e-3)]
    [InlineData("F6", 0.4321987, 5e-7)]
    public void The_rounding_of_rows_is_read_from_their_digits(string format, double size, double half)
    {
        double Printed(double x) => double.Parse(x.ToString(format, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        EphemerisPoint Row(double x) => new(Start, new(new(Printed(x), Printed(-x / 70), 0), Vec3.UnitX));
        Assert.Equal(half, Rounding.Of([Row(Math.Round(size)), Row(size), Row(0.93 * size)]).Position);
    }

    [Fact]
    public void A_high_degree_that_runs_wild_on_uneven_rows_is_named_and_not_used()
    {
        double[] times = [0, 70, 140, 210, 280, 350, 400, 412, 417, 421, 427, 433, 450, 500, 570, 640, 710, 780];
        EphemerisSegment segment =
            Segment(times, t => Coast(t) is var (r, v) ? new(r + 1e-6 * Math.Sin(t) * Vec3.UnitX, v) : default);
        (State state, string? caution) = At(segment with { Interpolation = "HERMITE", InterpolationDegree = 25 }, 745);
        Near(Coast(745), state, 1e-5, 1e-7);
        Assert.Contains("HERMITE of degree 25 errs by", caution);
    }

    [Theory]
    [InlineData(60, 3e-4)]
    [InlineData(240, 1e-3)]
    public void A_burn_hidden_between_two_rows_gets_a_warning_and_its_neighbours_are_right(double step, double kick)
    {
        double burn = 6.4 * step;
        State Truth(double t) => t < burn ? Coast(t) : Coast(Kicked(Coast(burn), kick), burn, t);
        EphemerisSegment segment = Segment([.. Enumerable.Range(0, 14).Select(k => k * step)], Truth);
        Assert.All([6.05, 6.3, 6.5, 6.9], row => Assert.Contains("hide a burn", At(segment, row * step).Caution));
        Assert.All([5.5, 7.5], row => Near(Truth(row * step), At(segment, row * step).State, 1e-3, 5e-6));
        Assert.All([4.5, 5.5, 7.5, 8.5], row => Assert.Null(At(segment, row * step).Caution));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(6)]
    public void A_short_segment_of_ours_reads_back_right_also_as_the_first_release_wrote_it(int rows)
    {
        EphemerisSegment written = EphemerisSegment.Computed(
            Chaser.Metadata, Enumerable.Range(0, rows).Select(k => (Start.AddSeconds(60 * k), Coast(60 * k))));
        Assert.Equal(("HERMITE", Math.Min(7, 2 * rows - 1)), (written.Interpolation, written.InterpolationDegree));
        Assert.Null(At(written, 13).Caution);
        Near(Coast(13), At(written, 13).State, 1e-5, 1e-6);
        Near(Coast(13), At(written with { Interpolation = "LAGRANGE", InterpolationDegree = rows - 1 }, 13).State, 1e-5, 1e-6);
    }

    [SkippableFact]
    public void Near_its_reboost_the_iss_is_interpolated_as_it_is_flown()
    {
        EphemerisMessage iss = Published<EphemerisMessage>("ISS.OEM_J2K_EPH.txt");
        var flight = new MessageFlight(GravityField.Egm96(), EarthOrientation.Fixed(iss.First.Epoch)) { Warn = Assert.Fail };
        IReadOnlyList<EphemerisPoint> rows = iss.Segments[0].Points;
        (double position, double velocity) = (0, 0);
        foreach (int row in Enumerable.Range(2680, 480).Where(row => rows[row + 1].Epoch - rows[row].Epoch > 30))
        {
            Epoch epoch = rows[row].Epoch.AddSeconds(0.4 * (rows[row + 1].Epoch - rows[row].Epoch));
            (State read, State flown) =
                (flight.StateAt(iss, epoch), flight.StateAt(flight.MessageAt(iss, rows[row].Epoch), epoch));
            position = Math.Max(position, (read.Position - flown.Position).Length);
            velocity = Math.Max(velocity, (read.Velocity - flown.Velocity).Length);
        }

        output.WriteLine($"{1e3 * position} m, {1e6 * velocity} mm/s");
        Assert.InRange(position, 0, 1e-3);
        Assert.InRange(velocity, 0, 1e-5);
    }

    [Theory]
    [InlineData(180)]
    [InlineData(200)]
    public void A_flight_starts_after_the_padding(double useable)
    {
        EphemerisSegment padded = Segment([.. Enumerable.Range(0, 12).Select(k => 60.0 * k)], Coast);
        var message = new EphemerisMessage(Chaser.Header, [padded with { UseableStart = Start.AddSeconds(useable) }]);
        new MessageFlight(Earth.Gravity, EarthOrientation.Fixed(Start)).Propagate(
            message, 60, 60, Start, out EphemerisMessage flown);
        Assert.Equal(Start.AddSeconds(useable), flown.Segments[0].Points[0].Epoch);
        Near(Coast(useable), flown.Segments[0].Points[0].State, 1e-6, 1e-8);
    }

    [Fact]
    public void A_message_cut_anywhere_in_its_last_number_is_refused_or_gets_a_warning()
    {
        string rows = Oem[..Oem.LastIndexOf("-1.0 7.7", StringComparison.Ordinal)];
        string state = Opm[..Opm.IndexOf("X_DOT", StringComparison.Ordinal)];
        foreach (string head in new[] { rows + "-1.000000 7.700000 ", state + "X_DOT = 1.000000\nY_DOT = 7.000000\nZ_DOT = " })
        {
            Assert.Empty(Parse(head + "1.234567").Warnings);
            Assert.Empty(Parse(head + "1.2\n").Warnings);
            Assert.Contains("cut short", Assert.Single(Parse(head + "0.0").Warnings));
            Assert.All(Enumerable.Range(1, 7), length =>
                Assert.Contains("cut short", Assert.Throws<InputException>(() => Parse(head + "1.234567"[..length])).Message));
        }

        Assert.Contains("may be cut short", Assert.Single(Parse(state + "X_DOT = 1.0\nY_DOT = 7.25\nZ_DOT = 1.2").Warnings));
    }

    [Fact]
    public void Comments_past_the_limit_are_dropped_with_a_warning()
    {
        var message = (ParameterMessage)Parse(Opm + string.Concat(Enumerable.Repeat($"COMMENT {new string('x', 984)}\n", 5000)));
        Assert.InRange(message.Comments.Count, 3990, 4000);
        Assert.Equal(Chaser.State, message.State);
        Assert.Contains("are not kept", Assert.Single(message.Warnings));
    }

    private static State Coast(double time) => Coast(Chaser.State, 0, time);

    private static State Coast(State state, double from, double to) => TruthIntegrator.Fly(state, from, to - from, Earth);

    // To 1 m and 1 mm/s.
    private static State Rounded(State state)
    {
        static Vec3 Round(Vec3 v, int digits) => new(Math.Round(v.X, digits), Math.Round(v.Y, digits), Math.Round(v.Z, digits));
        return new(Round(state.Position, 3), Round(state.Velocity, 6));
    }

    private static State Kicked(State state, double kick) =>
        state with { Velocity = state.Velocity + kick * state.Velocity.Unit() };

    private static EphemerisSegment Segment(double[] times, Func<double, State> truth) =>
        new(Chaser.Metadata, [.. times.Select(time => new EphemerisPoint(Start.AddSeconds(time), truth(time)))]);

    private static (State State, string? Caution) At(EphemerisSegment segment, double time) =>
        EphemerisInterpolation.At(segment, Start.AddSeconds(time));

    private static void Near(State expected, State actual, double km, double kmPerSecond)
    {
        Assert.InRange((expected.Position - actual.Position).Length, 0, km);
        Assert.InRange((expected.Velocity - actual.Velocity).Length, 0, kmPerSecond);
    }
}
