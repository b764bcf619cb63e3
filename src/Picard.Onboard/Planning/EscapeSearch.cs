using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Guidance;

/// <summary>What an escape must do, and what it can do it with.</summary>
/// <param name="Acceleration">At full thrust, in km/s^2.</param>
/// <param name="MostDeltaV">In km/s.</param>
/// <param name="Latency">From the estimate's time until the engine could be lit if it needed no slew, in s.</param>
/// <param name="SlewTime">For half a turn, settling included, in s.</param>
/// <param name="Pointing">Where the engine points, in the inertial frame; zero if that is not known.</param>
/// <param name="CoastFor">No burn is needed if coasting is safe for this long, in s.</param>
/// <param name="FreeDrift">An escape's drift is flown for at least this long, in s.</param>
/// <param name="LeastRadius">In km.</param>
internal readonly record struct EscapeBrief(
    double Acceleration, double MostDeltaV, double Latency, double SlewTime, Vec3 Pointing,
    double CoastFor, double FreeDrift, double LeastRadius);

/// <summary>
/// Finds the least burn after which the vehicle drifts clear of the zone. It tries burns of rising size in the linear model, and
/// then flies the one that it chose.
/// </summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct EscapeSearch
{
    /// <summary>An escape's drift stays clear for at least this long, in s.</summary>
    public const double Horizon = 86400;

    // Its first revolutions are flown in the whole force model, and a vehicle in the corridor must leave the zone in this angle.
    private const double FlownTurns = 2, ExitAngle = 1;

    // Sizes rise by this factor from what moves an orbit by half the zone.
    private const int Sizes = 16;
    private const double SizeFactor = 1.4;

    // Directions lie in the orbit's plane: all round, and finely to either side of straight back, for a corridor.
    private const int RoundDirections = 16, Directions = RoundDirections + 10;
    private const double FineAngle = 0.035;

    // Each direction and size is tried as a burn, and as the relative velocity to be left with.
    private const int Candidates = Sizes * Directions * 2;

    // As shares of the zone and of the range: the linear model's margin, and how near a vehicle that is too near may come.
    private const double UsualMargin = 0.2, LeastRangeShare = 0.8;

    private const int MostPasses = 3;

    private Encounter encounter;
    private EscapeBrief brief;
    private State vehicle, target;
    private RelativeElements elements;
    private DriftScan flight;
    private LinearScan scan;
    private Stage stage;
    private Vec3 trial, best, hint;
    private double bestClearance, margin;
    private int candidate, pass;

    private enum Stage
    {
        Idle,
        Coasting,
        Choosing,
        Trying,
        Launching,
        Verifying,
    }

    public readonly bool IsRunning => stage != Stage.Idle;

    /// <summary>The time of the estimate that it began with.</summary>
    public double Time { get; private set; }

    /// <summary>In the inertial frame, in km/s; zero if coasting is safe.</summary>
    public readonly Vec3 DeltaV => new RicFrame(in target).Axes.TransposeTimes(best);

    /// <summary>The same along the target's RIC axes.</summary>
    public readonly Vec3 RicDeltaV => best;

    public readonly double Ignition => Time + Wait(best);

    /// <summary>
    /// Of the drift that it leaves, in km. If it is negative, no burn was safe, and this one comes nearest to it.
    /// </summary>
    public readonly double Clearance => bestClearance;

    /// <param name="encounter">Its zone has the corridor, if one is open.</param>
    /// <param name="estimate">With every pulse in it.</param>
    /// <param name="brief">The limits.</param>
    /// <param name="hint">A burn to try first, along the RIC axes; zero for none.</param>
    public void Begin(in Encounter encounter, in Estimate estimate, in EscapeBrief brief, Vec3 hint)
    {
        (State own, State other) = (estimate.Vehicle.State, estimate.Target.State);
        this = new() { encounter = encounter, brief = brief, hint = hint, vehicle = own, target = other, Time = estimate.Time };
        this.encounter.Zone = encounter.Zone with { OpenUntil = Time + brief.SlewTime + ExitAngle / encounter.Model.Rate };
        if (!(this.encounter.Clearance(Time, Relative.Position) >= 0)) AllowLeavingByAnyWay();

        (flight, stage) = (new(in own, in other, Time, Time + brief.CoastFor), Stage.Coasting);
        margin = UsualMargin * encounter.Zone.Shortest;
    }

    /// <summary>Works as far as the allowance lets it, and says whether it is over.</summary>
    /// <param name="dynamics">The force models and the meter.</param>
    /// <param name="isUrgent">Whether the hint will do, if it is safe, though another may cost less.</param>
    public bool TryFinish(Dynamics dynamics, bool isUrgent)
    {
        while (stage != Stage.Idle)
        {
            bool hasMoved = stage switch
            {
                Stage.Coasting => TryCoast(dynamics),
                Stage.Choosing => TryChoose(dynamics, isUrgent),
                Stage.Trying => TryCandidate(dynamics),
                Stage.Launching => TryLaunch(dynamics),
                _ => TryVerify(dynamics),
            };
            if (!hasMoved) return false;
        }

        return true;
    }

    private readonly State Relative => new RicFrame(in target).ToRelative(in vehicle);

    private readonly double Wait(Vec3 deltaV)
    {
        double cos = brief.Pointing == Vec3.Zero ? -1 : (new RicFrame(in target).Axes * brief.Pointing).Dot(deltaV.Unit());
        return brief.Latency + (cos > 0.999 ? 0 : cos > 0 ? 0.6 : 1) * brief.SlewTime;
    }

    private readonly double ImpulseTime(Vec3 deltaV) => Time + Wait(deltaV) + deltaV.Length / brief.Acceleration / 2;

    private void AllowLeavingByAnyWay() =>
        encounter.Zone =
            encounter.Zone with { LeastRange = LeastRangeShare * Math.Min(Relative.Position.Length, encounter.Zone.Longest) };

    private bool TryCoast(Dynamics dynamics)
    {
        if (!flight.TryFinish(in encounter, dynamics)) return false;

        // The elements are taken where the craft are close, as J2's short-period terms then cancel.
        bestClearance = flight.Closest.Clearance;
        elements = encounter.Model.Drift(encounter.Model.Between(flight.Vehicle, flight.Target, flight.Time), Time - flight.Time);
        if (Relative.Position.Length < 50 * encounter.Zone.Longest)
            elements = encounter.Model.Between(in vehicle, in target, Time);
        if (bestClearance >= 0 || !encounter.Model.IsValid) stage = Stage.Idle;
        else BeginPass();
        return true;
    }

    private void BeginPass() => (stage, candidate, bestClearance, pass) = (Stage.Choosing, -1, double.MinValue, pass + 1);

    private bool TryChoose(Dynamics dynamics, bool isUrgent)
    {
        if (!dynamics.TrySpend(RelativeModel.ElementsCost)) return false;

        bool hasSafeHint = candidate == 0 && bestClearance >= 0;
        if (candidate == Candidates || (hasSafeHint && isUrgent))
        {
            if (bestClearance >= 0) stage = Stage.Launching;
            else EndPass();
            return true;
        }

        trial = candidate < 0 ? hint : Candidate(candidate);
        candidate++;
        bool couldBeBetter = bestClearance < 0 || trial.Length < best.Length;
        if (trial == Vec3.Zero || trial.Length > brief.MostDeltaV || !couldBeBetter) return true;

        double time = ImpulseTime(trial);
        RelativeModel model = encounter.Model;
        RelativeElements before = model.Drift(in elements, time - Time);
        RelativeElements after = before + model.Effect(model.PlaceAt(time, before.Lambda), 0).Of(trial);
        (scan, stage) = (new(in after, time, time + Math.Max(Horizon, brief.FreeDrift), margin), Stage.Trying);
        return true;
    }

    private readonly Vec3 Candidate(int index)
    {
        State relative = Relative;
        int turn = index / 2 % Directions, fine = turn - RoundDirections;
        double angle = fine < 0 ? Math.Tau * turn / RoundDirections
            : (fine % 2 == 0 ? FineAngle : -FineAngle) * (fine / 2 + 1) * (fine / 2 + 2) / 2;
        (double sin, double cos) = Elementary.SinCos(angle);
        Vec3 away = relative.Position.Length > 0 ? relative.Position.Unit() : Vec3.UnitX;
        if (Math.Abs(away.Z) > 0.7 && fine < 0) away = Vec3.UnitX;

        double size = encounter.Model.Rate * encounter.Zone.Shortest / 8 * Elementary.Pow(SizeFactor, index / (2 * Directions));
        Vec3 push = size * new Vec3(cos * away.X - sin * away.Y, sin * away.X + cos * away.Y, away.Z);
        return index % 2 == 0 ? push : push - relative.Velocity;
    }

    private bool TryCandidate(Dynamics dynamics)
    {
        if (!scan.TryFinish(in encounter, dynamics, givesUpAt: Math.Min(bestClearance, 0))) return false;

        double clearance = scan.Closest.Clearance;
        if (clearance >= 0 || clearance > bestClearance) (best, bestClearance) = (trial, clearance);
        stage = Stage.Choosing;
        return true;
    }

    private bool TryLaunch(Dynamics dynamics)
    {
        double time = ImpulseTime(best), duration = Math.Max(brief.FreeDrift, FlownTurns * encounter.Model.Period);
        Status own = dynamics.Coast(Craft.Vehicle, in vehicle, Time, time, out Arc before);
        Status other = dynamics.Coast(Craft.Target, in target, Time, time, out Arc beside);
        if (own == Work.Exhausted || other == Work.Exhausted) return false;

        flight = new(before.State.Plus(1, new(default, DeltaV)), beside.State, time, time + duration);
        stage = Stage.Verifying;
        return true;
    }

    private bool TryVerify(Dynamics dynamics)
    {
        if (!flight.TryFinish(in encounter, dynamics)) return false;

        bestClearance = Math.Min(flight.Closest.Clearance, flight.LowestRadius - brief.LeastRadius);
        margin *= 2;
        if (bestClearance >= 0) stage = Stage.Idle;
        else EndPass();
        return true;
    }

    // A vehicle that cannot keep to its corridor must still get out.
    private void EndPass()
    {
        bool isInside = encounter.Zone.Clearance(double.MaxValue, Relative.Position, []) < 0;
        bool canWiden = isInside && encounter.Zone.LeastRange == 0;
        if (canWiden) AllowLeavingByAnyWay();
        if (pass < MostPasses && (canWiden || stage == Stage.Verifying)) BeginPass();
        else stage = Stage.Idle;
    }
}
