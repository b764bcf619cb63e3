using Picard.Ground.Ccsds;
using Picard.Ground.Perturbations;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Ground.Surveys;

/// <summary>Where one vehicle of a porkchop is at any of its times, in s.</summary>
internal abstract record Track
{
    /// <summary>The states at times that do not fall.</summary>
    public abstract State[] At(double[] times, Workspace workspace);

    /// <summary>The same track, made quick to ask around a time. It repeats no warning.</summary>
    public abstract Track Around(double time, Workspace workspace);
}

/// <summary>A state at a time, flown in the survey's own forces.</summary>
/// <param name="Start">In km and km/s.</param>
/// <param name="Time">When it holds.</param>
/// <param name="Forces">On this vehicle.</param>
/// <param name="Refusal">Makes the error for a flight that fails, from what became of it.</param>
internal sealed record FlownTrack(State Start, double Time, ForceModel Forces, Func<string, InputException> Refusal) : Track
{
    public override State[] At(double[] times, Workspace workspace)
    {
        var states = new State[times.Length];
        Status status =
            new Propagator(PropagatorOptions.Default).Sample(Start, Time, times, Forces, workspace, states, out Arc end);
        if (status == Status.Ok) return states;

        string fate = status == Status.Impact ? "reaches the surface" : $"cannot be flown ({Words.Of(status)})";
        throw Refusal(FormattableString.Invariant($"{fate} at {end.Time:F0} s"));
    }

    public override Track Around(double time, Workspace workspace) =>
        this with { Start = At([time], workspace)[0], Time = time };
}

/// <summary>A message, followed as <c>picard transfer</c> follows it.</summary>
/// <param name="Flight">The body and the forces.</param>
/// <param name="Message">The vehicle's.</param>
/// <param name="Zero">The date at time 0.</param>
/// <param name="Vehicle">What goes before the message's own areas.</param>
internal sealed record MessageTrack(MessageFlight Flight, OrbitMessage Message, Epoch Zero, VehicleSurface Vehicle) : Track
{
    public override State[] At(double[] times, Workspace workspace) =>
        Flight.StatesAt(Message, Array.ConvertAll(times, Zero.AddSeconds), Vehicle);

    public override Track Around(double time, Workspace workspace)
    {
        MessageFlight quiet = Flight.Quiet(Vehicle);
        OrbitMessage near = Message is ParameterMessage ? quiet.MessageAt(Message, Zero.AddSeconds(time)) : Message;
        return this with { Flight = quiet, Message = near };
    }
}
