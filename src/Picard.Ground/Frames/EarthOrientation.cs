using Picard.Ground.Text;
using Picard.Ground.Time;

namespace Picard.Ground.Frames;

/// <summary>
/// The part of the Earth's motion that must be measured: UT1, polar motion and the offsets of the celestial pole.
/// </summary>
public sealed class EarthOrientation
{
    private readonly Epoch[] epochs;
    private readonly EarthAngles[] rows;

    // Null for fixed values, which hold at any epoch.
    private readonly string? path;

    internal EarthOrientation(string? path, Epoch[] epochs, EarthAngles[] rows) =>
        (this.path, this.epochs, this.rows) = (path, epochs, rows);

    /// <summary>
    /// Reads an IERS finals2000A file (Bulletin A, predictions included) or C04 series, CelesTrak's or STK's file, or the CSV of
    /// any of them. The content tells which.
    /// </summary>
    /// <exception cref="InputException">The file is unusable; the message names the line and the cause.</exception>
    public static EarthOrientation Read(string path)
    {
        using TextFile file = TextFile.Open(path, OrientationReader.MostCharacters);
        return OrientationReader.Read(file);
    }

    /// <summary>Values that stay as they are at one epoch. The Earth turns on evenly through a leap second.</summary>
    /// <param name="epoch">When they hold.</param>
    /// <param name="ut1MinusUtc">In s, within 1 of zero.</param>
    /// <param name="poleXArcseconds">The pole's x, within 1 of zero.</param>
    /// <param name="poleYArcseconds">The pole's y, within 1 of zero.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range.</exception>
    public static EarthOrientation Fixed(
        Epoch epoch, double ut1MinusUtc = 0, double poleXArcseconds = 0, double poleYArcseconds = 0)
    {
        if (!IsPlausible(ut1MinusUtc, poleXArcseconds, poleYArcseconds))
            throw new ArgumentOutOfRangeException(null, "UT1 - UTC must be within 1 s of zero, and the pole within 1 arcsecond.");

        var angles =
            new EarthAngles(ut1MinusUtc - epoch.TaiMinusUtc, poleXArcseconds * Axes.Arcsecond, poleYArcseconds * Axes.Arcsecond);
        return new(null, [epoch], [angles]);
    }

    /// <summary>Leap seconds keep UT1 - UTC under 0.9 s, and the pole has never strayed 0.7 arcseconds.</summary>
    internal static bool IsPlausible(double ut1MinusUtc, double poleX, double poleY) =>
        Math.Abs(ut1MinusUtc) <= 1 && Math.Abs(poleX) <= 1 && Math.Abs(poleY) <= 1;

    /// <summary>On the straight line between two days' values; UT1 - TAI has no step at a leap second.</summary>
    internal EarthAngles At(Epoch epoch)
    {
        if (path is null) return rows[0];
        if (epoch < epochs[0] || epoch > epochs[^1])
            throw new InputException(path, $"has no Earth orientation for {epoch}: it runs from {epochs[0]} to {epochs[^1]}");

        int found = Array.BinarySearch(epochs, epoch), before = Math.Min(found >= 0 ? found : ~found - 1, epochs.Length - 2);
        double span = epochs[before + 1] - epochs[before], share = (epoch - epochs[before]) / span;
        (EarthAngles a, EarthAngles b) = (rows[before], rows[before + 1]);
        return new(Between(a.Ut1MinusTai, b.Ut1MinusTai), Between(a.PoleX, b.PoleX), Between(a.PoleY, b.PoleY))
        {
            OffsetX = Between(a.OffsetX, b.OffsetX),
            OffsetY = Between(a.OffsetY, b.OffsetY),
            Ut1Drift = (b.Ut1MinusTai - a.Ut1MinusTai) / span,
        };

        double Between(double first, double second) => first + share * (second - first);
    }
}

/// <summary>The Earth's orientation at one instant, in s and rad.</summary>
internal readonly record struct EarthAngles(double Ut1MinusTai, double PoleX, double PoleY)
{
    /// <summary>dX: the observed celestial pole less that of IAU 2006/2000A.</summary>
    public double OffsetX { get; init; }

    /// <summary>dY, likewise.</summary>
    public double OffsetY { get; init; }

    /// <summary>The rate of UT1 - TAI, in s/s.</summary>
    public double Ut1Drift { get; init; }
}
