using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;

namespace Picard.Simulator.Tests.Truth;

public class TruthIntegratorTests
{
    private const double Mu = 398600.4415, Micrometre = 1e-9;

    private static readonly ForceModel PointMass = new(GravityField.PointMass(Mu), BodyRotation.Earth(0));

    [Fact]
    public void The_tableau_is_consistent_and_integrates_polynomials_to_degree_seven()
    {
        double[] nodes = DormandPrince.Nodes.ToArray();
        for (int stage = 2; stage < DormandPrince.Stages; stage++)
        {
            for (int power = 0; power < 3; power++)
                Assert.Equal(Math.Pow(nodes[stage], power + 1) / (power + 1), Moment(DormandPrince.Row(stage), power), 2e-14);
        }

        for (int power = 0; power < 8; power++) Assert.Equal(1.0 / (power + 1), Moment(DormandPrince.Weights, power), 2e-15);
        for (int power = 0; power < 5; power++) Assert.Equal(0, Moment(DormandPrince.FifthOrderError, power), 2e-15);
        for (int power = 0; power < 3; power++)
            Assert.Equal(1.0 / (power + 1), Moment(DormandPrince.ThirdOrderWeights, power), 2e-15);

        double Moment(ReadOnlySpan<double> weights, int power) =>
            weights.ToArray().Select((w, i) => w * Math.Pow(nodes[i], power)).Sum();
    }

    [Theory]
    [InlineData(6700, 0, 1)]
    [InlineData(6700, 0.1, -1)]
    [InlineData(42164, 0, 1)]
    [InlineData(6900, 0.74, 0.5)]
    public void An_ellipse_reaches_its_apsis_within_a_micrometre(double perigee, double eccentricity, double orbits)
    {
        double axis = perigee / (1 - eccentricity), period = Math.Tau * Math.Sqrt(axis * axis * axis / Mu);
        var start = new State(new(perigee, 0, 0), new(0, Math.Sqrt(Mu * (1 + eccentricity) / perigee), 0));
        Vec3 apsis = double.IsInteger(orbits) ? start.Position : new(perigee - 2 * axis, 0, 0);

        State end = TruthIntegrator.Fly(start, 0, orbits * period, PointMass);

        Assert.InRange((end.Position - apsis).Length, 0, Micrometre);
    }

    [Fact]
    public void An_orbit_in_the_full_field_is_the_same_in_steps_of_two_seconds()
    {
        var forces = new ForceModel(GravityField.Egm96(), BodyRotation.Earth(1));
        State start = new(new(6678, 0, 0), new(0, 4.8, 6.06)), stepped = start;
        for (int time = 0; time < 5400; time += 2) stepped = TruthIntegrator.Fly(stepped, time, 2, forces);

        Assert.InRange((TruthIntegrator.Fly(start, 0, 5400, forces).Position - stepped.Position).Length, 0, 2 * Micrometre);
    }

    [Fact]
    public void A_fall_into_the_centre_is_an_error_and_not_a_hang() =>
        Assert.Throws<ArithmeticException>(() => TruthIntegrator.Fly(new State(new(7000, 0, 0), Vec3.Zero), 0, 5000, PointMass));
}
