using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;

namespace Picard.Onboard.Guidance;

/// <summary>How the cycle finds a transfer.</summary>
public enum Targeting
{
    /// <summary>The guidance routine, in the whole force model.</summary>
    FullField = 0,

    /// <summary>The two-body solution, for comparison. Prediction and validation still use the whole force model.</summary>
    Conic = 1,
}

/// <summary>The period, the engine, the limits and the screening of navigation.</summary>
/// <param name="Period">The time that one command covers, in s.</param>
/// <param name="Engine">The engine, as guidance believes it to be.</param>
public readonly record struct CycleSettings(
    [property: Field("s", Least = 0.001, Most = 3600, Key = "onboard.period_s")] double Period,
    [property: Field(C = "")] Engine Engine)
{
    // The usual limits of an arrival, in km and km/s.
    private const double RendezvousMiss = 0.1, RendezvousSpeed = 1e-4, SurfaceSpeed = 1e-3;

    // No engine is taken to repeat a pulse better than this, as a share of its size and in rad.
    private const double LeastEngineError = 0.01;

    /// <summary>What every burn must satisfy.</summary>
    [Field(C = "", Key = "limits")]
    public Limits Limits { get; init; } = new();

    /// <summary>How transfers are found.</summary>
    [Field(Key = "onboard.targeting")]
    public Targeting Targeting { get; init; }

    /// <summary>The tolerance and the iteration counts of each cycle's round.</summary>
    [Field(C = "", Key = "budget")]
    public Budget Budget { get; init; } = Budget.Default;

    /// <summary>How often a burn may be relit to remove what navigation shows after a cut-off.</summary>
    [Field(Least = 0, Most = 100, Key = "onboard.trims", Bytes = 1)]
    public int Trims { get; init; } = 2;

    /// <summary>
    /// The share of full thrust at which a rendezvous is braked. The rest steers the position and makes up for a weak engine.
    /// </summary>
    [Field(Least = 0.1, Most = 1, Key = "onboard.braking_throttle")]
    public double BrakingThrottle { get; init; } = 0.8;

    /// <summary>
    /// Within this angle of a multiple of 180 degrees, in rad, a burn keeps its plane and leaves the miss across that plane to a
    /// later correction.
    /// </summary>
    [Field("rad", Least = 0, Most = 0.5, Key = "onboard.half_turn_cone_deg", KeyMost = 28)]
    public double HalfTurnCone { get; init; } = 0.1;

    /// <summary>How navigation is screened and filtered.</summary>
    [Field(Since = 2, C = "", Key = "onboard")]
    public Screening Screening { get; init; } = new();

    /// <summary>
    /// The most operations of one cycle; what does not fit goes on in the next. With 0 it is sized from the capacity, to hold a
    /// whole plan and its validation as a rule.
    /// </summary>
    [Field(Since = 2, Least = 0, Most = 1e15, Key = "onboard.work_allowance")]
    public long WorkAllowance { get; init; }

    /// <summary>The forces on the target besides the field; if absent, those on the vehicle.</summary>
    [Field(Since = 2, C = "target_")]
    public ForceDescription? TargetForces { get; init; }

    /// <summary>The keep-out zone about the target.</summary>
    [Field(Since = 2, C = "", Key = "safety")]
    public Safety Safety { get; init; }

    /// <summary>The settings as the filter needs them.</summary>
    internal FilterSettings Filter
    {
        get
        {
            // A difference that is a small part of what a rendezvous may end with is not worth stopping a burn for.
            StateSize arrival = ArrivalLimits(Arrival.MatchTarget, double.PositiveInfinity);
            StateSize harmless =
                new(Math.Min(arrival.Position, RendezvousMiss) / 10, Math.Min(arrival.Velocity, RendezvousSpeed) / 5);

            // The engine's errors in the settings are worst cases, taken as three standard deviations.
            return new(
                Screening.BypassFilter, Screening.Gate, harmless, Screening.UnmodelledAcceleration, Screening.Persistence,
                Engine.ExhaustSpeed, Math.Max(LeastEngineError, Engine.SizeError / 3),
                    Math.Max(LeastEngineError, Engine.PointingError / 3));
        }
    }

    /// <summary>What is wrong with the settings; null if nothing is.</summary>
    internal string? Fault => this.RangeFault() ?? Safety.Fault
        ?? (Engine.LeastImpulse > Engine.Thrust * Period ? "Engine.LeastImpulse (least_impulse) must fit in one period." : null);

    /// <summary>How near the aim a vehicle of this mass must end for a mission to be complete.</summary>
    internal StateSize ArrivalLimits(Arrival arrival, double mass)
    {
        double usualMiss = arrival == Arrival.MatchTarget ? Math.Min(Limits.MaxMiss, RendezvousMiss) : Limits.MaxMiss;
        double usualSpeed =
            Math.Max(arrival == Arrival.MatchTarget ? RendezvousSpeed : SurfaceSpeed, 2 * Engine.LeastImpulse / mass);
        double speed = Limits.ArrivalSpeed > 0 ? Limits.ArrivalSpeed : usualSpeed;
        return new(Limits.ArrivalMiss > 0 ? Limits.ArrivalMiss : usualMiss, arrival == Arrival.FlyBy ? double.MaxValue : speed);
    }
}
