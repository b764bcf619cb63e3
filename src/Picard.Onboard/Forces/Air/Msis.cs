using System.Numerics;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Forces.MsisCoefficients;
using static Picard.Onboard.Numerics.LaneLogic;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Forces;

/// <summary>
/// NRLMSISE-00 (Picone, Hedin, Drob and Aikin, 2002): the density for drag, anomalous oxygen included, at a place in each lane.
/// </summary>
/// <remarks>
/// The temperature follows Bates's profile above 123 km, and splines below. Each gas has a profile in diffusive equilibrium from
/// 120 km, and a fully mixed one that meets it at the gas's turbopause. The two are blended, and then corrected for flow and
/// chemistry (Hedin, 1987). All densities here are logarithms of particles in a cm^3.
/// The published model drops each gas's mixed profile above some height, to save time. That leaves small jumps, which would cost
/// a Chebyshev series its accuracy, so here the profiles are kept. Only N2's jump reaches 0.1%, and that profile fades out.
/// </remarks>
internal readonly ref struct Msis
{
    // The model's own atomic mass unit in g, times 1000 for kg/m^3.
    private const double UnitDensity = 1.66e-21;

    // In km: the thermosphere's gases end at the first, and the air is fully mixed below the second.
    private const double Mesopause = 72.5, FullyMixed = 62.5;

    // In km: where the published model drops N2's mixed profile, and the scale over which it fades here.
    private const double NitrogenCeiling = 160, NitrogenFade = 6;

    // The factor of thermal diffusion of He and H, and of Ar.
    private const double LightDiffusion = -0.38, ArgonDiffusion = 0.17;

    private readonly ref readonly MsisExpansion expansion;
    private readonly MsisGravity gravity;
    private readonly MsisLayer lowerThermosphere;
    private readonly AirColumn here;

    // The height, and that height held above the mesopause, in km.
    private readonly Vector<double> height, upper;

    // Bates's profile is T = exospheric - (exospheric - boundary) exp(-shape z), with z the geopotential height above 120 km.
    private readonly Vector<double> exospheric, boundary, shape;
    private readonly Vector<double> magnetic, mesopause, mesopauseGradient;

    private Msis(ref readonly MsisExpansion expansion, scoped in Turn latitude, Vector<double> height)
    {
        this.expansion = ref expansion;
        (this.height, upper, gravity) = (height, Vector.Max(height, All(Mesopause)), new(in latitude));

        // The model leaves the exosphere's variations out below Bates's profile, and the gradient's below the mesopause.
        Vector<double> one = Vector<double>.One;
        exospheric = Ptm[0] * Pt[0] * (one + Select(Below(All(Join), height), expansion.Upper(Pt), default));
        boundary = Ptm[1] * UpperRow(3)[0] * (one + expansion.Upper(UpperRow(3)));
        shape = Ptm[3] * Ps[0] * (one + Select(Below(All(Mesopause), height), expansion.Upper(Ps), default))
            / (exospheric - boundary);

        magnetic = expansion.Magnetic(UpperRow(3));
        Vector<double> atJoin = Bates(gravity.Above(All(Join), Ptm[5]));
        mesopause = Temperature(Ptm[4], Ptl[300..]);
        mesopauseGradient = Gradient(Ptm[8], Pma[800..], mesopause / (Ptm[4] * Ptl[300]));
        lowerThermosphere = new(
            LowerThermosphereKnots,
            [atJoin, Temperature(Ptm[6], Ptl), Temperature(Ptm[2], Ptl[100..]), Temperature(Ptm[7], Ptl[200..]), mesopause],
            (exospheric - atJoin) * shape * gravity.Weakening(Join, Ptm[5]), mesopauseGradient, in gravity);
        here = ColumnTo(upper);
    }

    // The rows of Pdm.
    private enum Gas
    {
        He,
        O,
        N2,
        O2,
        Ar,
        H,
        N,
        HotO,
    }

    private static ReadOnlySpan<double> LowerThermosphereKnots => [123.435, 110, 100, 90, Mesopause];

    private static ReadOnlySpan<double> MesosphereKnots => [Mesopause, 55, 45, 32.5];

    private static ReadOnlySpan<double> LowerAirKnots => [32.5, 20, 15, 10, 0];

    // Where Bates's profile meets the splines, in km.
    private static double Join => LowerThermosphereKnots[0];

    private static double MixedMass => Mean(Gas.N2)[4];

    /// <summary>The density in kg/m^3.</summary>
    /// <param name="height">Geodetic, in km.</param>
    /// <param name="latitude">Geodetic.</param>
    /// <param name="longitude">East.</param>
    /// <param name="localTime">The mean solar time, as an angle from midnight.</param>
    /// <param name="dayOfYear">1 on the first of January.</param>
    /// <param name="activity">Of the Sun and the magnetic field.</param>
    public static Vector<double> Density(
        Vector<double> height, in Turn latitude, in Turn longitude, in Turn localTime, Vector<double> dayOfYear,
        in Activity activity)
    {
        var expansion = new MsisExpansion(in latitude, in longitude, in localTime, dayOfYear, in activity);
        return UnitDensity * new Msis(in expansion, in latitude, height).Mass();
    }

    private static ReadOnlySpan<double> UpperRow(int row) => Pd.Slice(150 * row, 150);

    private static ReadOnlySpan<double> Mean(Gas gas) => Pdm.Slice(10 * (int)gas, 10);

    // Falls from 1 to 0 across a height, over a scale that may be negative; a second scale makes the two sides differ.
    private Vector<double> Step(double at, double scale) => Vector<double>.One / (Vector<double>.One + Rise(at, scale));

    private Vector<double> Step(double at, double scale, double secondScale) =>
        Vector<double>.One / (Vector<double>.One + (Rise(at, scale) + Rise(at, secondScale)) / 2);

    private Vector<double> Rise(double at, double scale) => Elementary.Exp((upper - All(at)) / scale);

    // The atomic mass units in a cm^3.
    private Vector<double> Mass()
    {
        ReadOnlySpan<double> first = Pdl, second = Pdl[25..];
        ReadOnlySpan<double> he = Mean(Gas.He), o = Mean(Gas.O), o2 = Mean(Gas.O2);
        ReadOnlySpan<double> ar = Mean(Gas.Ar), h = Mean(Gas.H), n = Mean(Gas.N);
        Vector<double> byFlux = Vector<double>.One + first[23] * expansion.MeanFluxExcess;
        Vector<double> turbopause = Mean(Gas.N2)[2] * second[24] * (Vector<double>.One + first[24] * expansion.Summer(Pt[13]));
        Vector<double> nitrogen = Blend(2, Gas.N2, 28, 0, ColumnTo(turbopause), out Vector<double> mixedNitrogen);
        Vector<double> unmixed = AtBoundary(2, Gas.N2) + here.Thinning(28);
        nitrogen = unmixed + (nitrogen - unmixed) * Step(NitrogenCeiling, NitrogenFade);

        // Low down, a step brings each gas to its known ratio to N2. A second step is the gas's loss or gain by chemistry.
        Vector<double> Ratio(double toNitrogen, Vector<double> own) => mixedNitrogen + All(Elementary.Log(toNitrogen)) - own;
        AirColumn usual = ColumnTo(All(o[2]));
        Vector<double> helium = Blend(0, Gas.He, 4, LightDiffusion, ColumnTo(All(he[2])), out Vector<double> mixed)
            + Ratio(he[1], mixed) * Step(he[4] * second[0], he[5] * second[1]);
        Vector<double> argon = Blend(5, Gas.Ar, 40, ArgonDiffusion, usual, out mixed)
            + Ratio(ar[1], mixed) * Step(ar[4] * second[8], ar[5] * second[9]);
        Vector<double> oxygen = Blend(4, Gas.O2, 32, 0, usual, out mixed)
            + Ratio(o2[1], mixed) * Step(o2[4] * second[6], o2[5] * second[7])
            + o2[3] * second[23] * byFlux * Step(o2[6] * second[21], o2[7] * second[22], o2[7] * first[22]);
        Vector<double> atomicOxygen = Blend(1, Gas.O, 16, 0, usual, out _)
            + o[1] * second[16] * byFlux * Step(o[4] * second[2], o[5] * second[3], o[5] * second[4])
            + o[3] * second[14] * Step(o[6] * second[12], o[7] * second[13]);
        Vector<double> hydrogen = Blend(6, Gas.H, 1, LightDiffusion, ColumnTo(All(h[2])), out mixed)
            + Ratio(h[1] * second[17], mixed) * Step(h[4] * second[10], h[5] * second[11])
            + h[3] * second[20] * Step(h[6] * second[18], h[7] * second[19]);
        Vector<double> atomicNitrogen = Blend(7, Gas.N, 14, 0, usual, out mixed)
            + Ratio(n[1] * first[2], mixed) * Step(n[4] * first[0], n[5] * first[1])
            + n[3] * first[5] * Step(n[6] * first[3], n[7] * first[4]);

        Vector<double> n2 = Elementary.Exp(nitrogen);
        Vector<double> minor = 4 * Elementary.Exp(helium) + 32 * Elementary.Exp(oxygen) + 40 * Elementary.Exp(argon);
        Vector<double> atoms = 16 * (Elementary.Exp(atomicOxygen) + Elementary.Exp(AnomalousOxygen()))
            + Elementary.Exp(hydrogen) + 14 * Elementary.Exp(atomicNitrogen);
        Vector<double> mass = 28 * n2 + minor + atoms;
        Vector<long> isLow = Below(height, All(Mesopause));
        return Any(isLow) ? Select(isLow, LowerMass(mixedNitrogen + here.Thinning(MixedMass), n2, minor), mass) : mass;
    }

    // (diffusive^a + mixed^a)^(1/a), where a has the sign that picks the mixed profile low down. It also gives the mixed
    // profile's density at 120 km.
    private Vector<double> Blend(
        int row, Gas gas, double mass, double diffusion, in AirColumn turbopause, out Vector<double> mixed)
    {
        Vector<double> atBoundary = AtBoundary(row, gas), diffusive = atBoundary + here.Thinning(mass, diffusion);
        mixed = atBoundary + turbopause.Thinning(mass, diffusion) - turbopause.Thinning(MixedMass);

        double a = Mean(Gas.N2)[3] * Pdl[25 + 5] / (MixedMass - mass);
        Vector<double> gap = a * (mixed + here.Thinning(MixedMass) - diffusive);
        return diffusive + (Vector.Max(gap, default) + Elementary.Log(Vector<double>.One + Elementary.Exp(-Vector.Abs(gap)))) / a;
    }

    private Vector<double> AtBoundary(int row, Gas gas) =>
        All(Elementary.Log(Mean(gas)[0] * UpperRow(row)[0])) + expansion.Upper(UpperRow(row));

    // Hot atoms and ions at one temperature, cut off below their peak as a Chapman layer is.
    private Vector<double> AnomalousOxygen()
    {
        ReadOnlySpan<double> mean = Mean(Gas.HotO);
        double perKelvin = 16 / (mean[9] * Pdl[6]), peak = mean[4], scale = mean[5];
        return AtBoundary(8, Gas.HotO) - perKelvin * gravity.At(Ptm[5]) * gravity.Above(upper, Ptm[5])
            - scale * perKelvin * gravity.At(peak) * (Rise(peak, -scale) - Vector<double>.One);
    }

    // Below the mesopause the air is mixed, and what the gases there differ from that fades out linearly.
    private Vector<double> LowerMass(Vector<double> mixedNitrogen, Vector<double> n2, Vector<double> minor)
    {
        Vector<double> one = Vector<double>.One, middle = Temperature(Pavgm[2], Pma[200..]);
        Vector<double> ground = Temperature(Pavgm[6], Pma[600..]);
        Vector<double> middleGradient = Gradient(Pavgm[8], Pma[900..], middle / (Pavgm[2] * Pma[200]));
        var mesosphere = new MsisLayer(
            MesosphereKnots, [mesopause, Temperature(Pavgm[0], Pma), Temperature(Pavgm[1], Pma[100..]), middle],
            mesopauseGradient, middleGradient, in gravity);
        var lowerAir = new MsisLayer(
            LowerAirKnots,
            [
                middle, Temperature(Pavgm[3], Pma[300..]), Temperature(Pavgm[4], Pma[400..]), Temperature(Pavgm[5], Pma[500..]),
                ground,
            ],
            middleGradient, Gradient(Pavgm[7], Pma[700..], ground / (Pavgm[6] * Pma[600])), in gravity);

        Vector<double> fading = Vector.Max((height - All(FullyMixed)) / (Mesopause - FullyMixed), default);
        Vector<double> nitrogen = (fading * n2 + (one - fading) * Elementary.Exp(mixedNitrogen))
            * Elementary.Exp((mesosphere.DownTo(height) + lowerAir.DownTo(height)).Thinning(MixedMass));
        double mixedMinor = 4 * Mean(Gas.He)[1] + 32 * Mean(Gas.O2)[1] + 40 * Mean(Gas.Ar)[1];
        return nitrogen * (All(28) + fading * minor / n2 + (one - fading) * mixedMinor);
    }

    // From 120 km. The integral of dz / T through Bates's profile is (z + ln(T / T0) / shape) / exospheric.
    private AirColumn ColumnTo(Vector<double> level)
    {
        Vector<double> rise = gravity.Above(Vector.Max(level, All(Join)), Ptm[5]);
        Vector<double> cooling = Elementary.Log(boundary / Bates(rise));
        return new AirColumn(cooling, gravity.At(Ptm[5]) * (rise - cooling / shape) / exospheric)
            + lowerThermosphere.DownTo(level);
    }

    private Vector<double> Bates(Vector<double> rise) => exospheric - (exospheric - boundary) * Elementary.Exp(-shape * rise);

    private Vector<double> Temperature(double mean, ReadOnlySpan<double> row) =>
        All(mean * row[0]) / (Vector<double>.One - expansion.Lower(row, magnetic));

    // The expansion is that of the slope of 1 / T, so dT/dz also follows the square of the temperature over its mean.
    private Vector<double> Gradient(double mean, ReadOnlySpan<double> row, Vector<double> warmth) =>
        mean * row[0] * (Vector<double>.One + expansion.Lower(row, magnetic)) * warmth * warmth;
}
