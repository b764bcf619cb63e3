using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>Turns the impulses of the linear model into burns that one engine can fly, one after another.</summary>
internal readonly struct BurnSpacing(in CycleSettings settings, double mass, double orbit, double now, double arrival)
{
    // A burn of this share of a revolution has 97% of an impulse's effect on the eccentricity.
    private const double LongestShare = 1.0 / 8;

    // A burn that would be longer is cut to this share of that, which leaves room for the engine's errors.
    private const double CappedShare = 0.85;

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

    /// <summary>How far from a capped burn the next must stand, so that the two are not merged.</summary>
    public double RoomOfCapped => gap + 2 * LongestBurn;

    // In revolutions before the arrival. The last two are far from a half turn, so that they steer every way.
    private static ReadOnlySpan<double> Corrections => [0.06, 0.3, 1.25];

    // The same for burns that shape the drifts. The last stands for the first time that is allowed.
    private static ReadOnlySpan<double> Shaping => [0.25, 0.5, 0.75, 1e9];

    public double Duration(double deltaV) => deltaV / acceleration;

    public Vec3 Capped(Vec3 deltaV) => CappedShare * LongestBurn * acceleration * deltaV.Unit();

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
            if (late.Time - early.Time > Least(in problem, in model, early.Time, first + second)) continue;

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

    /// <summary>The times of a plan's burns, and a few more for burns that shape its drifts.</summary>
    public BurnList Pinned(BurnList burns, in ImpulseProblem problem, in RelativeModel model)
    {
        foreach (double turns in Shaping)
        {
            double time = Math.Max(problem.From, arrival - turns * orbit);
            bool isFree = burns.Separation(time) > Least(in problem, in model, time, burns.Total);
            if (isFree && burns.Count < BurnList.Most) burns.Add(new(time, Vec3.Zero));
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
            if (isFree && burns.Count < BurnList.Most) burns.Add(new(time, Vec3.Zero));
        }

        return burns;
    }

    // Two impulses of this sum that are no farther apart, in s, are joined.
    private double Least(in ImpulseProblem problem, in RelativeModel model, double time, double sum) =>
        Math.Max(1.5 * problem.Spacing(in model, time), gap + Duration(sum));

    private double Room(in Impulse burn) => 2 * gap + Duration(burn.DeltaV.Length);
}
