using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>
/// Plans a burn that guidance chose. It flies all the leg's remaining burns in the whole force model, and shares the error at the
/// arrival among them by Newton's steps of least weighted norm, with the linear model's slopes.
/// </summary>
/// <remarks>
/// The cheapest burns are often a multiple of half a turn apart, where Lambert's problem between them is singular. This is not.
/// </remarks>
internal readonly ref struct SequencePlanner(Predictor predictor, in CycleSettings settings, in Mission mission)
{
    private const int Steps = 2, Six = RelativeElements.Size;

    // A correction weighs this share of the mean burn, so it is used only where the burns are some thirty times less effective.
    private const double CorrectionWeight = 0.03;

    // The plan has converged when a step changes the burns by under this share of them, or by this much in km/s.
    private const double Converged = 2e-3, LeastChange = 1e-6;

    // In km/s. A smaller correction is left to the burns that follow.
    private const double LeastCorrection = 2e-6;

    private readonly Predictor predictor = predictor;
    private readonly ref readonly CycleSettings settings = ref settings;
    private readonly ref readonly Mission mission = ref mission;

    /// <summary>Flies burns from one of them on, notes the vehicle's lead at each, and gives its state after the last.</summary>
    /// <param name="predictor">The solvers.</param>
    /// <param name="model">About the target's orbit.</param>
    /// <param name="state">The vehicle: at <paramref name="time"/>, and then at the end.</param>
    /// <param name="time">No later than the first burn.</param>
    /// <param name="burns">The leg's.</param>
    /// <param name="first">The first to fly.</param>
    /// <param name="beforeSecond">The state just before the burn after that.</param>
    public static Status Fly(
        scoped Predictor predictor, in RelativeModel model, ref State state, double time, ref BurnList burns, int first,
        out State beforeSecond)
    {
        beforeSecond = default;
        for (int i = first; i < burns.Count; time = burns[i++].Time)
        {
            Status status = predictor.Coast(in state, time, burns[i].Time, out Coast coast);
            if (status != Status.Ok || !predictor.TrySpend(2 * RelativeModel.ElementsCost))
                return status == Status.Ok ? Work.Exhausted : status;

            if (i == first + 1) beforeSecond = coast.State;
            burns[i] = burns[i] with { Lead = model.Lead(coast.State, coast.Time) };
            state = coast.State.Plus(1, new(default, new RicFrame(coast.State).Axes.TransposeTimes(burns[i].DeltaV)));
        }

        return Status.Ok;
    }

    public Status Plan(in Vehicle vehicle, in Estimate estimate, in Burn burn, ref BurnList burns, int index, out Plan plan)
    {
        plan = default;
        Engine engine = settings.Engine;
        double soonest =
            vehicle.Time + engine.Centroid(burn.IsLit ? burn.Account.Remaining : burns[index].DeltaV.Length, vehicle.Mass);
        double time = burn.IsLit ? soonest : Math.Max(burn.Time, soonest);
        if (!(time < burns[index + 1].Time)) return Status.NoSolution;

        Status status = predictor.Coast(vehicle.State, vehicle.Time, time, out Coast before);
        if (status != Status.Ok) return status;

        status = predictor.Aim(in mission, in estimate, mission.ArrivalTime, out State aim);
        if (status != Status.Ok) return status;

        var model = new RelativeModel(in predictor.Body, in estimate.Target.State, estimate.Time);
        Matrix3 axes = new RicFrame(before.State).Axes;
        BurnList refined = burns;
        refined[index] =
            refined[index] with { Time = time, DeltaV = burn.IsLit ? axes * burn.Account.Left : refined[index].DeltaV };

        (State beforeNext, double change) = (default, 0);
        for (int step = 0; step < Steps && (step == 0 || change > LeastChange / 100); step++)
        {
            State end = before.State;
            status = Fly(predictor, in model, ref end, time, ref refined, index, out beforeNext);
            if (status != Status.Ok) return status;

            change = Correct(in model, model.Between(in aim, in end, mission.ArrivalTime), ref refined, index);
            if (!double.IsFinite(change)) return Status.Diverged;
        }

        burns = refined;
        Vec3 toGain = axes.TransposeTimes(burns[index].DeltaV);
        double ignition = burn.IsLit ? vehicle.Time : Math.Max(vehicle.Time, time - engine.Centroid(toGain.Length, vehicle.Mass));
        plan = new()
        {
            Time = time,
            Before = before.State,
            ToGain = toGain,
            EndTime = burns[index + 1].Time,
            Aim = beforeNext,
            CoastMiss = 0,
            Ignition = ignition,
            CutOff = ignition + engine.Duration(toGain.Length, vehicle.Mass),
            IsOneOfMany = true,
            Later = burns.TotalFrom(index + 1),
            IsNeedless =
                burn.Kind == BurnKind.Correction && !burn.IsLit && index + 2 < burns.Count && toGain.Length < LeastCorrection,
        };
        return change <= Converged * burns.TotalFrom(index) + LeastChange ? Status.Ok : Status.NotConverged;
    }

    // With B a burn's effect and W its weight, each changes by W B^T (sum of W B B^T)^-1 error. Returns the sum of the changes.
    private double Correct(in RelativeModel model, in RelativeElements error, ref BurnList burns, int first)
    {
        Span<double> normal = stackalloc double[Six * Six], x = stackalloc double[Six];
        double mean = 0, change = 0;
        for (int i = 0; i < burns.Count; i++) mean += burns[i].Size / burns.Count;
        double least = CorrectionWeight * mean + LeastChange;

        for (int i = first; i < burns.Count; i++)
        {
            ImpulseEffect effect = EffectOf(in model, burns[i]);
            for (int axis = 0; axis < 3; axis++)
            {
                (axis == 0 ? effect.Radial : axis == 1 ? effect.InTrack : effect.CrossTrack).WriteTo(x);
                for (int j = 0; j < normal.Length; j++) normal[j] += (burns[i].Size + least) * x[j / Six] * x[j % Six];
            }
        }

        for (int j = 0; j < Six; j++) normal[j * Six + j] *= 1 + 1e-11;
        error.WriteTo(x);
        Cholesky.Factor(normal, Six);
        Cholesky.Solve(normal, x);
        for (int i = first; i < burns.Count; i++)
        {
            Vec3 step = (burns[i].Size + least) * EffectOf(in model, burns[i]).Gradient(RelativeElements.Read(x));
            burns[i] = burns[i] with { DeltaV = burns[i].DeltaV + step };
            change += step.Length;
        }

        return change;
    }

    private ImpulseEffect EffectOf(in RelativeModel model, in Impulse burn) =>
        model.Effect(model.PlaceAt(burn.Time, burn.Lead), mission.ArrivalTime - burn.Time);
}
