using Picard.Onboard.Guidance;
using static Picard.Onboard.Native.Pointers;

namespace Picard.Onboard.Native;

/// <summary>What one function does once it has the cycle to itself. These are structs, as a closure would allocate.</summary>
internal interface ICycleCall
{
    Status Run(Cycle cycle);
}

internal readonly unsafe struct Starting(Status arguments, in Mission asked, double* corrections, nuint count) : ICycleCall
{
    public const string UnknownMission =
        "The destination is of no known kind, a point has an offset, or a reserved member is not 0.";

    private readonly Mission mission = asked;

    public Status Run(Cycle cycle)
    {
        if (arguments == Status.BadInput && count <= int.MaxValue) return cycle.Refuse(UnknownMission);
        if (arguments != Status.Ok) return arguments;

        var times = new ReadOnlySpan<double>(corrections, (int)count);
        Status status = cycle.Guidance.Start(in mission, times);
        if (status != Status.Ok) cycle.Fault = cycle.Guidance.FindFault(in mission, times);
        return status;
    }
}

internal readonly unsafe struct Stepping(Status arguments, double time, Navigation* navigation, Telemetry* report) : ICycleCall
{
    public Status Run(Cycle cycle)
    {
        if (arguments == Status.Ok) *report = cycle.Guidance.Step(time, navigation is null ? null : *navigation);
        return arguments;
    }
}

internal readonly struct Aborting : ICycleCall
{
    public Status Run(Cycle cycle)
    {
        cycle.Guidance.Abort();
        return Status.Ok;
    }
}

internal readonly struct Accepting : ICycleCall
{
    public Status Run(Cycle cycle)
    {
        cycle.Guidance.AcceptNavigation();
        return Status.Ok;
    }
}

internal readonly struct Reconfiguring(Status arguments, CycleSettings settings) : ICycleCall
{
    public Status Run(Cycle cycle) =>
        arguments != Status.Ok ? arguments : cycle.Refuse(cycle.Guidance.Reconfigure(in settings));
}

internal readonly unsafe struct Saving(byte* bytes, nuint room, nuint* count) : ICycleCall
{
    public Status Run(Cycle cycle)
    {
        if (bytes is null || count is null) return Code.NullPointer;

        Status status = cycle.Guidance.Save(new(bytes, (int)Math.Min(room, int.MaxValue)), out int written);
        *count = (nuint)written;
        return status;
    }
}

internal readonly unsafe struct Restoring(byte* bytes, nuint count) : ICycleCall
{
    public Status Run(Cycle cycle) => Array(bytes, count) is not Status.Ok and var refusal
        ? refusal
        : cycle.Refuse(cycle.Guidance.Restore(new(bytes, (int)count)));
}

internal readonly unsafe struct Adding(Status arguments, Mission leg, double* corrections, nuint count) : ICycleCall
{
    public Status Run(Cycle cycle) =>
        arguments != Status.Ok ? arguments : cycle.Refuse(cycle.Guidance.AddLeg(in leg, new(corrections, (int)count)));
}

internal readonly struct Proceeding : ICycleCall
{
    public Status Run(Cycle cycle)
    {
        cycle.Guidance.Proceed();
        return Status.Ok;
    }
}

internal readonly unsafe struct Listing(PlannedBurn* burns, nuint room, nuint* count) : ICycleCall
{
    public Status Run(Cycle cycle)
    {
        if (count is null || (burns is null && room > 0)) return Code.NullPointer;

        *count = (nuint)cycle.Guidance.CopyBurns(new(burns, (int)room));
        return *count > room ? Status.OverCapacity : Status.Ok;
    }
}
