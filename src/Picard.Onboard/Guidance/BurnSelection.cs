using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>
/// Chooses a leg's burns: the cheapest in the linear model, with that model's error taken out by flights in the whole force
/// model,
/// and with a separating plane for each free drift that would come too near.
/// </summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct BurnSelection
{
    // The first flights take out the model's error, and the others what a change of shape for safety's sake brings back.
    private const int FirstFlights = 2, MostFlights = 6;

    // Which side of the zone each drift passes is not a convex choice, so several are tried, unless one costs this little more.
    private const int Variants = 9;
    private const double CheapEnough = 1.025;

    // The linear model's margin: a share of the zone, and of the height by which a drift passes.
    private const double ZoneMargin = 0.15, HeightMargin = 0.03;

    private Encounter encounter;
    private ImpulseProblem problem;
    private Journal journal;
    private LinearScan scan;
    private BurnList burns, best;
    private BurnSpacing spacing;
    private State vehicle, target, aim;
    private RelativeElements arrival;
    private ClosestPass worst;
    private Stage stage;
    private double time, freeDrift, margin, unsafeCost, bestCost;
    private int flights, drift, worstDrift;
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
        && (uint)burns.Count <= Simplex.Rows + 1 && (uint)best.Count <= BurnList.Most;

    /// <summary>
    /// Once it is over: the burns, with their corrections. There are none if <see cref="Violations"/> says why.
    /// </summary>
    public readonly BurnList Burns => best;

    public Violations Violations;

    /// <summary>How the flights ended.</summary>
    public Status Status { get; private set; }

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
            time =
            estimate.Time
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
        if (!problem.IsMet) return problem.PlaneCount > 0 ? NextVariant() : Fail(Status.NoSolution);

        burns = spacing.Merge(problem.Solution(), in problem, in encounter.Model);
        for (int i = 0; i < burns.Count; i++) burns[i] = burns[i] with { Lead = problem.LeadAt(burns[i].Time) };
        for (int i = 0; i < burns.Count; i++) burns[i] = burns[i] with { Lead = ElementsAfter(i).Lambda };
        problem.Guide = burns;
        if (flights < FirstFlights) stage = Stage.Flying;
        else Screen();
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
        if (problem.PlaneCount == 0 && problem.Variant == 0) unsafeCost = burns.Total;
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

        if (worst.Clearance < 0) return problem.PlaneCount < ImpulseProblem.MostPlanes ? AddPlane() : NextVariant();
        if (!isFlown && flights < MostFlights && burns.Total < bestCost)
        {
            stage = Stage.Flying;
            return true;
        }

        if (burns.Total < bestCost) (best, bestCost) = (burns, burns.Total);
        return bestCost <= CheapEnough * unsafeCost ? Finish() : NextVariant();
    }

    private bool AddPlane()
    {
        // The first plane of a variant passes on the near side, on the far side, or across the orbit's plane.
        ref readonly RelativeModel model = ref encounter.Model;
        Vec3 normal = worst.Offset == Vec3.Zero ? Vec3.UnitX : encounter.Zone.Normal(worst.Offset);
        if (problem.PlaneCount == 0 && problem.Variant % 3 == 1) normal = -normal;
        if (problem.PlaneCount == 0 && problem.Variant % 3 == 2) normal = Math.CopySign(1, normal.Z) * Vec3.UnitZ;

        Span<Vec3> errors = stackalloc Vec3[Estimate.ErrorCount];
        Span<double> slopes = stackalloc double[RelativeElements.Size], unit = stackalloc double[RelativeElements.Size];
        encounter.ErrorsFrom = burns[worstDrift].Time;
        encounter.ErrorsAt(worst.Time, errors);
        for (int i = 0; i < slopes.Length; unit[i++] = 0)
        {
            unit[i] = 1;
            slopes[i] = normal.Dot(
                model.Position(model.Drift(RelativeElements.Read(unit), worst.Time - problem.Until), model.PlaceAt(worst.Time)));
        }

        // The offset along the normal is slope . (arrival - the later burns' effect), less any whole turns.
        RelativeElements slope = RelativeElements.Read(slopes), start = ElementsAfter(worstDrift);
        RelativeElements then = model.Drift(in start, worst.Time - burns[worstDrift].Time);
        double wanted = encounter.Zone.Reach(normal) + ErrorEllipsoid.Along(normal, errors) + 1.5 * Margin(in start);
        double least = wanted - slope.Dot(arrival - (then - then.Wrapped));
        problem.Add(new((burns[worstDrift].Time + burns[worstDrift + 1].Time) / 2, -model.Rate * slope, model.Rate * least));
        isFlown = false;
        return Solve();
    }

    private bool NextVariant()
    {
        if (++problem.Variant == Variants) return Finish();

        problem.ClearPlanes();
        isFlown = false;
        return Solve();
    }

    private bool Finish()
    {
        stage = Stage.Idle;
        if (best.Count == 0) Violations.Add(freeDrift > 0 ? Refusals.FreeDrift : Refusals.KeepOut, worst.Clearance, 0);
        for (int i = 0; i < best.Count; i++)
            Violations.RequireAtMost(Refusals.BurnTooLong, spacing.Duration(best[i].DeltaV.Length), spacing.LongestBurn);
        best = Violations.Reasons == Refusals.None ? spacing.WithCorrections(best, in problem) : default;
        return true;
    }

    private bool Fail(Status status)
    {
        (stage, Status, best) = (Stage.Idle, status, default);
        Violations.Add(status == Status.Impact ? Refusals.LowAltitude : Refusals.NotConverged, double.MaxValue, 0);
        return true;
    }
}
