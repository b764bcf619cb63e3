using System.Numerics;
using System.Runtime.CompilerServices;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Numerics.LaneLogic;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Forces;

/// <summary>Radiation pressure on a sphere, and the shadow of a spherical central body under an evenly bright Sun.</summary>
internal static class Sunlight
{
    /// <summary>The IAU's nominal radius of the Sun, in km.</summary>
    public const double SunRadius = 695_700;

    /// <summary>The acceleration at 1 au for each m^2/kg, in km/s^2: 1361 W/m^2 over the speed of light.</summary>
    public const double AtOneAu = 1361 / 299_792_458.0 / 1000;

    /// <summary>The acceleration in full light, in km/s^2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide3<double> Push(double radiationM2PerKg, in Wide3<double> sun, in Wide3<double> position)
    {
        Wide3<double> away = position - sun;
        Vector<double> square = away.Dot(away);
        return All(AtOneAu * ThirdBody.Au * ThirdBody.Au * radiationM2PerKg) / (square * Vector.SquareRoot(square)) * away;
    }

    /// <summary>
    /// The share of the Sun's disc that is seen past a body of this radius: 1 in full light and 0 in the umbra.
    /// </summary>
    public static Vector<double> Share(in ShadowPlace place, double radius)
    {
        Vector<double> region = Region(in place, radius);
        Vector<long> isPartial = Between(default, region, Vector<double>.One);
        return Any(isPartial) ? Select(isPartial, PartShare(in place, radius), region) : region;
    }

    /// <summary>1 in full light, 0 in the umbra, and 1/2 between.</summary>
    public static Vector<double> Region(in ShadowPlace place, double radius)
    {
        Vector<long> isShaded = Positive(place.Behind) & Negative(place.PastPenumbra(radius));
        Vector<long> isBeforeTip = Below(place.Behind * (SunRadius - radius), radius * place.SunDistance);
        return Select(isShaded, Select(isBeforeTip & Negative(place.PastUmbra(radius)), default, All(0.5)), Vector<double>.One);
    }

    /// <summary>The same where the body is known to hide a part of the Sun.</summary>
    /// <remarks>
    /// The Sun and the body are taken as circles in a plane, of angular radii a and b, with their centres c apart (Montenbruck
    /// and Gill, 2000). They overlap in two sectors less twice the triangle of a, b and c.
    /// </remarks>
    public static Vector<double> PartShare(in ShadowPlace place, double radius)
    {
        Vector<double> x = place.Behind, beyond = place.SunDistance + x, across = Root(place.AcrossSquared);
        Vector<double> a =
            Elementary.Atan2(All(SunRadius), Root(Fma(beyond, beyond, place.AcrossSquared) - All(SunRadius * SunRadius)));
        Vector<double> b = Elementary.Atan2(All(radius), Root(Fma(x, x, place.AcrossSquared) - All(radius * radius)));
        Vector<double> c = Elementary.Atan2(across * place.SunDistance, Fma(x, beyond, place.AcrossSquared));

        // Four times the triangle's area, by Heron's formula; 0 where one circle holds the other, or they are apart.
        Vector<double> area = Root((a + b + c) * (a + b - c) * (c + a - b) * (c - a + b)), gap = (a - b) * (a + b);
        Vector<double> hidden =
            a * a * Elementary.Atan2(area, Fma(c, c, gap)) + b * b * Elementary.Atan2(area, Fma(c, c, -gap)) - area / 2;
        return Vector<double>.One - hidden / (Math.PI * a * a);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Root(Vector<double> x) => Vector.SquareRoot(Select(Negative(x), default, x));
}

/// <summary>A position in each lane, in the axes of the central body's shadow. Every member is smooth along an orbit.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct ShadowPlace(Vector<double> behind, Vector<double> acrossSquared, Vector<double> sunDistance)
{
    /// <summary>Along the axis, away from the Sun, in km.</summary>
    public readonly Vector<double> Behind = behind;

    /// <summary>The square of the distance from the axis, in km^2.</summary>
    public readonly Vector<double> AcrossSquared = acrossSquared;

    /// <summary>From the body to the Sun, in km.</summary>
    public readonly Vector<double> SunDistance = sunDistance;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ShadowPlace Of(in Wide3<double> sun, in Wide3<double> position)
    {
        Vector<double> distance = Vector.SquareRoot(sun.Dot(sun)), behind = -position.Dot(sun) / distance;
        return new(behind, Fma(-behind, behind, position.Dot(position)), distance);
    }

    /// <summary>Behind the body, this is zero on the penumbra's outer cone and positive outside it, in km^2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> PastPenumbra(double radius) => PastCone(radius, radius + Sunlight.SunRadius);

    /// <summary>The same for the umbra's cone, which beyond its tip bounds the annular eclipse.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> PastUmbra(double radius) => PastCone(radius, radius - Sunlight.SunRadius);

    // A cone that touches both spheres opens by an angle whose sine is spread / SunDistance.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> PastCone(double radius, double spread)
    {
        Vector<double> sine = All(spread) / SunDistance, edge = Fma(Behind, sine, All(radius));
        return Fma(-edge, edge, Fma(-sine, sine, Vector<double>.One) * AcrossSquared);
    }
}
