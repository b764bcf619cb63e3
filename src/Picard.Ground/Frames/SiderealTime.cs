using Picard.Ground.Time;

namespace Picard.Ground.Frames;

/// <summary>
/// The Earth's angle, in rad. A time is whole days of UT1 from J2000 and a fraction, which keeps all the digits.
/// </summary>
internal static class SiderealTime
{
    /// <summary>What the Earth rotation angle gains over one turn in a day of UT1, in turns (IERS Conventions, 5.15).</summary>
    public const double GainPerDay = 0.00273781191135448;

    private const double TurnsAtJ2000 = 0.7790572732640;

    /// <summary>The Earth rotation angle, from the intermediate origin.</summary>
    public static double RotationAngle(long days, double fraction) =>
        Math.Tau * ((TurnsAtJ2000 + fraction + GainPerDay * (days + fraction)) % 1);

    /// <summary>Greenwich mean sidereal time by the IAU's formula of 1982, which defines the x axis of TEME.</summary>
    public static double Mean1982(long days, double fraction)
    {
        double t = (days + fraction) / 36525, seconds = 67310.54841 + t * (8640184.812866 + t * (0.093104 - 6.2e-6 * t));
        return Math.Tau * ((fraction + seconds / Epoch.SecondsPerDay) % 1);
    }
}
