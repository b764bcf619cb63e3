using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>
/// The least sum of impulses, on a grid of times, that makes a change of the final elements in the linear model.
/// </summary>
/// <remarks>
/// The duals give the primer vector at each time. An impulse along it pays wherever it is longer than 1, so those are the columns
/// that enter, and at the optimum the burns stand where its length is 1 (Koenig and D'Amico, 2021). A step prices every n-th
/// time.
/// </remarks>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct ImpulseProblem
{
    public const int MostPlanes = Simplex.Rows - Simplex.Equations;

    private const int TimesInStep = 28, PoolSize = TimesInStep + Simplex.Rows, PivotsInStep = 10, MostSweeps = 24;
    private const long StepCost = PoolSize * 2 * RelativeModel.PlaceCost + PivotsInStep * (Simplex.PivotCost + PoolSize * 500);

    // A burn is then within 6 degrees of its best place, where it has 99.5% of its effect.
    private const int TimesInTurn = 32, LeastTimes = 64, MostTimes = 16_000;

    // The sum is within this share of the least when no primer is longer than 1 by more.
    private const double Tolerance = 0.003;

    // Many plans cost the same. A time away from the last plan's burns is this much dearer, so that the plan keeps its shape.
    private const double Novelty = 0.006;

    /// <summary>The first and the last time at which a burn may stand.</summary>
    public double From, Until;

    /// <summary>How far a burn's time must be from a window, in s.</summary>
    public double Padding;

    public NoBurnWindows Windows;

    public RelativeElements Change;

    /// <summary>Burns that are part of every solution, and how far from each of them any other must stand, in s.</summary>
    public BurnList Fixed;
    public double FixedRoom;

    /// <summary>If there are any, their times take the grid's place.</summary>
    public BurnList Pinned;

    /// <summary>The last plan, for the vehicle's lead at each time, and the lead at <see cref="From"/>.</summary>
    public BurnList Guide;
    public double FirstLead;

    /// <summary>
    /// Each number gives another ripple of a per cent or two to the costs, and so another of the plans that cost the same.
    /// </summary>
    public int Variant;

    private Planes planes;
    private Simplex simplex;
    private double firstAnomaly, anomalyStep;
    private int times, step, quietSteps;

    public int PlaneCount { get; private set; }

    /// <summary>Whether the plan meets every row.</summary>
    public readonly bool IsMet => simplex.Unmet < 1e-9;

    public readonly bool IsSound => (uint)PlaneCount <= MostPlanes && (uint)Guide.Count <= BurnList.Most
        && (uint)Fixed.Count < BurnList.Most && (uint)Pinned.Count <= BurnList.Most;

    /// <summary>How many impulses <see cref="Solution"/> has. It may be called only if they fit in a list.</summary>
    public readonly int BurnCount
    {
        get
        {
            int count = Fixed.Count;
            for (int row = 0; row < Simplex.Rows; row++) count += IsBurn(simplex[row]) ? 1 : 0;
            return count;
        }
    }

    private readonly int StepsInSweep => Pinned.Count > 0 ? 1 : times / TimesInStep + 1;

    public void ClearPlanes() => (planes, PlaneCount) = (default, 0);

    public void Add(in PassPlane plane) => planes[PlaneCount++] = plane;

    /// <summary>Whether a plane can be added, if need be in place of one that the last solution does not touch.</summary>
    public bool TryMakeRoom()
    {
        Span<double> duals = stackalloc double[Simplex.Rows];
        simplex.Duals(duals);
        for (int c = 0; c < MostPlanes && PlaneCount == MostPlanes; c++)
        {
            if (duals[Simplex.Equations + c] < 1e-9) planes[c] = planes[--PlaneCount];
        }

        return PlaneCount < MostPlanes;
    }

    /// <summary>About how far apart the grid's times are, in s.</summary>
    public readonly double Spacing(in RelativeModel model, double time)
    {
        double anomaly = model.EccentricAnomaly(time);
        return model.TimeOf(anomaly + anomalyStep / 2) - model.TimeOf(anomaly - anomalyStep / 2);
    }

    /// <summary>Starts to solve it. The grid is even in the eccentric anomaly, and so dense at a periapsis.</summary>
    public void Begin(in RelativeModel model)
    {
        firstAnomaly = model.EccentricAnomaly(From);
        double sweep = model.EccentricAnomaly(Until) - firstAnomaly;
        times = (int)Math.Clamp(sweep / Math.Tau * TimesInTurn, LeastTimes, MostTimes);
        (anomalyStep, step, quietSteps) = (sweep / times, 0, 0);

        Span<double> rightSide = stackalloc double[Simplex.Rows];
        RelativeElements left = Change;
        for (int c = 0; c < PlaneCount; c++) rightSide[Simplex.Equations + c] = planes[c].Least;
        for (int i = 0; i < Fixed.Count; i++)
        {
            RelativeElements effect = CandidateAt(in model, Fixed[i].Time).Effect.Of(Fixed[i].DeltaV);
            left -= effect;
            for (int c = 0; c < PlaneCount; c++)
                rightSide[Simplex.Equations + c] -= Fixed[i].Time > planes[c].After ? effect.Dot(planes[c].Weights) : 0;
        }

        Scaled(in model, in left).WriteTo(rightSide);
        simplex = new(rightSide);
    }

    /// <summary>Solves as far as the allowance lets it, and says whether it is over.</summary>
    public bool TryFinish(in RelativeModel model, Dynamics dynamics)
    {
        Span<Candidate> pool = stackalloc Candidate[PoolSize];
        for (; quietSteps < StepsInSweep && step < MostSweeps * StepsInSweep; step++)
        {
            if (!dynamics.TrySpend(StepCost)) return false;

            int count = 0, pivots = 0;
            for (int i = step % StepsInSweep, last = Pinned.Count > 0 ? Pinned.Count - 1 : times; i <= last; i += StepsInSweep)
            {
                double time = i == last ? Until
                    : Pinned.Count > 0 ? Math.Max(From, Pinned[i].Time)
                    : model.TimeOf(firstAnomaly + i * anomalyStep);
                bool isOpen = i == last || Windows.During(time - Padding, time + Padding) is null;
                if (isOpen && Fixed.Separation(time) >= FixedRoom) pool[count++] = CandidateAt(in model, time);
            }

            for (int row = 0; row < Simplex.Rows; row++)
            {
                if (simplex[row].Direction != Vec3.Zero) pool[count++] = CandidateAt(in model, simplex[row].Time);
            }

            while (pivots < PivotsInStep && TryPivot(in model, pool[..count])) pivots++;
            quietSteps = pivots == 0 ? quietSteps + 1 : 0;
        }

        return true;
    }

    /// <summary>The impulses of the solution. Several may stand at one time.</summary>
    public readonly BurnList Solution()
    {
        BurnList burns = Fixed;
        for (int row = 0; row < Simplex.Rows; row++)
        {
            Basic basic = simplex[row];
            if (IsBurn(basic)) burns.Add(new(basic.Time, basic.Value * basic.Direction));
        }

        return burns;
    }

    /// <summary>The vehicle's lead at a time, between those at the last plan's burns.</summary>
    public readonly double LeadAt(double time)
    {
        (double before, double lead) = (From, FirstLead);
        for (int i = 0; i < Guide.Count; i++)
        {
            Impulse next = Guide.At(i);
            if (time < next.Time && next.Time > before) return lead + (next.Lead - lead) * (time - before) / (next.Time - before);
            (before, lead) = (next.Time, next.Lead);
        }

        return lead;
    }

    private static bool IsBurn(in Basic basic) => basic.Direction != Vec3.Zero && basic.Value > 0;

    // In km/s. The longitude drifts, so a unit impulse changes it more by as many radians as are flown.
    private readonly RelativeElements Scaled(in RelativeModel model, in RelativeElements x) =>
        model.Speed * (x with { Lambda = x.Lambda / (1 + model.Rate * (Until - From)) });

    private readonly Candidate CandidateAt(in RelativeModel model, double time)
    {
        double cost = Guide.Count > 1 && Guide.Separation(time) * model.Rate > anomalyStep ? 1 + Novelty : 1;
        if (Variant > 0) cost += 0.01 * (1 + Elementary.Sin(Variant * (1 + 2.4 * (Until - time) / (Until - From))));
        return new(time, cost, model.Effect(model.PlaceAt(time, LeadAt(time)), Until - time));
    }

    private bool TryPivot(in RelativeModel model, ReadOnlySpan<Candidate> pool)
    {
        Span<double> duals = stackalloc double[Simplex.Rows], column = stackalloc double[Simplex.Rows];
        simplex.Duals(duals);
        for (int row = Simplex.Equations; row < Simplex.Rows; row++)
        {
            if (duals[row] >= -1e-9) continue;

            // The plane would rather have room to spare.
            column[row] = -1;
            simplex.Enter(column, default);
            return true;
        }

        RelativeElements ofEquations = Scaled(in model, RelativeElements.Read(duals));
        (int best, Vec3 primer, double gain) = (-1, default, 1 + Tolerance);
        for (int i = 0; i < pool.Length; i++)
        {
            RelativeElements weights = ofEquations;
            for (int c = 0; c < PlaneCount; c++)
                weights += (pool[i].Time > planes[c].After ? duals[Simplex.Equations + c] : 0) * planes[c].Weights;
            Vec3 here = pool[i].Effect.Gradient(in weights);
            if (here.Length > gain * pool[i].Cost) (best, primer, gain) = (i, here, here.Length / pool[i].Cost);
        }

        if (best < 0) return false;

        RelativeElements effect = pool[best].Effect.Of(primer.Unit());
        Scaled(in model, in effect).WriteTo(column);
        for (int c = 0; c < PlaneCount; c++)
            column[Simplex.Equations + c] = pool[best].Time > planes[c].After ? effect.Dot(planes[c].Weights) : 0;
        simplex.Enter(column, new(pool[best].Time, primer.Unit(), pool[best].Cost, 0));
        return true;
    }

    private readonly record struct Candidate(double Time, double Cost, ImpulseEffect Effect);

    [InlineArray(MostPlanes)]
    private struct Planes
    {
        private PassPlane first;
    }
}
