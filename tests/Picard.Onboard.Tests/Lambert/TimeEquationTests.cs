using System.Numerics;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Tests.Lambert;

/// <summary>
/// The one conic solver stands in for Prussing's and for the analytic KS solver, so it must satisfy the equations of both.
/// </summary>
public sealed class TimeEquationTests
{
    // sqrt(mu) t = a^(3/2) (2 N pi + alpha - beta - sin alpha + sin beta), as Woollands, Read, Probe and Junkins (2017) give it.
    [Fact]
    public void Conic_answers_satisfy_the_time_equation_and_the_velocities_of_Prussing()
    {
        foreach ((Transfer transfer, double angle, ConicSolution solution) in Ellipses())
        {
            double chord = (transfer.To - transfer.From).Length, s = (1 + transfer.To.Length + chord) / 2;
            double a = 1 / (2 - solution.DepartureVelocity.Dot(solution.DepartureVelocity)), sign = angle < Math.PI ? 1 : -1;
            double beta = sign * 2 * Math.Asin(Math.Sqrt((s - chord) / (2 * a)));
            double leastBeta = sign * 2 * Math.Asin(Math.Sqrt((s - chord) / s));
            double alpha = 2 * Math.Asin(Math.Sqrt(s / (2 * a)));
            double Time(double axis, double alpha, double beta) =>
                Math.Pow(axis, 1.5) * (Math.Tau * transfer.Revolutions + alpha - beta - Math.Sin(alpha) + Math.Sin(beta));

            // Past the time of the least-energy ellipse, the smaller orbit is on the upper branch.
            if (transfer.FlightTime > Time(s / 2, Math.PI, leastBeta) && solution.Branch == Branch.LowEnergy)
                alpha = Math.Tau - alpha;
            Assert.Equal(1, Time(a, alpha, beta) / transfer.FlightTime, 1e-10);

            double big = Math.Sqrt(0.25 / a) / Math.Tan(beta / 2), small = Math.Sqrt(0.25 / a) / Math.Tan(alpha / 2);
            Vec3 departure = (big + small) * (transfer.To - transfer.From).Unit() + (big - small) * transfer.From;
            Assert.InRange((departure - solution.DepartureVelocity).Length, 0, 1e-9);
        }
    }

    // Woollands, Bani Younes and Junkins (2015): E alone gives u'(0) from the two ends, that gives the energy, and they give
    // the time.
    [Fact]
    public void Conic_answers_satisfy_the_time_equation_in_KS_variables()
    {
        foreach ((Transfer transfer, double angle, ConicSolution solution) in Ellipses())
        {
            double overA = 2 - solution.DepartureVelocity.Dot(solution.DepartureVelocity);
            double anomaly = Math.Sqrt(overA) * solution.FictitiousTime(1, transfer);
            Complex last = Complex.FromPolarCoordinates(
                Math.Sqrt(transfer.To.Length), angle / 2 + Math.PI * transfer.Revolutions);
            Complex rate = (last - Math.Cos(anomaly / 2)) / (2 * Math.Sin(anomaly / 2));
            double alpha = 2 / (1 + 4 * rate.Magnitude * rate.Magnitude), sigma = 2 * Math.Sqrt(alpha) * rate.Real;
            double time = (anomaly - (1 - alpha) * Math.Sin(anomaly) - Math.Sqrt(alpha) * sigma * (Math.Cos(anomaly) - 1))
                / Math.Pow(alpha, 1.5);

            Assert.Equal(1, time / transfer.FlightTime, 1e-10);
            Assert.Equal(sigma, solution.DepartureVelocity.X, 1e-10);
            Assert.Equal(2 * Math.Sqrt(alpha) * rate.Imaginary, solution.DepartureVelocity.Y, 1e-10);
        }
    }

    // Every solution of seeded problems with mu = 1, from (1, 0, 0), at times above the parabola's.
    private static List<(Transfer, double Angle, ConicSolution)> Ellipses()
    {
        var random = new Random(7);
        var all = new ConicSolution[64];
        List<(Transfer, double, ConicSolution)> found = [];
        for (int trial = 0; trial < 300; trial++)
        {
            double angle = 0.05 + 6.18 * random.NextDouble(), radius = 0.5 + 2 * random.NextDouble();
            Transfer transfer = new(
                Vec3.UnitX, new(radius * Math.Cos(angle), radius * Math.Sin(angle), 0), 4 + 50 * random.NextDouble());
            Assert.Equal(Status.Ok, ConicLambert.SolveAll(1, transfer, all, out int count));
            found.AddRange(all.Take(count).Select(one => (transfer with { Revolutions = one.Revolutions }, angle, one)));
        }

        Assert.True(found.Count > 1000);
        return found;
    }
}
