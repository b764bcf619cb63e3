using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>Turns the impulses of the linear model into burns that one engine can fly, one after another.</summary>
internal readonly struct BurnSpacing(in CycleSettings settings, double mass, double orbit, double now, double arrival)
{
    // A burn of this share of a revolution has 97% of an impulse's effect on the eccentricity.
    private const double LongestShare = 1.0 / 8;

    // The periods set aside for a burn's plans, its trims and the wait for navigation after each.
    private const int Periods = 20;

    // Choosing the burns may take this many periods, but no more than this share of the leg is lost to it.
    private const int ChoosingPeriods = 100;
    private const double ChoosingShare = 0.05;

    // A burn under this share of the whole is left to the others.
    private const double LeastShare = 0.003;

    private readonly double acceleration = settings.Engine.Thrust / mass;
    private readonly double gap = Periods * settings.Period + 2 * settings.Engine.SlewTime;
    private readonly double start = now + Math.Min(ChoosingPeriods * settings.Period, ChoosingShare * (arrival - now));
    private readonly double orbit = orbit, arrival = arrival;

    public double LongestBurn => LongestShare * orbit;

    // In revolutions before the arrival. The last two are far from a half turn, so that they steer every way.
    private static ReadOnlySpan<double> Corrections => [0.06, 0.3, 1.25];

    public double Duration(double deltaV) => deltaV / acceleration;

    /// <summary>How far from a window a burn stands, in a plan of this total.</summary>
    public double Padding(double total) => gap + Math.Min(Duration(total), LongestBurn) / 2;

    /// <summary>The first time at which one can.</summary>
    public double First(double total) => start + Padding(total) - gap / 2;

    /// <summary>Joins impulses that are close, drops those that are tiny, and ends with one at the arrival.</summary>
    public BurnList Merge(BurnList burns, in ImpulseProblem problem, in RelativeModel model)
    {
        burns.Add(new(arrival, default));
        double least = LeastShare * burns.Total;
        for (int i = burns.Count - 2; i >= 0; i--)
        {
            (Impulse early, Impulse late) = (burns[i], burns[i + 1]);
            (double first, double second) = (early.DeltaV.Length, late.DeltaV.Length);
            double needed = Math.Max(1.5 * problem.Spacing(in model, early.Time), gap + Duration(first + second));
            if (late.Time - early.Time > needed) continue;

            double time = i + 2 == burns.Count ? arrival : late.Time - (late.Time - early.Time) * first / (first + second);
            burns[i + 1] = new(problem.Windows.During(time, time) is null ? time : late.Time, early.DeltaV + late.DeltaV);
            burns.RemoveAt(i);
        }

        for (int i = burns.Count - 1; i >= 0; i--)
        {
            burns[i] = burns[i] with { Size = burns[i].DeltaV.Length };
            if (burns[i].Size <= least && i < burns.Count - 1) burns.RemoveAt(i);
        }

        return burns;
    }

    /// <summary>Adds corrections of no size, where there is room for them.</summary>
    public BurnList WithCorrections(BurnList burns, in ImpulseProblem problem)
    {
        foreach (double turns in Corrections)
        {
            double time =
                arrival - Math.Max(turns * Math.Min(orbit, 2 * (arrival - problem.From)), 1.1 * Room(burns[burns.Count - 1]));
            bool isFree = time > problem.From && problem.Windows.During(time - gap, time + gap) is null;
            for (int i = 0; i < burns.Count; i++) isFree &= Math.Abs(burns[i].Time - time) > Room(burns[i]);
            if (isFree) burns.Add(new(time, Vec3.Zero));
        }

        return burns;
    }

    private double Room(in Impulse burn) => 2 * gap + Duration(burn.DeltaV.Length);
}
