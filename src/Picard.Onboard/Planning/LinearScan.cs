using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>Finds a free drift's closest pass in the linear model. Planners use it; validation does not.</summary>
/// <param name="start">The elements at first.</param>
/// <param name="from">Their time.</param>
/// <param name="until">When the drift ends.</param>
/// <param name="margin">For the model's errors, in km. It grows to this over the first radian.</param>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct LinearScan(in RelativeElements start, double from, double until, double margin)
{
    // Each step is as long as the clearance is sure to last, but covers at least this share of the zone, and this angle in rad.
    private const double LeastShare = 0.05, LeastAngle = 1e-3;

    // The errors turn with the orbit, so near the zone no step is over this angle.
    private const double MostAngle = 0.5;

    private readonly RelativeElements start = start;
    private readonly double from = from, until = until, margin = margin;
    private double time = from;
    private bool isOver;

    public ClosestPass Closest { get; private set; } = ClosestPass.None;

    /// <summary>Scans as far as the allowance lets it, and says whether it is over.</summary>
    /// <param name="encounter">What it is judged against.</param>
    /// <param name="dynamics">The meter.</param>
    /// <param name="givesUpAt">It stops at a clearance under this.</param>
    public bool TryFinish(in Encounter encounter, Dynamics dynamics, double givesUpAt = double.MinValue)
    {
        ref readonly RelativeModel model = ref encounter.Model;
        while (!isOver)
        {
            if (!dynamics.TrySpend(RelativeModel.PlaceCost + Encounter.ClearanceCost)) return false;

            RelativeElements now = model.Drift(in start, time - from);
            Vec3 offset = model.Position(now.Wrapped, model.PlaceAt(time));
            double clearance = encounter.Clearance(time, offset) - margin * Math.Min(1, model.Rate * (time - from));
            Closest = Closest.With(clearance, time, offset);
            isOver = !(time < until && clearance > givesUpAt);

            double distance = Math.Max(Math.Abs(clearance) / 2, LeastShare * encounter.Zone.Shortest);
            double step = Math.Max(distance / model.MostSpeed(now.Wrapped), LeastAngle / model.FastestRate);
            if (clearance < offset.Length / 2) step = Math.Min(step, MostAngle / model.FastestRate);
            time = Math.Min(until, time + step);
        }

        return true;
    }
}
