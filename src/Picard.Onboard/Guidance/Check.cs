namespace Picard.Onboard.Guidance;

/// <summary>Range checks that NaN and the infinities fail.</summary>
internal static class Check
{
    public static bool Positive(double value) => value is > 0 and < double.PositiveInfinity;

    public static bool NotNegative(double value) => value is >= 0 and < double.PositiveInfinity;
}
