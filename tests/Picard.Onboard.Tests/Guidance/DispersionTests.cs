using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;
using static Picard.Onboard.Tests.Guidance.TestFlight;

namespace Picard.Onboard.Tests.Guidance;

/// <summary>
/// The states of Basilisk's lambertValidator, flown by the truth in the real field, against the cycle's envelope.
/// </summary>
public class DispersionTests
{
    private const double Position = 0.05, Velocity = 2e-4, Size = 0.02;

    private static readonly State Before = TruthIntegrator.Fly(Below, 0, Departure, Model);
    private static readonly Vec3 Aim = TruthIntegrator.Fly(Above, 0, ArrivalTime, Model).Position;

    private readonly Telemetry report = FirstPulse(pointingError: 0);

    // The errors lie along Hill's axes, or along axes turned from them, which give the same covariance.
    [Theory]
    [InlineData(0)]
    [InlineData(0.3)]
    [InlineData(2)]
    public void The_envelope_holds_the_27_states_in_any_axes(double turn)
    {
        Vec3 up = Before.Position.Unit(), normal = up.Cross(Before.Velocity).Unit();
        Vec3 first = Math.Cos(turn) * up + Math.Sin(turn) * normal.Cross(up);
        State[] errors = Errors(first, normal.Cross(first), normal);
        double[] sizes = [1 - Size, 1 + Size];
        Envelope[] flights =
        [
            .. errors.SelectMany(error => sizes.SelectMany(size => new[] { Fly(error, 3, size), Fly(error, -3, size) })),
            .. sizes.Append(1).Select(size => Fly(default, 0, size)),
        ];

        Assert.Equal(27, flights.Length);
        Assert.All(flights, flight => Assert.InRange(flight.Miss, 0, report.DispersedMiss));
        Assert.All(flights, flight => Assert.InRange(flight.Altitude, report.DispersedAltitude - 1e-9, 500));
    }

    [Fact]
    public void The_worst_miss_is_that_of_a_search_over_the_whole_ellipsoid()
    {
        State[] errors = Errors(Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ);
        Vec3[] shifts = [.. errors.Select(error => (End(error, 3, 1) - End(error, -3, 1)) / 2)];
        Vec3[] biases = [End(default, 0, 1 - Size) - Aim, End(default, 0, 1 + Size) - Aim];
        var random = new Random(1);
        double worst = Enumerable.Range(0, 100_000).Max(_ =>
        {
            double[] weights = [.. shifts.Select(_ => random.NextDouble() - 0.5)];
            Vec3 shift = shifts.Zip(weights, (s, w) => w * s).Aggregate((a, b) => a + b) / Math.Sqrt(weights.Sum(w => w * w));
            return biases.Max(bias => (bias + shift).Length);
        });

        Assert.InRange(report.DispersedMiss / worst, 0.99, 1.01);
    }

    // The tilt alone moves the arrival about as far as the other errors do, so flying them apart would show half the miss.
    [Fact]
    public void The_worst_miss_is_that_of_all_errors_at_once()
    {
        const double Tilt = 0.15;
        State[] errors = Errors(Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ);
        Vec3[] shifts = [.. errors.Select(error => (End(error, 3, 1) - End(error, -3, 1)) / 2)];
        Vec3[] biases = [.. Cone(report.VelocityToGain, Size, Tilt).Select(start => End(start) - Aim)];

        // The navigation's ellipsoid reaches this far along a direction.
        double Reach(Vec3 direction) => Math.Sqrt(shifts.Sum(shift => Math.Pow(shift.Dot(direction), 2)));
        var random = new Random(2);
        double worst = Enumerable.Range(0, 20_000)
            .Select(_ => new Vec3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5).Unit())
            .Max(direction => Reach(direction) + biases.Max(direction.Dot));

        Assert.True(worst > 1.3 * report.DispersedMiss);
        Assert.InRange(FirstPulse(Tilt).DispersedMiss / worst, 0.97, 1.01);
    }

    // On the way down, a burn that is too large or tilted passes lower than the plan.
    [Theory]
    [InlineData(0)]
    [InlineData(0.3)]
    [InlineData(0.9)]
    public void The_lowest_altitude_is_that_of_the_worst_size_and_tilt(double tilt)
    {
        const double Error = 0.2;
        Telemetry down = new TestFlight
        {
            Settings = new(1, Impulsive with { SizeError = Error, PointingError = tilt }) { Limits = new() { MaxMiss = 1000 } },
            Mission = new(Destination.Point(Circular(6740, 2.615, 0.902).Position), Departure, ArrivalTime),
        }.Fly().Pulses[0];
        double lowest = Cone(down.VelocityToGain, Error, tilt).Distinct().Min(start => Fly(start).Altitude);
        double dip = down.LowestAltitude - lowest;

        Assert.True(dip > 2);
        Assert.Equal(lowest, down.DispersedAltitude, 0.02 * dip);
    }

    private static Telemetry FirstPulse(double pointingError) => new TestFlight
    {
        Settings = new(
            1, Impulsive with { SizeError = Size, PointingError = pointingError })
        { Screening = new() { BypassFilter = true } },
        Sensor = (_, truth) => truth[^1] with { Covariance = Covariance.FromSigmas(Position, Velocity), Target = null },
    }.Fly().Pulses[0];

    // The vehicle after the burn, too large and too small, and tilted in 24 directions.
    private static IEnumerable<State> Cone(Vec3 burn, double error, double tilt)
    {
        Vec3 first = burn.Length * burn.Cross(Vec3.UnitZ).Unit(), second = burn.Unit().Cross(first);
        return from size in new[] { 1 - error, 1 + error }
               from azimuth in Enumerable.Range(0, 24).Select(i => i * Math.Tau / 24)
               let tilted = Math.Cos(tilt) * burn + Math.Sin(tilt) * (Math.Cos(azimuth) * first + Math.Sin(azimuth) * second)
               select Before with { Velocity = Before.Velocity + size * tilted };
    }

    private static State[] Errors(params Vec3[] axes) =>
        [.. axes.SelectMany(axis => new State[] { new(Position * axis, default), new(default, Velocity * axis) })];

    private State Start(State error, double sigmas, double size) =>
        new(Before.Position + sigmas * error.Position, Before.Velocity + sigmas * error.Velocity + size * report.VelocityToGain);

    private Vec3 End(State error, double sigmas, double size) => End(Start(error, sigmas, size));

    private static Vec3 End(State start) => TruthIntegrator.Fly(start, Departure, ArrivalTime - Departure, Model).Position;

    private Envelope Fly(State error, double sigmas, double size) => Fly(Start(error, sigmas, size));

    private static Envelope Fly(State state)
    {
        const double Step = 20;
        double lowest = state.Position.Length;
        for (double time = Departure; time < ArrivalTime; time += Step)
        {
            state = TruthIntegrator.Fly(state, time, Step, Model);
            lowest = Math.Min(lowest, state.Position.Length);
        }

        return new((state.Position - Aim).Length, lowest - Model.Gravity.Radius);
    }
}
