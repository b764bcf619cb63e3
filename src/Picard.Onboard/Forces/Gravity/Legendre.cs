namespace Picard.Onboard.Forces;

/// <summary>The factors in the recurrences of the fully normalised associated Legendre functions.</summary>
internal static class Legendre
{
    /// <summary>P_mm = Sectoral(m) cos(latitude) P_{m-1,m-1}, and P_00 = Sectoral(0).</summary>
    public static double Sectoral(int m) => m == 0 ? 1 : Math.Sqrt((2.0 * m + 1) / (m == 1 ? 1 : 2 * m));

    /// <summary>P_nm = Step(n, m) (sin(latitude) P_{n-1,m} - P_{n-2,m} / Step(n - 1, m)), for n above m.</summary>
    public static double Step(int n, int m) => Math.Sqrt((4.0 * n * n - 1) / ((n - m) * (n + m)));
}
