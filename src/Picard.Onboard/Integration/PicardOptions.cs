using System.Text.Json.Serialization;

namespace Picard.Onboard.Integration;

/// <summary>What the first iterate is.</summary>
public enum FirstIterate
{
    /// <summary>The solution with f = 0: a constant, or a straight line.</summary>
    Cold = 0,

    /// <summary>What the path holds: the caller's guess, or the last solution.</summary>
    Warm = 1,

    /// <summary>The caller's guess, plus the amount by which the path's last solution differed from the guess before.</summary>
    Hot = 2,
}

/// <summary>How a Picard iteration starts and when it stops.</summary>
public readonly record struct PicardOptions
{
    /// <summary>The same as <see cref="Default"/>.</summary>
    public PicardOptions()
    {
    }

    /// <summary>A tolerance of 1e-13 within 100 iterations, from a cold start.</summary>
    public static PicardOptions Default => new();

    /// <summary>The error allowed in each component, as a share of its largest value; above 0 and below 1.</summary>
    public double Tolerance { get; init; } = 1e-13;

    /// <summary>The most evaluations of f at each node; at least 1.</summary>
    public int MaxIterations { get; init; } = 100;

    /// <summary>Cold unless set.</summary>
    public FirstIterate FirstIterate { get; init; }

    /// <summary>
    /// A component smaller than this is judged as if it were this large, in the units of x. Set it where a component is zero but
    /// for rounding.
    /// </summary>
    public double LeastScale { get; init; }

    /// <summary>Whether every option is within its range.</summary>
    public bool IsValid => Tolerance is > 0 and < 1 && MaxIterations >= 1 && LeastScale is >= 0 and <= double.MaxValue
        && FirstIterate is >= FirstIterate.Cold and <= FirstIterate.Hot;
}

/// <summary>How far a Picard iteration got. Both errors are estimates, on the scale of the tolerance.</summary>
/// <param name="Iterations">Evaluations of f at each node.</param>
/// <param name="IterationError">What more iterations would change; infinite after divergence.</param>
/// <param name="TruncationError">What more nodes would change; infinite where the iteration left nothing to judge.</param>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public readonly record struct Convergence(int Iterations, double IterationError, double TruncationError)
{
    internal static Convergence None => new(0, double.PositiveInfinity, double.PositiveInfinity);

    /// <summary>The sum of all the iterations' changes.</summary>
    internal double Moved { get; init; }
}
