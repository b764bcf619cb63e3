using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Lambert;

/// <summary>A round that samples nothing: it follows a small change of a <see cref="KeptArc"/>'s ends.</summary>
/// <remarks>
/// The kept transition matrix predicts the velocity. One sweep then flies that, from the vehicle back through the arc's head and
/// on over its mesh, with the stored field moved to the new path. Its passes are set beforehand, by the size of the change.
/// </remarks>
internal ref struct KeptRound
{
    public const int MostPasses = 3;

    // The kept arc says nothing of a transfer that sweeps this much more or less, in rad.
    private const double MostChange = 0.5;

    // The share of the tolerance left over that the passes' lag may take, on the head and on the mesh each.
    private const double LagShare = 0.3;

    private readonly ref readonly KeptHeader kept;
    private readonly double mu, delay, flightTime;
    private readonly Vec3 from, to;
    private KsState reference;
    private Matrix3 sensitivity, inverse;
    private double headLength, length, moved, headMoved;
    private Vec3 velocity;

    private KeptRound(ref readonly KeptHeader kept, scoped in Transfer transfer, scoped in ForceModel forces)
    {
        this.kept = ref kept;
        Matrix3 turn = forces.Rotation.Orientation;
        (mu, from, to) = (forces.Gravity.Mu, turn * transfer.From, turn * transfer.To);
        delay = transfer.StartTime - kept.Progress.Transfer.StartTime;
        flightTime = delay + transfer.FlightTime;
    }

    /// <summary>Gives an answer within the tolerance, or false.</summary>
    /// <param name="flight">With an empty mesh, which it may leave on the kept one.</param>
    /// <param name="bytes">The kept arc, which is only read.</param>
    /// <param name="transfer">The transfer.</param>
    /// <param name="swept">Its conic's angle, in rad.</param>
    /// <param name="forces">The forces.</param>
    /// <param name="accepted">The estimate of the miss to stay under, in km.</param>
    /// <param name="result">The answer.</param>
    public static bool TryRun(
        ref MeshFlight flight, Span<byte> bytes, scoped in Transfer transfer, double swept, scoped in ForceModel forces,
        double accepted, out RoundResult result)
    {
        result = default;
        if (KeptArc.BytesInUse(bytes) == 0) return false;

        ref readonly KeptHeader kept = ref KeptArc.Header(bytes);
        if (kept.Segments > flight.Mesh.Room || !IsAlike(in kept, in transfer, swept, in forces)) return false;

        // The sweep notes its errors in a copy of the segments.
        int count = flight.Mesh.Count = (int)kept.Segments;
        KeptArc.Segments(bytes, count).CopyTo(flight.Mesh.Segments);
        flight.Mesh = new Mesh(flight.Mesh.Segments, KeptArc.Rows(bytes, count));
        flight.Epoch = kept.Progress.Transfer.StartTime;
        flight.ShadeAllowance = OtherForcePlan.ShadeAllowance(in kept.Gains, accepted, isDraft: false);

        var round = new KeptRound(in kept, in transfer, in forces);
        round.Predict();
        return round.TryFly(ref flight, in forces, accepted - kept.Floor, out result) && result.Miss.Total <= accepted;
    }

    private static bool IsAlike(in KeptHeader kept, in Transfer transfer, double swept, in ForceModel forces)
    {
        ref readonly Transfer before = ref kept.Progress.Transfer;
        double delay = transfer.StartTime - before.StartTime;
        bool isSameFamily =
            transfer.Revolutions == 0 || (transfer.Revolutions == before.Revolutions && transfer.Branch == before.Branch);
        return delay >= 0 && delay <= kept.Head.Duration && isSameFamily && Math.Abs(swept - kept.Swept) < MostChange
            && kept.Fingerprint == KeptArc.FingerprintOf(in forces);
    }

    // Back over the delay d, under the central gradient G at its middle, dx0 = (1 + d^2 G / 2) dx - d dv and
    // dv0 = (1 + d^2 G / 2) dv - d G dx.
    private void Predict()
    {
        (reference, headLength) = kept.Head.At(delay);
        (Vec3 position, Vec3 referenceVelocity) = reference.Cartesian;
        Matrix3 gradient = CentralGradient(position - delay / 2 * referenceVelocity);
        Matrix3 same = Sum(Matrix3.Identity, delay * delay / 2, in gradient);
        ref readonly Transition transition = ref kept.Transition;
        sensitivity = Sum(transition.PositionByVelocity * same, -delay, transition.PositionByPosition);
        inverse = sensitivity.Inverse();

        double later = flightTime - kept.Progress.Transfer.FlightTime;
        Vec3 offset = from - position;
        State atStart = new(same * offset, -delay * (gradient * offset));
        Vec3 wanted = to - kept.End.Position - later * kept.End.Velocity;
        Vec3 change = inverse * (wanted - transition.Apply(in atStart).Position);
        atStart = new(atStart.Position - delay * change, atStart.Velocity + same * change);

        double lost = kept.Delay.Position.Dot(atStart.Position) + kept.Delay.Velocity.Dot(atStart.Velocity);
        (velocity, length) = (referenceVelocity + change, kept.Progress.Aim.Length + (later - lost) / kept.End.Position.Length);
        headMoved = offset.Length + delay * change.Length;
        moved = Math.Max(headMoved + change.Length * kept.Gains.Lever, (to - kept.End.Position).Length);
    }

    private readonly bool TryFly(scoped ref MeshFlight flight, scoped in ForceModel forces, double slack, out RoundResult result)
    {
        result = default;
        double stale = 0, lag = 0, contraction = kept.Gains.PassContraction;
        foreach (ref readonly MeshSegment part in flight.Mesh.Segments)
            (stale, lag) = (stale + part.Gains.Staleness * part.Gains.Staleness, lag + part.Gains.Lag);
        if (!(Math.Sqrt(stale) * MeshFlight.GradientError * moved < slack + kept.Floor)) return false;

        // On the head the field is not moved, and the passes start from the conic. They lag in the energy too, by what a few
        // radians' time of the zonal gradient would bring.
        ref readonly MeshSegment first = ref flight.Mesh.Segments[0];
        double zonalGradient = first.Gains.Lag / (Margins.Lag * first.Gains.Kick * first.Plan.Exposure);
        double headLag = first.Gains.Kick * zonalGradient * (delay + 4 * reference.Radius * Math.Sqrt(reference.Radius / mu));
        double headShift = 1.5 * zonalGradient * reference.Radius * delay * delay;
        double headStale = Margins.Staleness / 2 * first.Gains.Kick * first.Gains.Gradient * first.Roughness * delay * headMoved;
        int least = forces.IsGravityAlone ? 1 : 2;
        int headPasses = Passes(least, headLag * headShift, contraction * delay / kept.Gains.Lever, slack);
        int passes = Passes(least, lag * moved * contraction / 3, contraction, slack);

        KsState start = KsState.Near(new(from, velocity), reference.U, mu);
        double shift = 0;
        if (delay > 0) (start, shift) = flight.FlyBack(start with { Time = delay }, headLength, in kept.Head, headPasses);
        KsState end = flight.SweepMovedInspecting(start, length, passes, (from.Length, headLength));

        State arrival = Corrector.StateAt(flightTime, in end, mu);
        Vec3 miss = arrival.Position - to, step = -(inverse * miss);
        double early = Math.Abs(flightTime - end.Time) * arrival.Velocity.Length, turned = delay / kept.Gains.Lever;
        double jacobianError = contraction * (contraction + turned) + turned * turned * turned + moved / reference.Radius;

        // Under another force the last miss may be the passes' own lag, which no Newton step takes up.
        double left = Corrector.JacobianMargin * sensitivity.Norm * step.Length * jacobianError + headLag * shift + headStale
            + early * (early / end.Radius + jacobianError) + (forces.IsGravityAlone ? 0 : miss.Length + early);
        MissEstimate estimate =
            MissEstimate.Of(in kept.Gains, flight.Mesh.Segments, kept.Truncation, forces.Gravity.Degree, step.Length);

        Matrix3 turn = forces.Rotation.Orientation;
        result = new()
        {
            Aim = new(turn.TransposeTimes(velocity + step), length - (delay > 0 ? headLength : 0)),
            ArrivalVelocity = turn.TransposeTimes(arrival.Velocity + kept.Transition.VelocityByVelocity * step),
            Sensitivity = turn.Transpose() * sensitivity * turn,
            Miss = estimate with { Iteration = estimate.Iteration + left },
            LastMiss = miss.Length,
            LowestRadius = flight.LowestRadius,
        };
        return result.IsFinite && !flight.Meter.IsExhausted;
    }

    private static int Passes(int least, double lagAfterOne, double contraction, double slack)
    {
        int passes = 1;
        for (double lag = lagAfterOne; passes < MostPasses && (passes < least || lag > LagShare * slack); passes++)
            lag *= contraction;
        return passes;
    }

    private static Matrix3 Sum(in Matrix3 a, double k, in Matrix3 b) => new(a.X + k * b.X, a.Y + k * b.Y, a.Z + k * b.Z);

    // mu (3 x x^T / r^2 - 1) / r^3
    private readonly Matrix3 CentralGradient(Vec3 x)
    {
        double square = x.Dot(x), rate = mu / (square * Math.Sqrt(square));
        Vec3 scaled = 3 * rate / square * x;
        return Sum(new(x.X * scaled, x.Y * scaled, x.Z * scaled), -rate, Matrix3.Identity);
    }
}
