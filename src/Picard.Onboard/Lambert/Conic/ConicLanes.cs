using System.Numerics;
using System.Runtime.CompilerServices;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Numerics.LaneLogic;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Lambert;

/// <summary>
/// A conic Lambert problem in each lane, taken through its stages: measure, start, step until settled, finish. A single problem
/// fills every lane and runs the same instructions, which is why it has the same bits as in a batch.
/// </summary>
internal struct ConicLanes
{
    public ConicProblems Problems;
    public ConicGeometry Geometry;
    public ConicTimeEquation Equation;
    public ConicRoot Root;

    private Vector<long> valid, status;
    private Wide3<double> departure, arrival;

    public readonly bool IsSettled => !Any(Root.Active);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Measure(double mu) => Geometry.Measure(mu, in Problems, out Equation);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Start()
    {
        Vector<double> time = Problems.FlightTime * Geometry.TimeScale;
        valid = Geometry.Valid & Between(All(ConicRoot.LeastTime), time, All(ConicRoot.MostTime));
        Root.Start(in Equation, time, in Problems.Side, valid & ~Geometry.Ambiguous);
        Geometry.Orient(in Problems);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Step() => Root.Step(in Equation);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Finish()
    {
        (departure, arrival) = Geometry.Velocities(in Problems, in Equation, Root.X);

        // Between a point and itself, lambda x > 0 is a whole number of periods, which any plane would give.
        Vector<long> planeless = Geometry.OnlyRadial & Positive(Equation.Lambda * Root.X);
        Vector<long> code = (Root.Active & Code(Status.NotConverged)) | (~Root.Active & planeless & Code(Status.Ambiguous));
        code = Vector.ConditionalSelect(Root.TooShort, Code(Status.NoSolution), code);
        code = Vector.ConditionalSelect(Geometry.Ambiguous, Code(Status.Ambiguous), code);
        status = Vector.ConditionalSelect(valid, code, Code(Status.BadInput));
    }

    /// <summary>The answer in one lane, which holds <paramref name="transfer"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Status Read(int lane, in Transfer transfer, out ConicSolution solution)
    {
        var outcome = (Status)Lane(in status, lane);
        if (outcome != Status.Ok)
        {
            solution = default;
            return outcome;
        }

        solution = new(
            new(Lane(in departure.X, lane), Lane(in departure.Y, lane), Lane(in departure.Z, lane)),
            new(Lane(in arrival.X, lane), Lane(in arrival.Y, lane), Lane(in arrival.Z, lane)),
            transfer.Revolutions,
            transfer.Revolutions == 0 ? Branch.LowEnergy : transfer.Branch,
            Lane(in Equation.Lambda, lane) < 0);
        return Status.Ok;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<long> Code(Status value) => new((long)value);
}
