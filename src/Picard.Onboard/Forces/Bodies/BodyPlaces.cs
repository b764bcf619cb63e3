using System.Numerics;
using System.Runtime.CompilerServices;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Forces;

/// <summary>Where the third bodies are from the centre, in km, at a time in each lane.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct BodyPlaces(Wide3<double> sun, Wide3<double> neighbour)
{
    public readonly Wide3<double> Sun = sun;

    /// <summary>The Moon as seen from the Earth, or else the Earth.</summary>
    public readonly Wide3<double> Neighbour = neighbour;

    /// <summary>
    /// Sums Chebyshev series at x from -1 to 1. Each term has six coefficients: the Sun's, then the neighbour's.
    /// </summary>
    public static BodyPlaces Sum(ReadOnlySpan<double> terms, Vector<double> x)
    {
        // The first term is added last, since it is by far the largest.
        Vector<double> a = default, b = default, c = default, d = default, e = default, f = default;
        Vector<double> before = Vector<double>.One, wave = x, twice = x + x;
        for (int k = 6; k + 6 <= terms.Length; k += 6)
        {
            ReadOnlySpan<double> term = terms.Slice(k, 6);
            (a, b, c) = (Fma(wave, All(term[0]), a), Fma(wave, All(term[1]), b), Fma(wave, All(term[2]), c));
            (d, e, f) = (Fma(wave, All(term[3]), d), Fma(wave, All(term[4]), e), Fma(wave, All(term[5]), f));
            (before, wave) = (wave, Fma(twice, wave, -before));
        }

        return new(new(a + All(terms[0]), b + All(terms[1]), c + All(terms[2])),
            new(d + All(terms[3]), e + All(terms[4]), f + All(terms[5])));
    }

    /// <summary>Adds one sample's share to such a series, which is being fitted at the zeros of T(count).</summary>
    public static void Fit(Vec3 sun, Vec3 neighbour, double x, int count, Span<double> terms)
    {
        double before = x, wave = 1;
        for (int k = 0; k + 6 <= terms.Length; k += 6)
        {
            Span<double> term = terms.Slice(k, 6);
            double weight = (k == 0 ? 1.0 : 2.0) / count * wave;
            (term[0], term[1], term[2]) = (term[0] + weight * sun.X, term[1] + weight * sun.Y, term[2] + weight * sun.Z);
            (term[3], term[4], term[5]) =
                (term[3] + weight * neighbour.X, term[4] + weight * neighbour.Y, term[5] + weight * neighbour.Z);
            (before, wave) = (wave, 2 * x * wave - before);
        }
    }

    /// <summary>The same places in other axes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BodyPlaces Turned(in Matrix3 turn) => new(turn.Times(Sun), turn.Times(Neighbour));
}
