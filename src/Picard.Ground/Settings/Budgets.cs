using Picard.Onboard.Lambert;

namespace Picard.Ground.Settings;

/// <summary>The budget with which the ground solves a transfer for which nobody chose one.</summary>
internal static class Budgets
{
    // Of the distance from the centre. It passes the default millimetre only beyond the Earth's reach; at Mars's orbit it is
    // 0.1 m, where a double's last bit is 0.03 mm.
    private const double LeastShare = 5e-13;

    /// <summary>For a transfer that reaches so many km from the centre.</summary>
    public static Budget At(double radius) =>
        Budget.Default with { Tolerance = Math.Max(Budget.Default.Tolerance, LeastShare * radius) };
}
