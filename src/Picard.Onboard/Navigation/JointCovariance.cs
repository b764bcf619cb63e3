using System.Runtime.CompilerServices;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Guidance;

/// <summary>
/// The filter's covariance: of the vehicle's state, the target's, and the share of its thrust that the engine gives. The terms
/// between the two craft are what lets an error that they share cancel in their relative state.
/// </summary>
internal struct JointCovariance
{
    public const int Size = 2 * Six + 1;

    /// <summary>Where the engine's share stands.</summary>
    public const int Engine = Size - 1;

    private const int Six = Covariance.Size;

    // A report counts as no better than this share of the prediction's variance, so that the update keeps six digits.
    private const double LeastShare = 1e-10;

    // In km^2 and km^2/s^2: about the rounding of a position and of a velocity.
    private const double LeastPositionVariance = 1e-22, LeastVelocityVariance = 1e-28;

    private Entries entries;

    public readonly double this[int row, int column] => entries[row * Size + column];

    /// <summary>Where a craft's state begins.</summary>
    public static int First(Craft craft) => craft == Craft.Vehicle ? 0 : Six;

    /// <summary>Adds to an entry and to its mirror image.</summary>
    public void Add(int row, int column, double value) => Set(row, column, this[row, column] + value);

    /// <summary>Adds an independent error, with a part in one craft's state and a part in the engine's share.</summary>
    public void AddError(Craft craft, in State error, double engineError = 0)
    {
        Span<double> x = stackalloc double[Size];
        error.WriteTo(x[First(craft)..]);
        x[Engine] = engineError;
        for (int i = 0; i < Size; i++)
        {
            for (int j = 0; j < Size && x[i] != 0; j++) entries[i * Size + j] += x[i] * x[j];
        }
    }

    /// <summary>Makes a craft's error independent of all else, with this covariance.</summary>
    public void Replace(Craft craft, in Covariance covariance)
    {
        for (int i = 0, first = First(craft); i < Six; i++)
        {
            for (int j = 0; j < Size; j++) Set(first + i, j, 0);
            for (int j = 0; j <= i; j++) Set(first + i, first + j, covariance.At(i, j));
        }
    }

    /// <summary>
    /// P becomes F P F^T, where F moves one craft's error on and adds the pulses' effect times the engine's error.
    /// </summary>
    public void Propagate(Craft craft, in Transition transition, in State pulses)
    {
        Span<double> x = stackalloc double[Six];
        int first = First(craft);
        for (int side = 0; side < 2; side++)
        {
            // The first side runs along each row, and the second down each column.
            (int across, int along) = side == 0 ? (Size, 1) : (1, Size);
            for (int line = 0; line < Size; line++)
            {
                for (int i = 0; i < Six; i++) x[i] = entries[line * across + (first + i) * along];
                transition.Apply(StateAlgebra.Read(x)).Plus(entries[line * across + Engine * along], in pulses).WriteTo(x);
                for (int i = 0; i < Six; i++) entries[line * across + (first + i) * along] = x[i];
            }
        }

        for (int i = first; i < first + Six; i++)
        {
            for (int j = 0; j < Size; j++) Set(i, j, this[i, j]);
        }
    }

    /// <summary>The Mahalanobis distance, squared, of a report from the prediction.</summary>
    public readonly double SquaredDistance(Craft craft, in State innovation, in Covariance noise)
    {
        Span<double> factor = stackalloc double[Six * Six], x = stackalloc double[Six];
        FactorInnovation(craft, in noise, factor);
        innovation.WriteTo(x);
        return Cholesky.Whiten(factor, x);
    }

    /// <summary>Kalman's update by a report of one craft's state. It gives the correction of all 13 estimates.</summary>
    public void Update(Craft craft, in State innovation, in Covariance noise, Span<double> correction)
    {
        // With S = L L^T and W = P H^T L^-T, the correction is W L^-1 v, and P becomes P - W W^T.
        Span<double> factor = stackalloc double[Six * Six], white = stackalloc double[Six], w = stackalloc double[Size * Six];
        FactorInnovation(craft, in noise, factor);
        innovation.WriteTo(white);
        Cholesky.Whiten(factor, white);
        for (int i = 0; i < Size; i++)
        {
            Span<double> row = w.Slice(i * Six, Six);
            for (int k = 0; k < Six; k++) row[k] = this[i, First(craft) + k];
            Cholesky.Whiten(factor, row);
            correction[i] = Dot(row, white);
        }

        for (int i = 0; i < Size; i++)
        {
            for (int j = 0; j <= i; j++) Add(i, j, -Dot(w.Slice(i * Six, Six), w.Slice(j * Six, Six)));
        }
    }

    /// <summary>Twelve independent errors of one standard deviation, each with a part in each craft's state.</summary>
    public readonly void Factor(Span<State> vehicle, Span<State> target)
    {
        Span<double> factor = stackalloc double[Size * Size], column = stackalloc double[Size];
        ((ReadOnlySpan<double>)entries).CopyTo(factor);
        Cholesky.Factor(factor, Size);
        for (int j = 0; j < Engine; j++)
        {
            for (int i = 0; i < Size; i++) column[i] = i < j ? 0 : factor[i * Size + j];
            (vehicle[j], target[j]) = (StateAlgebra.Read(column), StateAlgebra.Read(column[Six..]));
        }
    }

    private static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++) sum += a[i] * b[i];
        return sum;
    }

    private void Set(int row, int column, double value) => entries[row * Size + column] = entries[column * Size + row] = value;

    private readonly void FactorInnovation(Craft craft, in Covariance noise, Span<double> factor)
    {
        for (int i = 0, first = First(craft); i < Six; i++)
        {
            for (int j = 0; j <= i; j++) factor[i * Six + j] = this[first + i, first + j] + noise.At(i, j);
            factor[i * Six + i] += LeastShare * factor[i * Six + i] + (i < 3 ? LeastPositionVariance : LeastVelocityVariance);
        }

        Cholesky.Factor(factor, Six);
    }

    [InlineArray(Size * Size)]
    private struct Entries
    {
        private double first;
    }
}
