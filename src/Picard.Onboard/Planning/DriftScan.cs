using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>
/// Flies both craft in the whole force model, to find a free drift's closest pass. It stops soon after the drift enters the zone.
/// </summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct DriftScan(in State vehicle, in State target, double from, double until)
{
    // Each flight covers this angle in rad, with so many samples. A cubic between them is good to 1e-5 of the range.
    private const double Angle = 3;
    private const int Samples = 12;

    // Between samples, each step is as long as the clearance is sure to last, and at least this share of the gap.
    private const double LeastStep = 1.0 / 256;

    private readonly double until = until;

    public State Vehicle { get; private set; } = vehicle;

    public State Target { get; private set; } = target;

    /// <summary>How far it has come, and the time of those two states.</summary>
    public double Time { get; private set; } = from;

    /// <summary>False in the default value.</summary>
    public bool HasBegun { get; } = true;

    /// <summary>A drift that cannot be flown counts as deep inside the zone.</summary>
    public ClosestPass Closest { get; private set; } = ClosestPass.None;

    /// <summary>The vehicle's least distance from the centre, in km.</summary>
    public double LowestRadius { get; private set; } = vehicle.Position.Length;

    /// <summary>Flies as far as the allowance lets it, and says whether it is over.</summary>
    public bool TryFinish(in Encounter encounter, Dynamics dynamics)
    {
        Span<double> times = stackalloc double[Samples];
        Span<State> own = stackalloc State[Samples], other = stackalloc State[Samples];
        while (Time < until && Closest.Clearance >= 0)
        {
            double end = Math.Min(until, Time + Angle / encounter.Model.FastestRate);
            for (int i = 0; i < Samples; i++) times[i] = i == Samples - 1 ? end : Time + (end - Time) * (i + 1) / Samples;
            Status status = dynamics.Sample(Craft.Vehicle, Vehicle, Time, times, own, out double lowest);
            if (status == Status.Ok) status = dynamics.Sample(Craft.Target, Target, Time, times, other, out _);
            if (status == Work.Exhausted) return false;
            if (status != Status.Ok) Closest = Closest.With(double.NaN, Time, default);

            for (int i = 0; i < Samples && status == Status.Ok; i++)
            {
                if (!TryGap(in encounter, in own[i], in other[i], times[i], dynamics)) return false;
                (Vehicle, Target, Time) = (own[i], other[i], times[i]);
            }

            LowestRadius = Math.Min(LowestRadius, lowest);
        }

        return true;
    }

    private bool TryGap(in Encounter encounter, in State own, in State other, double end, Dynamics dynamics)
    {
        State first = new RicFrame(Target).ToRelative(Vehicle), last = new RicFrame(in other).ToRelative(in own);
        double h = end - Time, reach = 1.2 * h * Math.Max(first.Velocity.Length, last.Velocity.Length);
        for (double s = 0, clearance; s < 1; s += Math.Max(Math.Abs(clearance) / reach, LeastStep))
        {
            if (!dynamics.TrySpend(Encounter.ClearanceCost)) return false;

            Vec3 offset = (1 - s) * (1 - s) * ((1 + 2 * s) * first.Position + h * s * first.Velocity)
                + s * s * ((3 - 2 * s) * last.Position + h * (s - 1) * last.Velocity);
            clearance = encounter.Clearance(Time + s * h, offset);
            Closest = Closest.With(clearance, Time + s * h, offset);
        }

        if (end == until) Closest = Closest.With(encounter.Clearance(end, last.Position), end, last.Position);
        return true;
    }
}
