using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Native;

// The structs of picard.h that start-up reads, member for member. The header documents them.

/// <summary>picard_forces</summary>
internal struct CForces : IInput
{
    public nuint Size;
    public nint Gravity;
    public double Angle, Rate;
    public Matrix3 Orientation, PolarMotion;
    public double BallisticM2PerKg, Epoch;
    public int Sun, Moon;

    public static CForces Default =>
        new() { Rate = double.NaN, Epoch = double.NaN, Orientation = Matrix3.Identity, PolarMotion = Matrix3.Identity };

    public readonly bool IsKnown => true;

    /// <exception cref="ArgumentException">A value is outside its range.</exception>
    public readonly ForceModel ToModel(GravityField field)
    {
        var rotation = new BodyRotation(Angle, Rate) { Orientation = Orientation, PolarMotion = PolarMotion };
        if (!rotation.IsValid)
            throw new ArgumentException("The body's angle and rate must be set, and its matrices be rotations.");

        List<IForce> extra = [];
        if (BallisticM2PerKg != 0) extra.Add(new Drag(BallisticM2PerKg, in rotation));
        if (Sun != 0) extra.Add(new Sun(Epoch));
        if (Moon != 0) extra.Add(new Moon(Epoch));
        return new(field, rotation) { Extra = extra.Count == 0 ? null : new ForceSum([.. extra]) };
    }
}

/// <summary>picard_solver_settings</summary>
internal struct CSolverSettings : IInput
{
    public nuint Size;
    public int Nodes, Workspaces;
    public double Tolerance;
    public int ZonalSteps, DraftSteps, FullFieldSteps, MaxSegments;
    public double PropagationTolerance;

    public static CSolverSettings Default => new()
    {
        Workspaces = 1,
        Tolerance = Budget.Default.Tolerance,
        ZonalSteps = Budget.Default.ZonalSteps,
        DraftSteps = Budget.Default.DraftSteps,
        FullFieldSteps = Budget.Default.FullFieldSteps,
        MaxSegments = PropagatorOptions.Default.MaxSegments,
        PropagationTolerance = PropagatorOptions.Default.Tolerance,
    };

    public readonly bool IsKnown => true;

    public readonly Capacity Capacity => new(Nodes, Workspaces);

    public readonly PropagatorOptions Options => new() { Tolerance = PropagationTolerance, MaxSegments = MaxSegments };

    public readonly Budget Budget =>
        new() { Tolerance = Tolerance, ZonalSteps = ZonalSteps, DraftSteps = DraftSteps, FullFieldSteps = FullFieldSteps };
}

/// <summary>picard_cycle_settings</summary>
internal struct CCycleSettings : IInput
{
    public nuint Size;
    public double Period;
    public int Nodes;
    public Targeting Targeting;
    public double Thrust, ExhaustSpeed, DryMass, LeastImpulse, SizeError, PointingError;
    public double MaxNavigationAge, MinAltitude, MaxDeltaV, MaxCorrection, MaxMiss, Sigmas, MaxHold, SteadyWithin;
    public int SteadyCycles, ZonalSteps, DraftSteps, FullFieldSteps;
    public double Tolerance, BrakingThrottle, HalfTurnCone;
    public int Trims, Reserved;

    public static CCycleSettings Default
    {
        get
        {
            var settings = new CycleSettings(Period: 0, Engine: default);
            (Limits limits, Budget budget) = (settings.Limits, settings.Budget);
            return new()
            {
                MaxNavigationAge = limits.MaxNavigationAge,
                MinAltitude = limits.MinAltitude,
                MaxDeltaV = limits.MaxDeltaV,
                MaxCorrection = limits.MaxCorrection,
                MaxMiss = limits.MaxMiss,
                Sigmas = limits.Sigmas,
                MaxHold = limits.MaxHold,
                SteadyWithin = limits.SteadyWithin,
                SteadyCycles = limits.SteadyCycles,
                ZonalSteps = budget.ZonalSteps,
                DraftSteps = budget.DraftSteps,
                FullFieldSteps = budget.FullFieldSteps,
                Tolerance = budget.Tolerance,
                BrakingThrottle = settings.BrakingThrottle,
                HalfTurnCone = settings.HalfTurnCone,
                Trims = settings.Trims,
            };
        }
    }

    public readonly bool IsKnown => Reserved == 0;

    public readonly CycleSettings Settings => new(Period, Engine)
    {
        Limits = Limits,
        Targeting = Targeting,
        Budget = Budget,
        Trims = Trims,
        BrakingThrottle = BrakingThrottle,
        HalfTurnCone = HalfTurnCone,
    };

    private readonly Budget Budget =>
        new() { Tolerance = Tolerance, ZonalSteps = ZonalSteps, DraftSteps = DraftSteps, FullFieldSteps = FullFieldSteps };

    private readonly Engine Engine =>
        new(Thrust, ExhaustSpeed, DryMass) { LeastImpulse = LeastImpulse, SizeError = SizeError, PointingError = PointingError };

    private readonly Limits Limits => new()
    {
        MaxNavigationAge = MaxNavigationAge,
        MinAltitude = MinAltitude,
        MaxDeltaV = MaxDeltaV,
        MaxCorrection = MaxCorrection,
        MaxMiss = MaxMiss,
        Sigmas = Sigmas,
        MaxHold = MaxHold,
        SteadyWithin = SteadyWithin,
        SteadyCycles = SteadyCycles,
    };
}
