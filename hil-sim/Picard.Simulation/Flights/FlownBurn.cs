using Picard.Onboard.Guidance;

namespace Picard.Simulation;

/// <summary>The pulses of one burn that reached the engine.</summary>
/// <param name="Kind">What it was for.</param>
/// <param name="Start">The start of its first pulse, in s.</param>
/// <param name="End">The end of its last, in s.</param>
/// <param name="Pulses">How many there were.</param>
/// <param name="DeltaV">The change of velocity that they truly gave, summed, in km/s.</param>
public sealed record FlownBurn(BurnKind Kind, double Start, double End, int Pulses, double DeltaV);
