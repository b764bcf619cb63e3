using System.Text.Json.Serialization;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Lambert;

/// <summary>
/// The answer to a <see cref="Transfer"/> in the full field, and the warm start of the next call. The default value is a cold
/// start. Trust it only when the call said <see cref="Status.Ok"/>. JSON keeps the answer, and not the warm start.
/// </summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public record struct Solution
{
    // Eight bytes, so that the struct has no padding and a checksum can cover it.
    private long rounds;

    /// <summary>The velocity needed at departure, in km/s.</summary>
    public Vec3 DepartureVelocity { get; set; }

    /// <summary>The velocity on arrival, in km/s.</summary>
    public Vec3 ArrivalVelocity { get; set; }

    /// <summary>The solver's estimate of how far from the target the arc ends, in km; infinite if it has none.</summary>
    public double Miss { get; set; }

    /// <summary>The least distance from the centre along the arc, between the nodes too, in km.</summary>
    public double LowestRadius { get; set; }

    /// <summary>The change of the arrival position with the departure velocity, at fixed time, in s.</summary>
    public Matrix3 Sensitivity { get; set; }

    /// <summary>The work of the last call.</summary>
    public Work Work { get; set; }

    /// <summary>The rounds that the last call ran.</summary>
    public int Rounds { readonly get => (int)rounds; set => rounds = value; }

    /// <summary>
    /// The part of <see cref="Miss"/> that the rounding of doubles brings, in km, where the guidance routine gave it. No
    /// tolerance under it can be met.
    /// </summary>
    public readonly double LeastMiss() => Estimate.Rounding;

    /// <summary>The parts of <see cref="Miss"/>, where the guidance routine gave it.</summary>
    internal MissEstimate Estimate { get; set; }

    internal Progress Progress { get; set; }

    /// <summary>What a call starts with: no answer yet, and this warm start.</summary>
    internal static Solution Unanswered(in Progress progress) =>
        new() { Miss = double.PositiveInfinity, Rounds = 1, Progress = progress };
}
