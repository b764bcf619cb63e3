using Picard.Ground.Sampling;
using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Scenarios;

namespace Picard.Simulation.Truth;

/// <summary>The truth with a scenario's errors: a bias, errors that wander, and white noise.</summary>
internal sealed class Sensors(SensorErrors errors, long seed) : ISensors
{
    private readonly Noise total = errors.ChaserTotal;
    private State chaserWander, targetWander, sharedWander;
    private double? lastTime;

    public static State Sum(in State a, in State b) => new(a.Position + b.Position, a.Velocity + b.Velocity);

    public Navigation? Read(in Navigation truth)
    {
        SeededRandom white = Streams.At(seed, Streams.Sensors, truth.Time);
        SeededRandom wandering = Streams.At(seed, Streams.Wander, truth.Time);

        // The first report draws from the steady spread, so the errors are as large at the start as later.
        double kept = lastTime is { } last ? Elementary.Exp((last - truth.Time) / errors.WanderTime) : 0;
        lastTime = truth.Time;
        chaserWander = Wander(chaserWander, errors.ChaserWander, kept, wandering);
        targetWander = Wander(targetWander, errors.TargetWander, kept, wandering);
        sharedWander = Wander(sharedWander, errors.SharedWander, kept, wandering);

        return new Navigation(truth.Time, Measure(truth.State, chaserWander, errors.Chaser, white), truth.Mass)
        {
            Covariance = Covariance.FromSigmas(total.Position, total.Velocity),
            TargetCovariance = Covariance.FromSigmas(errors.TargetTotal.Position, errors.TargetTotal.Velocity),
            Target = errors.TracksTarget && truth.Target is { } target
                ? Measure(target, targetWander, errors.Target, white)
                : null,
        };
    }

    private static State Draw(Noise noise, double scale, SeededRandom random) =>
        new(scale * noise.Position * random.Normal3(), scale * noise.Velocity * random.Normal3());

    // The exact step of a Gauss-Markov process: x' = k x + sigma sqrt(1 - k^2) n, with k = exp(-dt / tau).
    private static State Wander(in State error, Noise size, double kept, SeededRandom wandering) => size == default
        ? default
        : Sum(new(kept * error.Position, kept * error.Velocity), Draw(size, Math.Sqrt(1 - kept * kept), wandering));

    private State Measure(in State truth, in State ownWander, Noise noise, SeededRandom white) =>
        Sum(Sum(truth, Sum(errors.Bias, Sum(ownWander, sharedWander))), Draw(noise, 1, white));
}
