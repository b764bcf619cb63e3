using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Tests.Propagation;

public sealed class PerigeeMeshTests
{
    [Fact]
    public void Cuts_fall_at_perigee_and_at_equal_steps_of_true_anomaly()
    {
        const double Mu = 398600;
        new Elements(12_000, 0.7, 1, 2, 3, 0.4).ToState(Mu, out State state);
        PerigeeMesh mesh = default;
        for (int k = 1; k <= 7; k++)
        {
            (double step, int cut) = mesh.Next(Mu, state, 1, cuts: 5);
            Kepler.Propagate(Mu, state, step, out state);
            Elements.FromState(Mu, state, out Elements elements);
            Assert.Equal(k % 5, cut);
            Assert.Equal(0, Math.IEEERemainder(elements.TrueAnomaly - k * Math.Tau / 5, Math.Tau), 1e-12);
        }
    }
}
