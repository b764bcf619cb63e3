using CommunityToolkit.HighPerformance;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Forces;

/// <summary>How hard each degree of a field pulls, J2-J6 aside, and so how many degrees matter at a radius.</summary>
/// <remarks>
/// Over a sphere, degree n pulls with a mean square of (mu/r^2)^2 (R/r)^2n (n+1)(2n+1) SUM_m (C^2 + S^2). The terms oscillate
/// along an arc, so their root mean square says what they do to it; a worst-case bound is far too gloomy.
/// </remarks>
internal sealed class DegreeSpectrum(int maxDegree)
{
    private readonly double[] power = new double[maxDegree + 1];
    private double mu, radius;
    private int degree;

    public long Bytes => power.Length * sizeof(double);

    /// <summary>The constant table, for checksums. For start-up only.</summary>
    public Memory<byte> Table => power.AsMemory().AsBytes();

    /// <summary>Tells one field from another: a CRC of its constants and coefficients, taken when it was loaded.</summary>
    public uint Fingerprint { get; private set; }

    public uint ChecksumOfConstants(uint before) => Crc32C.OfNumbers([mu, radius, degree, Fingerprint], before);

    public uint ChecksumOfTable(uint before) =>
        Crc32C.OfNumbers(power.AsSpan(0, Math.Clamp(degree + 1, 0, power.Length)), before);

    public void Load(GravityField field)
    {
        (mu, radius, degree) = (field.Mu, field.Radius, field.Degree);
        Fingerprint = Crc32C.OfNumbers([mu, radius, degree]);
        for (int n = 1; n <= degree; n++)
        {
            double sum = 0;
            for (int m = 0; m <= n; m++)
            {
                (double c, double s) = field.BeyondZonal(n, m);
                Fingerprint = Crc32C.OfNumbers([field.C(n, m), field.S(n, m)], Fingerprint);
                sum += c * c + s * s;
            }

            power[n] = (n + 1.0) * (2 * n + 1) * sum;
        }
    }

    /// <summary>
    /// The least degree whose omitted terms pull with a root mean square under <paramref name="allowed"/> km/s^2.
    /// </summary>
    public int DegreeAt(double r, double allowed) => DegreeAt(r, allowed, out _);

    /// <inheritdoc cref="DegreeAt(double, double)"/>
    /// <param name="r">The radius, in km.</param>
    /// <param name="allowed">In km/s^2.</param>
    /// <param name="excessBits">By how many powers of two the highest degree kept passes what is allowed.</param>
    public int DegreeAt(double r, double allowed, out int excessBits)
    {
        double share = allowed * r * r / mu, rho = Attenuation(r), tail = 0, growth = 1 / rho;
        int n = Highest(rho);
        for (double weight = Raise(rho, n); n > 0; n--, weight *= growth)
        {
            tail += power[n] * weight;
            if (!(tail <= share * share)) break;
        }

        excessBits = n == 0 ? 0 : Math.Clamp(Math.ILogB(tail / (share * share)) / 2, 0, 52);
        return n;
    }

    /// <summary>
    /// The root mean square of the gradient of the terms up to a degree, in 1/s^2: each pulls as it varies, (n+2)/r.
    /// </summary>
    public double GradientAt(double r, int upTo)
    {
        double rho = Attenuation(r), sum = 0;
        for (int n = Math.Min(upTo, degree); n > 0; n--) sum = Math.FusedMultiplyAdd(sum, rho, (n + 2.0) * (n + 2) * power[n]);
        return mu / (r * r * r) * Math.Sqrt(sum * rho);
    }

    /// <summary>
    /// The mean pull and the mean gradient over an arc of so many radians, and both at one place, as root mean squares in
    /// km/s^2 and 1/s^2. Along a path, degree n keeps its sign for about 2/n rad, and longer means cancel as at random.
    /// </summary>
    public (double MeanPull, double MeanGradient, double Pull, double Gradient) Over(double r, double radians)
    {
        double rho = Attenuation(r), pull = 0, mean = 0, local = 0, whole = 0, steady = 2 / radians, n = degree;
        for (int i = degree; i > 0; i--, n--)
        {
            double kept = n > steady ? power[i] * steady / n : power[i], slope = (n + 2) * (n + 2);
            pull = Math.FusedMultiplyAdd(pull, rho, kept);
            mean = Math.FusedMultiplyAdd(mean, rho, slope * kept);
            local = Math.FusedMultiplyAdd(local, rho, power[i]);
            whole = Math.FusedMultiplyAdd(whole, rho, slope * power[i]);
        }

        double gravity = mu / (r * r);
        return (
            gravity * Math.Sqrt(pull * rho), gravity / r * Math.Sqrt(mean * rho),
            gravity * Math.Sqrt(local * rho), gravity / r * Math.Sqrt(whole * rho));
    }

    /// <summary>
    /// The root mean square of the second difference of the pull at points so many radians apart, in km/s^2. It grows with the
    /// square of the angle times the degree, until the points are unrelated.
    /// </summary>
    public double SecondDifferenceAt(double r, int upTo, double radians)
    {
        double rho = Attenuation(r), sum = 0;
        for (int n = Math.Min(upTo, degree); n > 0; n--)
        {
            double square = (n + 1) * radians * (n + 1) * radians, gain = 0.375 * square * square;
            sum = Math.FusedMultiplyAdd(sum, rho, power[n] * (gain < 6 ? gain : 6));
        }

        return mu / (r * r) * Math.Sqrt(sum * rho);
    }

    /// <summary>The root mean square of the error that a rule makes in the mean pull up to a degree, in km/s^2.</summary>
    public double AliasingAt(double r, int upTo, in WaveBand.RuleErrors squaredErrors)
    {
        double rho = Attenuation(r), sum = 0;
        for (int n = Math.Min(upTo, degree); n > 0; n--) sum = Math.FusedMultiplyAdd(sum, rho, power[n] * squaredErrors.At(n));
        return mu / (r * r) * Math.Sqrt(sum * rho);
    }

    /// <summary>
    /// The steady pull, in km/s^2, that is lost when a path lacks the ripple of a share of each degree.
    /// Degree n, of pull f, moves the path by f r / (g n^2), in step with its own gradient f n / r.
    /// </summary>
    public double RippleAt(double r, int upTo, in WaveBand.RuleErrors unresolved)
    {
        double rho = Attenuation(r), sum = 0;
        for (int n = Math.Min(upTo, degree); n > 0; n--) sum = Math.FusedMultiplyAdd(sum, rho, power[n] / n * unresolved.At(n));
        return mu / (r * r) * sum * rho;
    }

    /// <summary>The least degree above which all the ripple may be lost, for a pull under what is allowed.</summary>
    public int RippleDegreeAt(double r, double allowed)
    {
        double share = allowed * r * r / mu, rho = Attenuation(r), tail = 0, growth = 1 / rho;
        int n = Highest(rho);
        for (double weight = Raise(rho, n); n > 0; n--, weight *= growth)
        {
            tail += power[n] / n * weight;
            if (!(tail <= share)) break;
        }

        return n;
    }

    // (R/r)^2. Below the surface the series diverges, and the surface's value stands in.
    private double Attenuation(double r) => r > radius ? Math.Max(radius * radius / (r * r), 1e-100) : 1;

    // Degrees above this are weaker than 2^-450, and their weight would underflow.
    private int Highest(double rho) => Math.Min(degree, 900 / Math.Max(1, -Math.ILogB(rho)));

    private static double Raise(double x, int n)
    {
        double result = 1;
        for (; n > 0; n >>= 1, x *= x) result *= (n & 1) == 1 ? x : 1;
        return result;
    }
}
