using Picard.Ground.Time;

namespace Picard.Ground.ElementSets;

/// <summary>An element set in the units that it is published in, so that it is written back unchanged.</summary>
/// <param name="Epoch">When it holds.</param>
/// <param name="RevolutionsPerDay">Kozai's mean motion.</param>
/// <param name="Eccentricity">Without a unit.</param>
/// <param name="InclinationDegrees">To the true equator of the epoch.</param>
/// <param name="NodeDegrees">From the mean equinox of the epoch.</param>
/// <param name="PerigeeDegrees">The argument of perigee.</param>
/// <param name="AnomalyDegrees">The mean anomaly.</param>
/// <param name="DragTerm">B*, in 1 / Earth radii.</param>
internal sealed record MeanElements(
    Epoch Epoch, double RevolutionsPerDay, double Eccentricity, double InclinationDegrees, double NodeDegrees,
    double PerigeeDegrees, double AnomalyDegrees, double DragTerm)
{
    /// <summary>The catalogue's number, if it is known.</summary>
    public int? Number { get; init; }

    /// <summary>Half the rate of the mean motion, in rev/day^2. SGP4 does not use it.</summary>
    public double MotionRate { get; init; }

    /// <summary>A sixth of its second derivative, in rev/day^3. SGP4 does not use it.</summary>
    public double MotionCurvature { get; init; }

    /// <summary>Why no Earth orbit has these elements, or null.</summary>
    public string? Fault =>
        RevolutionsPerDay is not (>= 1e-3 and <= 20) ? "the mean motion must be from 0.001 to 20 revolutions a day"
        : Eccentricity is not (>= 0 and < 1) ? "the eccentricity must be from 0 to under 1"
        : InclinationDegrees is not (>= 0 and <= 180) ? "the inclination must be from 0 to 180 degrees"
        : Math.Max(Math.Abs(NodeDegrees), Math.Max(Math.Abs(PerigeeDegrees), Math.Abs(AnomalyDegrees))) > 360
            ? "the node, the argument of perigee and the mean anomaly must be within 360 degrees"
        : Math.Abs(DragTerm) > 1000 ? "B* must be within 1000 of zero"
        : null;
}
