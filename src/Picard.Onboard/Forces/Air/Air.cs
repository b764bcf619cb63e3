using System.Numerics;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Forces;

/// <summary>The air that a force model's description chooses.</summary>
internal static class Air
{
    private const double SecondsInDay = 86400;

    // The mean Sun's right ascension at J2000 and its gain in a day, in turns: the Earth rotation angle less universal time.
    private const double MeanSunAtJ2000 = 0.7790572732640, MeanSunPerDay = 0.00273781191135448;

    /// <summary>The density in kg/m^3, at times on the model's clock and positions in the equatorial frame.</summary>
    public static Vector<double> Density(in ForceModel forces, Vector<double> time, in Wide3<double> position) =>
        forces.Description.DensityScale * forces.Description.Density switch
        {
            DensityModel.Standard => StandardAtmosphere.Density(position.Dot(position), position.Z),
            DensityModel.Table => Elementary.Exp(
                forces.Tables!.Air.LogDensity(BodyFigure.Of(forces.Description.Centre).Height(in position, out _))),
            _ => Thermosphere(in forces, time, in position),
        };

    /// <summary>
    /// The model's day of the year, which is whole at noon, and runs on between noons so that the density has no jump. The
    /// model's year has 365 days, so the last day of a leap year stands still.
    /// </summary>
    public static double DayOfYear(double date)
    {
        // Days since the start of 2000, and the Gregorian leap days before a year counted from 2000.
        double days = date / SecondsInDay + 0.5, year = Math.Floor(days / 365.2425);
        static double Start(double y) => 365 * y + Math.Ceiling(y / 4) - Math.Ceiling(y / 100) + Math.Ceiling(y / 400);
        year += days < Start(year) ? -1 : days >= Start(year + 1) ? 1 : 0;
        return 0.5 + Math.Min(days - Start(year), 365);
    }

    private static Vector<double> Thermosphere(in ForceModel forces, Vector<double> time, in Wide3<double> position)
    {
        ForceDescription wanted = forces.Description;
        Vector<double> height = BodyFigure.Of(CentralBody.Earth).Height(in position, out Turn latitude), dayOfYear = default;
        for (int lane = 0; lane < Count; lane++) LaneLogic.Lane(in dayOfYear, lane) = DayOfYear(wanted.Epoch + time[lane]);

        // The local time comes from the mean Sun, and not from the meridian, so it is right wherever the caller puts that.
        double turns = (MeanSunAtJ2000 + MeanSunPerDay * wanted.Epoch / SecondsInDay) % 1;
        Turn sun = Turn.Of(Math.Tau * (All(turns) + MeanSunPerDay / SecondsInDay * time));
        Turn place = Turn.Toward(position.X, position.Y);
        Wide3<double> midnight = forces.Rotation.Orientation.Times(new(-sun.Cos, -sun.Sin, default));
        Turn meridian = Turn.Of(Fma(All(forces.Rotation.Rate), time, All(forces.Rotation.Angle)));
        Activity activity = wanted.Density == DensityModel.Nrlmsise00Daily
            ? forces.Tables!.Weather.At(wanted.Epoch, time)
            : new(All(wanted.F107), All(wanted.F107Mean), All(wanted.Ap));
        return Msis.Density(
            height, in latitude, place - meridian, place - Turn.Toward(midnight.X, midnight.Y), dayOfYear, in activity);
    }
}
