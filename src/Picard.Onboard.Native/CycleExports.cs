using System.Runtime.InteropServices;
using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Native.Pointers;

namespace Picard.Onboard.Native;

/// <summary>The guidance cycle in flight. It catches for the same reason as <see cref="FlightExports"/>.</summary>
internal static unsafe class CycleExports
{
    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "cycle_start")]
    public static Status Start(nint handle, CMission* mission, double* corrections, nuint count)
    {
        Status arguments = ReadMission(mission, out Mission asked).Then(Array(corrections, count));
        return Call(handle, new Starting(arguments, in asked, corrections, count));
    }

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "cycle_add_leg")]
    public static Status AddLeg(nint handle, CMission* leg, double* corrections, nuint count) =>
        Call(handle, new Adding(Read(leg, out Mission asked).Then(Array(corrections, count)), asked, corrections, count));

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "cycle_proceed")]
    public static Status Proceed(nint handle) => Call(handle, default(Proceeding));

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "cycle_burns")]
    public static Status Burns(nint handle, PlannedBurn* burns, nuint room, nuint* count)
    {
        WritePlain(count, 0u);
        return Call(handle, new Listing(burns, Math.Min(room, int.MaxValue), count));
    }

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "mission_fault")]
    public static Status MissionFault(CMission* mission, double* corrections, nuint count, byte* text, nuint room)
    {
        Status status = Sized(mission).Then(Array(corrections, count));
        string? fault = status != Status.Ok ? null
            : ReadMission(mission, out Mission asked) == Status.Ok ? asked.FindFault(new(corrections, (int)count))
            : Starting.UnknownMission;
        return status.Then(WriteText(text, room, fault));
    }

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "cycle_abort")]
    public static Status Abort(nint handle) => Call(handle, default(Aborting));

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "cycle_accept_navigation")]
    public static Status AcceptNavigation(nint handle) => Call(handle, default(Accepting));

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "cycle_reconfigure")]
    public static Status Reconfigure(nint handle, CCycleSettings* settings) =>
        Call(handle, new Reconfiguring(Read(settings, out CycleSetup setup), setup.Settings));

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "cycle_save")]
    public static Status Save(nint handle, byte* bytes, nuint room, nuint* count)
    {
        WritePlain(count, 0u);
        return Call(handle, new Saving(bytes, room, count));
    }

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "cycle_restore")]
    public static Status Restore(nint handle, byte* bytes, nuint count) => Call(handle, new Restoring(bytes, count));

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "cycle_fault")]
    public static Status Fault(nint handle, byte* text, nuint room) =>
        Handles.Find(handle, out Cycle cycle).Then(WriteText(text, room, cycle?.Fault));

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "cycle_step")]
    public static Status Step(nint handle, double time, CNavigation* navigation, CTelemetry* telemetry)
    {
        Telemetry report = default;
        Navigation known = default;
        Status arguments = (navigation is null ? Status.Ok : Read(navigation, out known)).Then(Sized(telemetry));
        Status status = Call(handle, new Stepping(arguments, time, navigation is null ? null : &known, &report));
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

    private static Status Call<T>(nint handle, T call)
        where T : struct, ICycleCall
    {
        Status status = Handles.Find(handle, out Cycle cycle);
        if (status == Status.Ok) status = cycle.Enter();
        if (status != Status.Ok) return status;
        try
        {
            cycle.Fault = null;
            return call.Run(cycle);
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
}
