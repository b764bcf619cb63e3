using Picard.Onboard.Numerics;

namespace Picard.Onboard.Lambert;

/// <summary>What one round found, in the inertial frame.</summary>
internal readonly record struct RoundResult
{
    /// <summary>Where the last step ended, and where the zonal steps did.</summary>
    public Aim Aim { get; init; }

    /// <inheritdoc cref="Aim"/>
    public Aim ZonalAim { get; init; }

    public Vec3 ArrivalVelocity { get; init; }

    public Matrix3 Sensitivity { get; init; }

    public MissEstimate Miss { get; init; }

    /// <summary>The miss that the last step took up, in km.</summary>
    public double LastMiss { get; init; }

    public double LowestRadius { get; init; }

    /// <summary>The angle that the arc sweeps, in rad.</summary>
    public double Swept { get; init; }

    public bool IsFinite => Aim.IsUsable && ArrivalVelocity.IsFinite && double.IsFinite(Miss.Total);

    /// <summary>Whether the round ended within 1 km, and so has left the range where Newton's method can stray.</summary>
    public bool IsClose => Miss.Iteration < 1;

    public void Publish(ref Solution solution)
    {
        solution.DepartureVelocity = Aim.Velocity;
        solution.ArrivalVelocity = ArrivalVelocity;
        solution.Miss = Miss.Total;
        solution.Estimate = Miss;
        solution.LowestRadius = LowestRadius;
        solution.Sensitivity = Sensitivity;
    }
}

/// <summary>The status of a round and the start of the next, as a pure function of what the round found.</summary>
/// <param name="Tolerance">The miss allowed, in km.</param>
/// <param name="Surface">The body's radius, in km.</param>
/// <param name="FieldDominates">Whether no other force acts, or only weak ones.</param>
/// <param name="Attempts">How many cold starts the mesh tries before shooting takes over.</param>
/// <param name="MostFailures">Those of one attempt, as <see cref="Progress.Failures"/> counts them.</param>
/// <param name="ImpactIsFinal">Whether one arc that impacts shows that none clears the surface.</param>
internal readonly record struct RoundPolicy(
    double Tolerance, double Surface, bool FieldDominates, int Attempts, int MostFailures, bool ImpactIsFinal)
{
    /// <summary>The share of the tolerance that the estimate must stay under.</summary>
    public const double Accepted = 0.7;

    // The share from which a part of the estimate is made smaller.
    private const double TooMuch = 0.35;

    private const int MostRefinements = 6, MostTightenings = 3;

    /// <summary>Whether a result is an answer, whatever its lowest radius.</summary>
    public bool Accepts(in RoundResult result) => result.Miss.Total <= Accepted * Tolerance;

    /// <summary>The outcome of a round that started from <paramref name="before"/>.</summary>
    public (Status Status, Progress Next) After(in Progress before, in Transfer transfer, in RoundResult result)
    {
        Vec3 zonalMiss = before.ZonalMiss + result.Sensitivity * (result.Aim.Velocity - result.ZonalAim.Velocity);

        // Far from the answer the steps in the field, on an old Jacobian, may have undone what the zonal steps gained.
        Progress next = before with
        {
            Transfer = transfer,
            Aim = result.IsClose ? result.Aim : result.ZonalAim,
            IsClose = result.IsClose,
            ZonalMiss = result.IsClose ? zonalMiss : Vec3.Zero,
            Failures = Accepts(in result) ? 0 : before.Failures + (result.IsClose ? 1 : 2),
        };

        if (Accepts(in result)) return result.LowestRadius < Surface ? GiveUp(in before, Status.Impact) : (Status.Ok, next);

        bool surelyImpacts = result.IsClose && result.LowestRadius + result.Miss.Total + result.LastMiss < Surface;
        if (surelyImpacts) return GiveUp(in before, Status.Impact);
        if (next.Failures >= MostFailures && result.IsClose)
            return (Status.NotConverged, new() { Shoots = true, Transfer = transfer, Aim = result.Aim });
        if (next.Failures >= MostFailures) return GiveUp(in before, Status.NotConverged);
        return (Status.NotConverged, result.IsClose ? Stricter(next, result.Miss, before.IsClose) : next);
    }

    /// <summary>Ends an attempt. When none is left, shooting takes over.</summary>
    public (Status Status, Progress Next) GiveUp(in Progress before, Status cause)
    {
        bool isLast = before.Attempt + 1 >= Attempts;
        if (cause == Status.OverCapacity || (cause == Status.Impact && ImpactIsFinal) || (cause == Status.Ambiguous && isLast))
            return (cause, default);
        return (Status.NotConverged, isLast ? new() { Shoots = true } : new() { Attempt = before.Attempt + 1 });
    }

    // A round that started far away evaluated the field at stale nodes, which the next one mends without more work.
    private Progress Stricter(Progress next, MissEstimate miss, bool startedClose)
    {
        double tooMuch = TooMuch * Tolerance;

        // Shorter segments also make the passes contract faster, which a tighter field does not.
        bool passesLag = startedClose && (!FieldDominates || next.Tightenings > 0) && miss.Iteration > tooMuch;
        bool fieldIsRough = startedClose && miss.Iteration + miss.Staleness + miss.Model > tooMuch;
        if (miss.Mesh > tooMuch || passesLag) next.Refinements = Math.Min(next.Refinements + 1, MostRefinements);
        if (fieldIsRough) next.Tightenings = Math.Min(next.Tightenings + 1, MostTightenings);
        return next;
    }
}
