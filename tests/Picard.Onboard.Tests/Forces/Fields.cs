using Picard.Onboard.Forces;

namespace Picard.Onboard.Tests.Forces;

/// <summary>Fields for tests.</summary>
internal static class Fields
{
    public static readonly GravityField Egm96 = GravityField.Egm96();

    public static readonly ForceModel Earth = new(Egm96, BodyRotation.Earth(0.7));

    /// <summary>EGM96, continued past degree 36 with seeded coefficients of the size that Kaula's rule gives.</summary>
    public static GravityField Extended(int degree)
    {
        var random = new Random(1);
        List<double> c = [], s = [];
        for (int n = 0; n <= degree; n++)
        {
            for (int m = 0; m <= n; m++)
            {
                c.Add(n <= Egm96.Degree ? Egm96.C(n, m) : (random.NextDouble() - 0.5) * 3e-5 / (n * n));
                s.Add(n <= Egm96.Degree ? Egm96.S(n, m) : (random.NextDouble() - 0.5) * 3e-5 / (n * n));
            }
        }

        return new(Egm96.Mu, Egm96.Radius, degree, [.. c], [.. s]);
    }
}
