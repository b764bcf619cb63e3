using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;

namespace Picard.Ground.Surveys;

/// <summary>The cheapest feasible transfer of a porkchop's cell. Vectors are in the inertial frame.</summary>
public sealed class Passage
{
    internal Passage(in Rendezvous rendezvous, in Transfer transfer, in Solution solution, double surface)
    {
        (Transfer, DepartureVelocity, ArrivalVelocity) = (transfer, solution.DepartureVelocity, solution.ArrivalVelocity);
        (DepartureBurn, ArrivalBurn) = (DepartureVelocity - rendezvous.From.Velocity, rendezvous.To.Velocity - ArrivalVelocity);
        (DeltaV, LowestAltitude, Miss) =
            (DepartureBurn.Length + ArrivalBurn.Length, solution.LowestRadius - surface, solution.Miss);
        (Sensitivity, FieldEvaluations) = (solution.Sensitivity, solution.Work.FieldEvaluations);
    }

    /// <summary>The Lambert problem: its ends, times, revolutions and branch.</summary>
    public Transfer Transfer { get; }

    /// <summary>After the first burn, in km/s.</summary>
    public Vec3 DepartureVelocity { get; }

    /// <summary>Before the second burn, in km/s.</summary>
    public Vec3 ArrivalVelocity { get; }

    /// <summary>In km/s.</summary>
    public Vec3 DepartureBurn { get; }

    /// <summary>In km/s.</summary>
    public Vec3 ArrivalBurn { get; }

    /// <summary>The sum of the sizes of the two burns, in km/s.</summary>
    public double DeltaV { get; }

    /// <summary>The least height above the field's radius, in km.</summary>
    public double LowestAltitude { get; }

    /// <summary>The solver's estimate of how far from the target the arc ends, in km.</summary>
    public double Miss { get; }

    /// <summary>How the end of the arc moves with the departure velocity, in s.</summary>
    internal Matrix3 Sensitivity { get; }

    /// <summary>The points at which the solver sampled the field; none on a kept arc.</summary>
    internal long FieldEvaluations { get; }
}

/// <summary>What came of one departure time and one flight time.</summary>
public readonly record struct PorkchopCell
{
    /// <summary>Null if no transfer is known to be feasible.</summary>
    public Passage? Best { get; init; }

    /// <summary>
    /// How many transfers did not converge that might have been feasible, and cheaper than <see cref="Best"/>.
    /// </summary>
    public int Unsolved { get; init; }

    /// <summary>Whether any transfer passed the screen, and so went to the guidance routine.</summary>
    internal bool WasSolved { get; init; }

    internal bool IsUnknown => Best is null && Unsolved > 0;
}
