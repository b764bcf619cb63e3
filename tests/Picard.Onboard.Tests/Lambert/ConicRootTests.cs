using System.Numerics;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Tests.Lambert;

/// <summary>The conic solver's time equation and the search for its root, to the last few places.</summary>
public class ConicRootTests
{
    [Fact]
    public void Fast_hyperbolas_take_the_time_of_Lancasters_closed_form()
    {
        // The long way round, where that form does not cancel.
        for (double lambda = -0.95; lambda < 0; lambda += 0.1)
        {
            var equation = new ConicTimeEquation(Lanes.All(lambda), Lanes.All(1 - lambda * lambda), Lanes.All(0));
            for (double x = 2; x < 1e4; x *= 1.03)
            {
                double e = x * x - 1, y = Math.Sqrt(1 + lambda * lambda * e);
                double wanted = (x - lambda * y - Math.Acosh(x * y - lambda * e) / Math.Sqrt(e)) / e;
                Assert.Equal(1, equation.At(Lanes.All(x)).Time[0] / wanted, 4e-15);
            }
        }
    }

    [Fact]
    public void The_search_ends_where_the_equation_holds_but_for_rounding()
    {
        foreach (Transfer transfer in ConicLambertTests.Corners(200_000))
        {
            ConicLanes lanes = default;
            lanes.Problems.Fill(transfer);
            lanes.Measure(1);
            lanes.Start();
            for (int step = 0; step < ConicRoot.MostSteps && !lanes.IsSettled; step++) lanes.Step();

            // On the parabola itself the slope is 0/0. Just beside it the residual is largest, at 1.2e-14.
            ConicTimeEquation.Point at = lanes.Equation.At(lanes.Root.X);
            double x = lanes.Root.X[0], time = transfer.FlightTime * lanes.Geometry.TimeScale[0];
            double slope = Math.Abs(1 - x) < 1e-6 && transfer.Revolutions == 0 ? time : at.First[0];
            Assert.InRange(Math.Abs(at.Time[0] - time) / (time + Math.Abs(slope * x)), 0, 2e-14);
        }
    }

    [Fact]
    public void The_least_time_is_that_of_the_point_found()
    {
        for (double lambda = -0.999; lambda < 1; lambda += 0.002)
        {
            var equation = new ConicTimeEquation(Lanes.All(lambda), Lanes.All(1 - lambda * lambda), Lanes.All(1));
            (Vector<double> x, Vector<double> least) = ConicRoot.Fastest(equation, Vector<long>.AllBitsSet);
            Assert.Equal(1, least[0] / equation.At(x).Time[0], 2e-15);
        }
    }
}
