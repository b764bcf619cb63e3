using System.Runtime.InteropServices;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using static Picard.Onboard.Native.Pointers;

namespace Picard.Onboard.Native;

/// <summary>
/// Lambert's problem and propagation. The library does not throw after start-up; should it ever, the process would end at the
/// border to C, so each function catches.
/// </summary>
internal static unsafe class FlightExports
{
    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "conic_lambert")]
    public static Status SolveConic(double mu, CTransfer* transfer, Vec3* departure, Vec3* arrival)
    {
        ConicSolution solution = default;
        Status status = Read(transfer, out Transfer asked).Then(Given(departure)).Then(Given(arrival));
        try
        {
            if (status == Status.Ok) status = ConicLambert.Solve(mu, in asked, out solution);
        }
        catch (Exception)
        {
            status = Code.InternalError;
        }

        WritePlain(departure, solution.DepartureVelocity);
        WritePlain(arrival, solution.ArrivalVelocity);
        return status;
    }

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "conic_most_revolutions")]
    public static Status MostRevolutions(double mu, CTransfer* transfer, int* revolutions)
    {
        int most = 0;
        Status status = Read(transfer, out Transfer asked).Then(Given(revolutions));
        try
        {
            if (status == Status.Ok) status = ConicLambert.MostRevolutions(mu, in asked, out most);
        }
        catch (Exception)
        {
            status = Code.InternalError;
        }

        WritePlain(revolutions, most);
        return status;
    }

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "conic_propagate")]
    public static Status PropagateConic(double mu, State* start, double duration, State* end)
    {
        State reached = default;
        Status status = Given(start).Then(Given(end));
        try
        {
            if (status == Status.Ok) status = Kepler.Propagate(mu, in *start, duration, out reached);
        }
        catch (Exception)
        {
            status = Code.InternalError;
        }

        WritePlain(end, reached);
        return status;
    }

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "lambert")]
    public static Status Solve(nint handle, CTransfer* transfer, int rounds, WarmStart* warmStart, CSolution* answer) =>
        SolveKeeping(handle, transfer, rounds, warmStart, null, 0, answer);

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "lambert_kept")]
    public static Status SolveKept(
        nint handle, CTransfer* transfer, int rounds, WarmStart* warmStart, byte* kept, nuint keptBytes, CSolution* answer) =>
        SolveKeeping(handle, transfer, rounds, warmStart, kept, keptBytes, answer);

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "kept_arc_bytes")]
    public static Status KeptArcBytes(int revolutions, nuint* bytes)
    {
        Status status = Given(bytes).Then(revolutions < 1 ? Status.BadInput : Status.Ok);
        WritePlain(bytes, status == Status.Ok ? (nuint)KeptArc.BytesFor(revolutions) : 0);
        return status;
    }

    private static Status SolveKeeping(
        nint handle, CTransfer* transfer, int rounds, WarmStart* warmStart, byte* kept, nuint keptBytes, CSolution* answer)
    {
        var solution = new Solution { Miss = double.PositiveInfinity };
        Status status = Handles.Find(handle, out Solver solver).Then(Read(transfer, out Transfer asked)).Then(Sized(answer));
        status = status.Then(Array(kept, keptBytes));
        if (rounds < 1) status = status.Then(Status.BadInput);
        try
        {
            if (status == Status.Ok)
            {
                using Solver.Lease lease = solver.Borrow();
                if (warmStart is not null) solution = warmStart->Read();
                status = solver.Routine.SolveKeepingInRounds(
                    in asked, solver.Forces, lease.Workspace, ref solution, rounds, new Span<byte>(kept, (int)keptBytes));
                if (warmStart is not null) warmStart->Write(in solution);
            }
        }
        catch (Exception)
        {
            status = Code.InternalError;
        }

        Write(answer, in solution);
        return status;
    }

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "propagate")]
    public static Status Propagate(
        nint handle, State* start, double startTime, double duration, CArc* end, Transition* transition)
    {
        (Arc arc, Transition matrix) = (default, default);
        Status status = Handles.Find(handle, out Solver solver).Then(Given(start)).Then(Sized(end));
        try
        {
            if (status == Status.Ok)
            {
                using Solver.Lease lease = solver.Borrow();
                status = transition is null
                    ? solver.Propagator.Propagate(in *start, startTime, duration, solver.Forces, lease.Workspace, out arc)
                    : solver.Propagator.Propagate(
                        in *start, startTime, duration, solver.Forces, lease.Workspace, out arc, out matrix);
            }
        }
        catch (Exception)
        {
            status = Code.InternalError;
        }

        Write(end, in arc);
        WritePlain(transition, matrix);
        return status;
    }

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "sample")]
    public static Status Sample(
        nint handle, State* start, double startTime, double* times, nuint count, State* states, nuint room, CArc* end)
    {
        Arc arc = default;
        room = Math.Min(room, count);
        Status status = Handles.Find(handle, out Solver solver)
            .Then(Given(start)).Then(Array(times, count)).Then(Array(states, room)).Then(Sized(end));
        try
        {
            if (status == Status.Ok)
            {
                using Solver.Lease lease = solver.Borrow();
                status = solver.Propagator.Sample(
                    *start, startTime, new(times, (int)count), solver.Forces, lease.Workspace, new(states, (int)room), out arc);
            }
        }
        catch (Exception)
        {
            status = Code.InternalError;
        }

        Write(end, in arc);
        return status;
    }
}
