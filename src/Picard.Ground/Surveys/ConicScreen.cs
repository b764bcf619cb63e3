using System.Runtime.InteropServices;
using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;

namespace Picard.Ground.Surveys;

/// <summary>A transfer that may be worth solving.</summary>
/// <param name="Transfer">With its sense, revolutions and branch.</param>
/// <param name="Family">The same number for the same sense, revolutions and branch in any cell.</param>
/// <param name="LeastDeltaV">What it costs at the least in the full field, in km/s.</param>
/// <param name="LikelyDeltaV">What its conic costs, in km/s; infinite if that is too low, and 0 if it was not screened.</param>
internal readonly record struct Candidate(Transfer Transfer, int Family, double LeastDeltaV, double LikelyDeltaV);

/// <summary>
/// Bounds what the field can do to each conic between two states. To first order, a perturbed arc is a conic aimed at a target
/// that has drifted (Brouwer, 1959). So each conic is solved again to six targets, displaced both ways along each axis by
/// more than the field can drift, and the changes add up to its margin. Where a conic is sensitive, as near a half turn or near
/// the least time for its revolutions, the margin grows by itself. One thread uses a screen at a time.
/// </summary>
internal sealed class ConicScreen(GravityField field, OtherStrength others, double lowestAllowed)
{
    private const int Probes = 6;

    // In units of the strength, for each radian swept. J2 turns an orbit by at most 1.73 in its plane, and 0.43 out of it.
    private const double AlongDrift = 2.5, CrossDrift = 0.65;

    // In units of the strength: the wobble of the radius and of each speed, which does not grow with time.
    private const double Wobble = 2;

    // Degree n pulls with a root mean square of (mu/r^2) (R/r)^n times this.
    private readonly double[] spectrum =
    [
        .. Enumerable.Range(0, field.Degree + 1).Select(n => Math.Sqrt((n + 1) * (2 * n + 1)
            * Enumerable.Range(0, n + 1).Sum(m => field.C(n, m) * field.C(n, m) + field.S(n, m) * field.S(n, m)))),
    ];

    private readonly Batch conics = new(), probes = new();
    private readonly List<Reach> reaches = [];

    /// <summary>Lists, most promising first, every transfer that may be within the limits.</summary>
    /// <param name="rendezvous">The two states, and the cap.</param>
    /// <param name="keepAll">Whether to list every transfer, with no bound.</param>
    /// <param name="candidates">Cleared, then filled.</param>
    /// <returns>False if the transfers cannot be counted: the states fix no plane, or too many revolutions fit.</returns>
    public bool TryList(in Rendezvous rendezvous, bool keepAll, List<Candidate> candidates)
    {
        candidates.Clear();

        // Turning round costs at least the speed that the vehicle has across its radius.
        bool mayTurnRound =
            keepAll || rendezvous.From.Position.Unit().Cross(rendezvous.From.Velocity).Length <= rendezvous.MaxDeltaV;
        for (int sense = 1; sense >= -1; sense -= 2)
        {
            Status status = TransferFamilies.Direct(rendezvous, field.Mu, sense > 0, out Transfer direct, out int most);
            if (status != Status.Ok || most > TransferSearch.MostRevolutions) return false;

            if (!keepAll) most = (int)Math.Min(most, MostTurns(direct));
            conics.Transfers.Clear();
            for (int k = 0; k < TransferFamilies.UpTo(most); k++) conics.Transfers.Add(direct.InFamily(k));

            if (!keepAll) Probe();
            for (int k = 0; k < conics.Transfers.Count; k++)
            {
                double least = keepAll ? 0 : LeastDeltaV(rendezvous, k);
                if (least > rendezvous.MaxDeltaV) continue;

                double likely =
                    keepAll ? 0 : IsBelow(reaches[k], 0) ? double.PositiveInfinity : DeltaV(rendezvous, conics.Solutions[k]);
                candidates.Add(new(conics.Transfers[k], 2 * k + (sense > 0 ? 0 : 1), least, likely));
            }

            if (!mayTurnRound && direct.Normal != Vec3.Zero) break;
        }

        candidates.Sort((a, b) => (a.LikelyDeltaV, a.Family).CompareTo((b.LikelyDeltaV, b.Family)));
        return true;
    }

    /// <summary>How far the terms above a degree can move the end of an arc that comes down to a radius, in km.</summary>
    public double DriftAbove(int degree, in Transfer transfer, double lowest) =>
        AlongDrift * StrengthAt(Math.Max(lowestAllowed, lowest), degree) * (Math.Tau * (transfer.Revolutions + 1) + 1)
            * transfer.To.Length;

    // An orbit that reaches both ends and stays high enough is no smaller than this one, and no quicker but for the drift.
    private double MostTurns(in Transfer transfer)
    {
        double a = (lowestAllowed + Math.Max(transfer.From.Length, transfer.To.Length)) / 2;
        double slack = 1 + 2 * AlongDrift * StrengthAt(lowestAllowed) * a / lowestAllowed;
        return lowestAllowed > 0 ? slack * transfer.FlightTime / (Math.Tau * Math.Sqrt(a * a * a / field.Mu)) : double.MaxValue;
    }

    private double StrengthAt(double radius, int above = 0)
    {
        double strength = 0, ratio = field.Radius / radius;
        for (int n = spectrum.Length - 1; n >= 1; n--) strength = (strength + (n > above ? spectrum[n] : 0)) * ratio;
        return strength;
    }

    private void Probe()
    {
        conics.Solve(field.Mu);
        probes.Transfers.Clear();
        reaches.Clear();
        foreach (Transfer transfer in conics.Transfers)
        {
            Reach reach = ReachOf(transfer, conics.Solutions[reaches.Count]);
            reaches.Add(reach);
            for (int probe = 0; probe < Probes; probe++)
                probes.Transfers.Add(transfer with { To = reach.Displaced(transfer.To, probe), Normal = reach.Normal });
        }

        probes.Solve(field.Mu);
    }

    // Infinite for an arc that is surely too low, and 0 where nothing can be said.
    private double LeastDeltaV(in Rendezvous rendezvous, int k)
    {
        (Transfer transfer, ConicSolution conic, Reach reach) = (conics.Transfers[k], conics.Solutions[k], reaches[k]);
        (Vec3 v1, Vec3 v2) = (conic.DepartureVelocity, conic.ArrivalVelocity);
        if (!conics.AreOk(k, 1) || !probes.AreOk(Probes * k, Probes)) return 0;

        double speed = Wobble * reach.Strength * (v1.Length + v2.Length) + CrossDrift * reach.Drift * v2.Length;
        double height = 2 * Wobble * reach.Strength * Math.Max(transfer.From.Length, transfer.To.Length);
        for (int axis = 0; axis < Probes; axis += 2)
        {
            (double Speed, double Height) one = Change(axis), other = Change(axis + 1);
            (speed, height) = (speed + Math.Max(one.Speed, other.Speed), height + Math.Max(one.Height, other.Height));
        }

        if (IsBelow(reach, height)) return double.PositiveInfinity;
        double least = DeltaV(rendezvous, conic) - speed;
        return least > 0 ? least : 0;

        (double, double) Change(int probe)
        {
            ConicSolution moved = probes.Solutions[Probes * k + probe];
            Vec3 arrival = reach.TurnedBack(moved.ArrivalVelocity, probe);
            return ((moved.DepartureVelocity - v1).Length + (arrival - v2).Length,
                Math.Abs(Periapsis(transfer.From, moved.DepartureVelocity) - reach.Periapsis));
        }
    }

    private static double DeltaV(in Rendezvous rendezvous, in ConicSolution conic) =>
        (conic.DepartureVelocity - rendezvous.From.Velocity).Length + (rendezvous.To.Velocity - conic.ArrivalVelocity).Length;

    private bool IsBelow(in Reach reach, double margin) => reach.PassesPeriapsis && reach.Periapsis + margin < lowestAllowed;

    private Reach ReachOf(in Transfer transfer, in ConicSolution conic)
    {
        Vec3 normal = transfer.From.Cross(conic.DepartureVelocity).Unit();
        double angle = Elementary.Atan2(transfer.From.Cross(transfer.To).Dot(normal), transfer.From.Dot(transfer.To));
        double swept = Math.Tau * transfer.Revolutions + (angle < 0 ? angle + Math.Tau : angle);
        bool fallsFirst = transfer.From.Dot(conic.DepartureVelocity) < 0, risesLast = transfer.To.Dot(conic.ArrivalVelocity) > 0;
        bool passes = swept >= Math.Tau || (swept > Math.PI ? fallsFirst || risesLast : fallsFirst && risesLast);
        double periapsis = Periapsis(transfer.From, conic.DepartureVelocity);

        // An arc that counts stays above the least radius allowed, wherever its conic goes.
        double lowest = passes ? periapsis : Math.Min(transfer.From.Length, transfer.To.Length);
        lowest = Math.Max(lowestAllowed, lowest);
        double strength = StrengthAt(lowest) + others.Along(in transfer, conic.DepartureVelocity, lowest, swept);
        return new(normal, strength, strength * (swept + 1), periapsis, passes);
    }

    private double Periapsis(Vec3 position, Vec3 velocity)
    {
        Vec3 momentum = position.Cross(velocity);
        return momentum.Dot(momentum) / (field.Mu + (velocity.Cross(momentum) - field.Mu * position.Unit()).Length);
    }

    /// <summary>How far the field can take an arc from its conic.</summary>
    /// <param name="Normal">Of the conic's plane.</param>
    /// <param name="Strength">The perturbation at the lowest point, as a share of the central pull.</param>
    /// <param name="Drift">That times the angle swept, in rad.</param>
    /// <param name="Periapsis">Of the conic, in km.</param>
    /// <param name="PassesPeriapsis">Whether it lies between the two ends.</param>
    private readonly record struct Reach(Vec3 Normal, double Strength, double Drift, double Periapsis, bool PassesPeriapsis)
    {
        // Probes 0 and 1 are ahead and behind, 2 and 3 to each side, 4 and 5 above and below.
        public Vec3 Displaced(Vec3 target, int probe) => (probe / 2) switch
        {
            0 => Turned(target, Sign(probe)),
            1 => target + Sign(probe) * CrossDrift * Drift * target.Length * Normal,
            _ => (1 + Sign(probe) * Wobble * Strength) * target,
        };

        // The drift that brings the target back brings the arrival velocity with it.
        public Vec3 TurnedBack(Vec3 arrival, int probe) => probe < 2 ? Turned(arrival, -Sign(probe)) : arrival;

        private static int Sign(int probe) => 1 - 2 * (probe % 2);

        // Past half a turn the probes would close in on the target again.
        private Vec3 Turned(Vec3 inPlane, int sign)
        {
            (double sin, double cos) = Elementary.SinCos(sign * Math.Min(AlongDrift * Drift, Math.PI));
            return cos * inPlane + sin * Normal.Cross(inPlane);
        }
    }

    private sealed class Batch
    {
        private Status[] statuses = [];

        public List<Transfer> Transfers { get; } = [];

        public ConicSolution[] Solutions { get; private set; } = [];

        public bool AreOk(int first, int count) => Array.FindIndex(statuses, first, count, status => status != Status.Ok) < 0;

        public void Solve(double mu)
        {
            if (Solutions.Length < Transfers.Count)
                (Solutions, statuses) = (new ConicSolution[Transfers.Capacity], new Status[Transfers.Capacity]);
            ConicLambert.Solve(mu, CollectionsMarshal.AsSpan(Transfers), Solutions, statuses);
        }
    }
}
