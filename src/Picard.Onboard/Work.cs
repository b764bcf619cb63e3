namespace Picard.Onboard;

/// <summary>Counted work. It does not depend on the machine or on the vector width.</summary>
/// <param name="Sweeps">Flights of a whole arc.</param>
/// <param name="NodePasses">Picard passes, each counted once for every node that it covers.</param>
/// <param name="FieldEvaluations">Points at which the field beyond J2-J6 was evaluated.</param>
/// <param name="FieldTerms">Spherical-harmonic terms summed over those points.</param>
public readonly record struct Work(long Sweeps, long NodePasses, long FieldEvaluations, long FieldTerms)
{
    /// <summary>Adds each count.</summary>
    public static Work operator +(Work a, Work b) =>
        new(a.Sweeps + b.Sweeps, a.NodePasses + b.NodePasses,
            a.FieldEvaluations + b.FieldEvaluations, a.FieldTerms + b.FieldTerms);
}
