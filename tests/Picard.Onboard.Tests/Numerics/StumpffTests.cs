using Picard.Onboard.Numerics;

namespace Picard.Onboard.Tests.Numerics;

public class StumpffTests
{
    [Fact]
    public void The_functions_match_their_series_summed_in_decimal()
    {
        foreach (decimal z in new[] { -60, -4.01m, -4, -1, -1e-9m, 0, 1e-9m, 0.3m, 4, 4.01m, 9, 30, 38 })
        {
            Stumpff c = Stumpff.Of((double)z);
            double[] actual = [c.C0, c.C1, c.C2, c.C3];
            for (int k = 0; k < 4; k++)
            {
                decimal term = k < 2 ? 1 : k == 2 ? 0.5m : 1 / 6m, sum = 0;
                for (int i = k; term != 0; i += 2) (sum, term) = (sum + term, term * -z / ((i + 1) * (i + 2)));
                Assert.Equal((double)sum, actual[k], 1e-15 * Math.Max(Math.Abs((double)sum), 0.2));
            }
        }
    }
}
