using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>
/// Chooses a leg's burns: the cheapest in the linear model, with that model's error taken out by flights in the whole force
/// model, and with a separating plane for each free drift that would come too near.
/// </summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct BurnSelection
{
    // The first flights take out the model's error, and the others what a change of shape for safety's sake brings back.
    private const int FirstFlights = 2, MostFlights = 6;

    // It leaves room in the list for the arrival and a correction.
    private const int MostBurns = BurnList.Most - 2;

    // Which side of the zone each drift passes is not a convex choice, so several are tried, unless one costs this little more.
    private const int Variants = 12;
    private const double CheapEnough = 1.025;

    // Free times let the programme dodge a plane, by moving a burn past the time from which the plane counts. So the last
    // variants pin the times, and may trade planes up to this many times.
    private const int FreeVariants = 9, MostPinnedPlanes = 16;

    // A safe plan may cost this many times the cheapest, and this many times what moves an orbit by the zone's size.
    private const double MostCostFactor = 3, MostZoneCosts = 50;

    // The linear model's margin: a share of the zone, and of the height by which a drift passes.
    private const double ZoneMargin = 0.15, HeightMargin = 0.03;

    // A filter is near its steady state after this many reports. No more than this share of the leg is spent waiting for them.
    private const int SettlingReports = 150;
    private const double WaitingShare = 0.05;

    private Encounter encounter;
    private ImpulseProblem problem;
    private Journal journal;
    private LinearScan scan;
    private BurnList burns, best, cheapest;
    private BurnSpacing spacing;
    private State vehicle, target, aim;
    private Vec3 aimOffset;
    private RelativeElements arrival;
    private ClosestPass worst;
    private Stage stage;
    private double time, freeDrift, margin, bestCost, longest;
    private int flights, drift, worstDrift, waited, cuts;
    private bool isFlown;

    private enum Stage
    {
        Idle,
        Aiming,
        Solving,
        Flying,
        Screening,
    }

    public readonly bool IsRunning => stage != Stage.Idle;

    public readonly bool IsSound =>
        problem.IsSound && journal.IsSound && (uint)drift < BurnList.Most && (uint)worstDrift < BurnList.Most
        && (uint)burns.Count <= BurnList.Most && (uint)best.Count <= BurnList.Most
        && (uint)cheapest.Count <= BurnList.Most;

    /// <summary>
    /// Once it is over: the burns, with their corrections. There are none if <see cref="Violations"/> says why.
    /// </summary>
    public readonly BurnList Burns => best;

    public Violations Violations;

    private readonly bool IsPinned => problem.Variant >= FreeVariants;

    /// <summary>How the flights ended.</summary>
    public Status Status { get; private set; }

    /// <summary>
    /// Whether to let one more cycle pass before <see cref="Begin"/>. The errors of the first few reports, drifting for hours,
    /// can be larger than the zone, and would rule out plans that are safe by the time that they are flown.
    /// </summary>
    public bool WaitsForFilter(in Encounter encounter, in Estimate estimate, in CycleSettings settings, in Mission leg)
    {
        double left = leg.ArrivalTime - estimate.Time;
        bool isSettling = !settings.Screening.BypassFilter && estimate.Vehicle.Reports < SettlingReports;
        return settings.Safety.IsOn && isSettling && waited++ * settings.Period < WaitingShare * left
            && encounter.MostError(settings.Safety.FreeDrift + encounter.Model.Period) > encounter.Zone.Shortest;
    }

    /// <param name="encounter">Its zone has no size if there is none.</param>
    /// <param name="estimate">With every pulse in it.</param>
    /// <param name="settings">The engine and the free drift.</param>
    /// <param name="leg">The arrival and the windows.</param>
    /// <param name="choices">Counts from 1. After a burn was refused, the margin is wider.</param>
    public void Begin(in Encounter encounter, in Estimate estimate, in CycleSettings settings, in Mission leg, int choices)
    {
        this = new()
        {
            encounter = encounter,
            vehicle = estimate.Vehicle.State,
            target = estimate.Target.State,
            time = estimate.Time,
        };
        (stage, freeDrift, margin, bestCost) = (Stage.Aiming, settings.Safety.FreeDrift, choices, double.MaxValue);
        spacing = new(in settings, estimate.Mass, encounter.Model.Period, time, leg.ArrivalTime);
        (problem.From, problem.Until, problem.Windows, problem.Padding) =
            (spacing.First(0), leg.ArrivalTime, leg.NoBurnWindows, spacing.Padding(0));
        if (!encounter.Model.IsValid || !(problem.From < problem.Until)) Fail(Status.NoSolution);
    }

    /// <summary>Works as far as the allowance lets it, and says whether it is over.</summary>
    public bool TryFinish(Dynamics dynamics, in Mission leg)
    {
        while (stage != Stage.Idle)
        {
            (journal.Read, journal.IsExhausted) = (0, false);
            bool hasMoved = dynamics.TrySpend(Simplex.Rows * RelativeModel.ElementsCost) && stage switch
            {
                Stage.Aiming => TryAim(new(dynamics, ref journal), in leg),
                Stage.Solving => TrySolve(dynamics),
                Stage.Flying => TryFly(new(dynamics, ref journal)),
                _ => TryScreen(dynamics),
            };
            if (!hasMoved) return false;
        }

        return true;
    }

    private bool TryAim(scoped Predictor predictor, in Mission leg)
    {
        Status status = predictor.Coast(in target, time, problem.Until, out Coast end, Craft.Target);
        if (status != Status.Ok) return status != Work.Exhausted && Fail(status);

        // Of all the whole turns that the vehicle could gain or lose, those are taken that a transfer half-way would.
        ref readonly RelativeModel model = ref encounter.Model;
        aim = leg.AimBeside(predictor.Mu, end.State);
        aimOffset = new RicFrame(end.State).ToRelative(in aim).Position;
        arrival = model.Between(in aim, end.State, problem.Until);
        RelativeElements now = model.Between(in vehicle, in target, time);
        double halfway = model.Drift(0.5 * (now + arrival) with { Lambda = now.Lambda }, problem.Until - time).Lambda;
        now = now with { Lambda = now.Lambda + Math.Tau * Math.Round((arrival.Lambda - halfway) / Math.Tau) };

        (problem.Change, problem.FirstLead) = (arrival - model.Drift(in now, problem.Until - time), now.Lambda);
        problem.Guide.Add(new(problem.Until, default) { Lead = arrival.Lambda });
        return Solve();
    }

    private bool Solve()
    {
        problem.Begin(in encounter.Model);
        (stage, journal) = (Stage.Solving, default);
        return true;
    }

    private bool TrySolve(Dynamics dynamics)
    {
        if (!problem.TryFinish(in encounter.Model, dynamics)) return false;
        if (!problem.IsMet || problem.BurnCount > MostBurns)
            return problem.PlaneCount > 0 ? NextVariant() : Fail(Status.NoSolution);

        burns = spacing.Merge(problem.Solution(), in problem, in encounter.Model);
        for (int i = 0; i < burns.Count; i++) burns[i] = burns[i] with { Lead = problem.LeadAt(burns[i].Time) };
        for (int i = 0; i < burns.Count; i++) burns[i] = burns[i] with { Lead = ElementsAfter(i).Lambda };
        problem.Guide = burns;
        if (flights < FirstFlights) stage = Stage.Flying;
        else if (TryCapBurn()) return Solve();
        else Screen();
        return true;
    }

    // A burn that is too long is fixed at a size that is not. The programme then finds other times for the rest.
    private bool TryCapBurn()
    {
        Impulse largest = default;
        for (int i = 0; i < burns.Count; i++) largest = burns[i].Size > largest.Size ? burns[i] : largest;
        if (spacing.Duration(largest.Size) <= spacing.LongestBurn) return false;

        longest = Math.Max(longest, spacing.Duration(largest.Size));
        if (problem.Fixed.Count == MostBurns || problem.Fixed.Separation(largest.Time) < problem.FixedRoom) return false;

        problem.Fixed.Add(largest with { DeltaV = spacing.Capped(largest.DeltaV) });
        (problem.FixedRoom, isFlown) = (spacing.RoomOfCapped, false);
        return true;
    }

    private bool TryFly(scoped Predictor predictor)
    {
        (State end, BurnList flown) = (vehicle, burns);
        Status status = SequencePlanner.Fly(predictor, in encounter.Model, ref end, time, ref flown, 0, out _);
        if (status != Status.Ok) return status != Work.Exhausted && Fail(status);

        problem.Change = EffectFrom(0) + encounter.Model.Between(in aim, in end, problem.Until);
        (problem.From, problem.Padding) = (spacing.First(burns.Total), spacing.Padding(burns.Total));
        (flights, isFlown) = (flights + 1, true);
        return problem.From < problem.Until ? Solve() : Fail(Status.NoSolution);
    }

    // The change of the final elements by the burns from one on.
    private readonly RelativeElements EffectFrom(int first)
    {
        RelativeElements sum = default;
        for (int i = first; i < burns.Count; i++)
        {
            Impulse burn = burns.At(i);
            sum += encounter.Model.Effect(encounter.Model.PlaceAt(burn.Time, burn.Lead), problem.Until - burn.Time).Of(
                burn.DeltaV);
        }

        return sum;
    }

    // They are reckoned back from the aim, where the craft are close and the model is best.
    private readonly RelativeElements ElementsAfter(int burn) =>
        encounter.Model.Drift(arrival - EffectFrom(burn + 1), burns.At(burn).Time - problem.Until);

    private void Screen()
    {
        if (problem.PlaneCount == 0 && problem.Variant == 0) cheapest = burns;
        (stage, worst, drift) = (Stage.Screening, ClosestPass.None, 0);
        BeginDrift();
    }

    private void BeginDrift()
    {
        RelativeElements start = ElementsAfter(drift);
        double from = burns[drift].Time, until = burns[Math.Min(drift + 1, burns.Count - 1)].Time + freeDrift;
        (encounter.ErrorsFrom, scan) = (from, new(in start, from, until, Margin(in start)));
    }

    private readonly double Margin(in RelativeElements x) =>
        margin * (ZoneMargin * encounter.Zone.Shortest
            + HeightMargin * encounter.Model.MostDistance(new(x.A, 0, 0, 0, 0, 0)) / 1.5);

    private bool TryScreen(Dynamics dynamics)
    {
        // No choice of burns changes the drift after the last.
        if (encounter.Zone.Shortest > 0 && drift < burns.Count - 1)
        {
            if (!scan.TryFinish(in encounter, dynamics)) return false;

            if (scan.Closest.Clearance < worst.Clearance) (worst, worstDrift) = (scan.Closest, drift);
            drift++;
            BeginDrift();
            return true;
        }

        double mostCost = MostCostFactor * cheapest.Total + MostZoneCosts * encounter.Model.Rate * encounter.Zone.Longest;
        if (problem.PlaneCount > 0 && burns.Total > Math.Min(mostCost, bestCost)) return NextVariant();

        int mostCuts = IsPinned ? MostPinnedPlanes : ImpulseProblem.MostPlanes;
        if (worst.Clearance < 0) return cuts++ < mostCuts && problem.TryMakeRoom() ? AddPlane() : NextVariant();
        if (!isFlown && flights < MostFlights && burns.Total < bestCost)
        {
            stage = Stage.Flying;
            return true;
        }

        if (burns.Total < bestCost) (best, bestCost) = (burns, burns.Total);
        return bestCost <= CheapEnough * cheapest.Total ? Finish() : NextVariant();
    }

    private bool AddPlane()
    {
        // The first plane of a variant passes on the near side, on the far side, or across the orbit's plane.
        // With pinned times, all planes on the aim point's side take the far side's place. That choice is convex.
        Vec3 normal = worst.Offset == Vec3.Zero ? Vec3.UnitX : encounter.Zone.Normal(worst.Offset);
        if (problem.PlaneCount == 0 && problem.Variant % 3 == 1) normal = -normal;
        if (problem.PlaneCount == 0 && problem.Variant % 3 == 2) normal = Math.CopySign(1, normal.Z) * Vec3.UnitZ;
        if (IsPinned && problem.Variant % 3 == 1 && aimOffset != Vec3.Zero) normal = encounter.Zone.Normal(aimOffset);

        RelativeElements start = ElementsAfter(worstDrift);
        encounter.ErrorsFrom = burns[worstDrift].Time;
        var drifting = new PassPlane.Drift(start, burns[worstDrift].Time, worst.Time, MissedFrom());
        problem.Add(PassPlane.Beyond(normal, 1.5 * Margin(in start), in drifting, in encounter, in arrival, problem.Until));
        isFlown = false;
        return Solve();
    }

    private readonly double MissedFrom()
    {
        (double flown, double missed) = (burns.At(worstDrift).Time, burns.At(worstDrift + 1).Time);
        return IsPinned ? Math.Min(Math.BitDecrement(missed), worst.Time) : (flown + missed) / 2;
    }

    private bool NextVariant()
    {
        if (++problem.Variant == Variants) return Finish();

        problem.ClearPlanes();
        if (problem.Variant == FreeVariants) problem.Pinned = spacing.Pinned(cheapest, in problem, in encounter.Model);
        (isFlown, cuts) = (false, 0);
        return Solve();
    }

    private bool Finish()
    {
        stage = Stage.Idle;
        if (best.Count == 0)
            Violations.Add(freeDrift > 0 ? Refusals.FreeDrift : Refusals.KeepOut, Math.Min(worst.Clearance, 0), 0);
        for (int i = 0; i < best.Count; i++)
            Violations.RequireAtMost(Refusals.BurnTooLong, spacing.Duration(best[i].DeltaV.Length), spacing.LongestBurn);
        best = Violations.Reasons == Refusals.None ? spacing.WithCorrections(best, in problem) : default;
        return true;
    }

    private bool Fail(Status status)
    {
        (stage, Status, best) = (Stage.Idle, status, default);
        if (status == Status.NoSolution && longest > 0) Violations.Add(Refusals.BurnTooLong, longest, spacing.LongestBurn);
        else Violations.Add(status == Status.Impact ? Refusals.LowAltitude : Refusals.NotConverged, double.MaxValue, 0);
        return true;
    }
}
