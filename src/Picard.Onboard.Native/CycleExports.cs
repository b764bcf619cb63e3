using System.Runtime.InteropServices;
using Picard.Onboard.Guidance;
using static Picard.Onboard.Native.Pointers;

namespace Picard.Onboard.Native;

/// <summary>The guidance cycle in flight. It catches for the same reason as <see cref="FlightExports"/>.</summary>
internal static unsafe class CycleExports
{
    [UnmanagedCallersOnly(EntryPoint = "picard_cycle_start")]
    public static Status Start(nint handle, CMission* mission, double* corrections, nuint count)
    {
        Status status = Enter(handle, Input(mission).Then(Array(corrections, count)), out Cycle cycle);
        if (status != Status.Ok) return status;
        try
        {
            return cycle.Guidance.Start(mission->Mission, new(corrections, (int)count));
        }
        catch (Exception)
        {
            return Code.InternalError;
        }
        finally
        {
            cycle.Leave();
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "picard_mission_fault")]
    public static Status MissionFault(CMission* mission, double* corrections, nuint count, byte* text, nuint room)
    {
        Status status = Sized(mission).Then(Array(corrections, count));
        string? fault = status != Status.Ok ? null
            : !mission->IsKnown ? "The destination is of no known kind, a point has an offset, or the reserved member is not 0."
            : mission->Mission.FindFault(new(corrections, (int)count));
        return status.Then(WriteText(text, room, fault));
    }

    [UnmanagedCallersOnly(EntryPoint = "picard_cycle_abort")]
    public static Status Abort(nint handle)
    {
        Status status = Enter(handle, Status.Ok, out Cycle cycle);
        if (status != Status.Ok) return status;

        cycle.Guidance.Abort();
        cycle.Leave();
        return Status.Ok;
    }

    [UnmanagedCallersOnly(EntryPoint = "picard_cycle_step")]
    public static Status Step(nint handle, double time, CNavigation* navigation, CTelemetry* telemetry)
    {
        Telemetry report = default;
        Status arguments = (navigation is null ? Status.Ok : Input(navigation)).Then(Sized(telemetry));
        Status status = Enter(handle, arguments, out Cycle cycle);
        if (status == Status.Ok)
        {
            try
            {
                report = cycle.Guidance.Step(time, navigation is null ? null : navigation->Navigation);
            }
            catch (Exception)
            {
                status = Code.InternalError;
            }

            cycle.Leave();
        }

        Write(telemetry, new(in report));
        return status;
    }

    private static Status Enter(nint handle, Status arguments, out Cycle cycle)
    {
        Status status = Handles.Find(handle, out cycle).Then(arguments);
        return status == Status.Ok ? cycle.Enter() : status;
    }
}
