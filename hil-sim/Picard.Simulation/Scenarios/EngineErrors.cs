using Picard.Onboard.Numerics;

namespace Picard.Simulation;

/// <summary>How the true engine differs from the one that guidance knows. Each error is zero unless set.</summary>
public sealed record EngineErrors
{
    /// <summary>The share by which every pulse is too large.</summary>
    public double SizeBias { get; init; }

    /// <summary>The standard deviation of that share from pulse to pulse.</summary>
    public double SizeSigma { get; init; }

    /// <summary>A small turn of every pulse about the inertial axes, in rad.</summary>
    public Vec3 PointingBias { get; init; }

    /// <summary>The standard deviation of that turn from pulse to pulse, on each axis, in rad.</summary>
    public double PointingSigma { get; init; }
}
