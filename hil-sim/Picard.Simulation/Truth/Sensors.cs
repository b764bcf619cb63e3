using Picard.Ground.Sampling;
using Picard.Onboard.Guidance;
using Picard.Onboard.Orbits;

namespace Picard.Simulation.Truth;

/// <summary>White noise of the same deviation on each axis, in km and km/s.</summary>
internal readonly record struct Noise(double Position, double Velocity);

/// <summary>How navigation differs from the truth.</summary>
/// <param name="Chaser">The noise on the chaser's state, which navigation reports as its covariance.</param>
/// <param name="Target">The noise on the target's state; null if the target is not tracked.</param>
/// <param name="Bias">A steady error in both states, as when the target is measured from the chaser.</param>
/// <param name="Delay">The age of each report, in s.</param>
internal sealed record SensorErrors(Noise Chaser, Noise? Target, State Bias, double Delay);

/// <summary>Makes the navigation that the flight software is given.</summary>
internal sealed class Sensors(SensorErrors errors, Trajectory chaser, Trajectory? target, SeededRandom random)
{
    /// <summary>The report that arrives at a time, with a jump added to the chaser's state; null before the first.</summary>
    public Navigation? Read(double time, in State jump)
    {
        double then = time - errors.Delay;
        if (then < 0) return null;

        Knot truth = chaser.At(then);
        return new Navigation(then, Sum(Measure(truth.State, errors.Chaser), jump), truth.Mass)
        {
            Covariance = Covariance.FromSigmas(errors.Chaser.Position, errors.Chaser.Velocity),
            Target = target is not null && errors.Target is { } noise ? Measure(target.At(then).State, noise) : null,
        };
    }

    private static State Sum(in State a, in State b) => new(a.Position + b.Position, a.Velocity + b.Velocity);

    private State Measure(in State truth, Noise noise) =>
        Sum(Sum(truth, errors.Bias), new(noise.Position * random.Normal3(), noise.Velocity * random.Normal3()));
}
