using Picard.Ground.Perturbations;
using Picard.Ground.Time;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Ccsds;

/// <summary>A vehicle at the start of a plan: its state in the GCRF, and its areas over its mass.</summary>
internal readonly record struct PlannedVehicle(State State, VehicleSurface Surface)
{
    /// <summary>A message's vehicle at an epoch.</summary>
    /// <param name="flight">Brings it there.</param>
    /// <param name="message">Its later manoeuvres are not flown.</param>
    /// <param name="epoch">The start of the plan.</param>
    /// <param name="given">Areas over the mass that go before the message's own.</param>
    /// <param name="mass">In kg, in place of the message's; null to keep that.</param>
    public static PlannedVehicle Of(MessageFlight flight, OrbitMessage message, Epoch epoch, VehicleSurface given, double? mass)
    {
        VehicleSurface own = message is ParameterMessage parameters
            ? VehicleSurface.Of(parameters.Spacecraft, mass ?? parameters.MassAt(epoch))
            : default;
        return new(flight.StateAt(message, epoch, given), given.Or(own));
    }
}
