using System.Runtime.InteropServices;
using Picard.Ground.Frames;
using Picard.Onboard.Numerics;

namespace Picard.Ground.Tests.Frames;

/// <summary>ERFA, the free edition of the IAU's SOFA routines, as a reference. Dates are Julian, in two parts.</summary>
internal static class Erfa
{
    private const string Library = "liberfa.so.1";

    public static void Require() =>
        Skip.IfNot(NativeLibrary.TryLoad(Library, out _), "Needs ERFA: install the package liberfa1.");

    public static (double Day, double Fraction) Utc(DateTime time)
    {
        double seconds = time.Second + time.Millisecond / 1000.0;
        Assert.True(Dtf2d([.. "UTC\0"u8], time.Year, time.Month, time.Day, time.Hour, time.Minute, seconds, out double a,
            out double b) >= 0);
        return (a, b);
    }

    public static (double Day, double Fraction) Tt(DateTime utc)
    {
        (double a, double b) = Utc(utc);
        Assert.True(Utctai(a, b, out a, out b) >= 0);
        return (a, b + 32.184 / 86400);
    }

    /// <summary>GCRF to ITRF, so many seconds after a time in UTC. The pole is in arcseconds.</summary>
    public static Matrix3 ToItrf(DateTime utc, double seconds, double ut1MinusUtc, double x, double y)
    {
        ((double a, double b), (double c, double d)) = (Tt(utc), Utc(utc));
        Assert.True(Utcut1(c, d, ut1MinusUtc, out c, out d) >= 0);
        C2t06a(a, b + seconds / 86400, c, d + seconds / 86400, x * Axes.Arcsecond, y * Axes.Arcsecond, out Matrix3 matrix);
        return matrix;
    }

    /// <summary>The pole of IAU 1976/1980 less that of IAU 2006/2000A, in the GCRF, on a modified Julian day.</summary>
    public static Vec3 PoleOf1980(int day)
    {
        Pnm80(2400000.5, day, out Matrix3 older);
        Bp06(2400000.5, day, out Matrix3 bias, out _, out _);
        ToTrueOfDate(2400000.5, day, out Matrix3 newer);
        return bias.TransposeTimes(older.Z) - newer.Z;
    }

    [DllImport(Library, EntryPoint = "eraPnm06a")]
    public static extern void ToTrueOfDate(double day, double fraction, out Matrix3 matrix);

    [DllImport(Library, EntryPoint = "eraDtdb")]
    public static extern double TdbMinusTt(double day, double fraction, double ut, double longitude, double u, double v);

    [DllImport(Library, EntryPoint = "eraGmst82")]
    public static extern double SiderealTime1982(double day, double fraction);

    [DllImport(Library, EntryPoint = "eraDat")]
    public static extern int TaiMinusUtc(int year, int month, int day, double fraction, out double seconds);

    [DllImport(Library, EntryPoint = "eraC2t06a")]
    private static extern void C2t06a(double tt1, double tt2, double ut1, double ut2, double x, double y, out Matrix3 matrix);

    [DllImport(Library, EntryPoint = "eraPnm80")]
    private static extern void Pnm80(double day, double fraction, out Matrix3 matrix);

    [DllImport(Library, EntryPoint = "eraBp06")]
    private static extern void Bp06(double day, double fraction, out Matrix3 bias, out Matrix3 precession, out Matrix3 both);

    [DllImport(Library, EntryPoint = "eraDtf2d")]
    private static extern int Dtf2d(
        byte[] scale, int year, int month, int day, int hour, int minute, double second, out double a, out double b);

    [DllImport(Library, EntryPoint = "eraUtctai")]
    private static extern int Utctai(double utc1, double utc2, out double tai1, out double tai2);

    [DllImport(Library, EntryPoint = "eraUtcut1")]
    private static extern int Utcut1(double utc1, double utc2, double ut1MinusUtc, out double ut1, out double ut2);
}
