using System.Runtime.InteropServices;
using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Native.Pointers;

namespace Picard.Onboard.Native;

/// <summary>The guidance cycle in flight. It catches for the same reason as <see cref="FlightExports"/>.</summary>
internal static unsafe class CycleExports
{
    [UnmanagedCallersOnly(EntryPoint = "picard_cycle_start")]
    public static Status Start(nint handle, CMission* mission, double* corrections, nuint count)
    {
        Status arguments = ReadMission(mission, out Mission asked).Then(Array(corrections, count));
        Status status = Enter(handle, arguments, out Cycle cycle);
        if (status != Status.Ok) return status;
        try
        {
            return cycle.Guidance.Start(in asked, new(corrections, (int)count));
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
            : ReadMission(mission, out Mission asked) == Status.Ok ? asked.FindFault(new(corrections, (int)count))
            : "The destination is of no known kind, a point has an offset, or a reserved member is not 0.";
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
        Navigation known = default;
        Status arguments = (navigation is null ? Status.Ok : Read(navigation, out known)).Then(Sized(telemetry));
        Status status = Enter(handle, arguments, out Cycle cycle);
        if (status == Status.Ok)
        {
            try
            {
                report = cycle.Guidance.Step(time, navigation is null ? null : known);
            }
            catch (Exception)
            {
                status = Code.InternalError;
            }

            cycle.Leave();
        }

        Write(telemetry, in report);
        return status;
    }

    private static Status ReadMission(CMission* pointer, out Mission mission)
    {
        const int Point = 0, Orbit = 1;
        Status status = Read(pointer, out mission);
        if (status != Status.Ok || pointer->Destination == Orbit) return status;

        // A point has no time. It has no axes for an offset either, and one that was given must not be dropped without a word.
        mission = mission with { Target = mission.Target with { Time = 0 } };
        return pointer->Destination == Point && mission.Target.Offset == Vec3.Zero ? Status.Ok : Status.BadInput;
    }

    private static Status Enter(nint handle, Status arguments, out Cycle cycle)
    {
        Status status = Handles.Find(handle, out cycle).Then(arguments);
        return status == Status.Ok ? cycle.Enter() : status;
    }
}
