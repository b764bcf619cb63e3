using Picard.Ground.Time;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Ccsds;

/// <summary>An orbit parameter message (OPM): one state, and the manoeuvres planned from it.</summary>
/// <param name="Header">Who made it, and when.</param>
/// <param name="Metadata">The vehicle, the frame and the time scale.</param>
/// <param name="Epoch">When the state holds.</param>
/// <param name="State">In km and km/s, in the metadata's frame.</param>
public sealed record ParameterMessage(MessageHeader Header, Metadata Metadata, Epoch Epoch, State State) : OrbitMessage(Header)
{
    /// <summary>The data's comments, one a line, but for the manoeuvres' own.</summary>
    public IReadOnlyList<string> Comments { get; init; } = [];

    /// <summary>The elements that the message gives beside the state. A flight does not use them.</summary>
    public MessageElements? Elements { get; init; }

    /// <summary>Mass and areas. A message with manoeuvres needs the mass in order to be written.</summary>
    public SpacecraftParameters Spacecraft { get; init; }

    /// <summary>The state's uncertainty, if given.</summary>
    public MessageCovariance? Covariance { get; init; }

    /// <summary>In the message's order.</summary>
    public IReadOnlyList<Manoeuvre> Manoeuvres { get; init; } = [];

    /// <summary>The values of the USER_DEFINED_ keywords, by the rest of their names.</summary>
    public IReadOnlyDictionary<string, string> UserDefined { get; init; } = new Dictionary<string, string>();

    internal override (Metadata Metadata, Epoch Epoch) First => (Metadata, Epoch);

    /// <summary>The mass in kg that the manoeuvres before an epoch leave, if the message gives one.</summary>
    internal double? MassAt(Epoch epoch) => Spacecraft.Mass is { } mass
        ? KvnWriter.Rounded(mass + Manoeuvres.Sum(burn => burn.DeltaMass * (burn.ShareBefore(epoch) - burn.ShareBefore(Epoch))))
        : null;

    /// <inheritdoc/>
    public override void Write(TextWriter writer) => new KvnWriter(writer).Write(this);

    internal override OwnState Lookup(Epoch epoch) =>
        epoch == Epoch ? new(Metadata, State) : throw new Text.InputException(Source, $"holds a state at {Epoch} alone");
}

/// <summary>A burn, as an OPM gives it.</summary>
/// <param name="Ignition">When it begins.</param>
/// <param name="Duration">In s; 0 for an impulse.</param>
/// <param name="DeltaMass">In kg; below zero.</param>
/// <param name="FrameName">MAN_REF_FRAME, such as RTN, TNW or EME2000.</param>
/// <param name="DeltaV">In km/s, in that frame.</param>
public sealed record Manoeuvre(Epoch Ignition, double Duration, double DeltaMass, string FrameName, Vec3 DeltaV)
{
    /// <summary>Its comments, one a line.</summary>
    public IReadOnlyList<string> Comments { get; init; } = [];

    internal Epoch Cutoff => IsImpulse ? Ignition : Ignition.AddSeconds(Duration);

    /// <summary>In under a millisecond, a burn of 1 km/s moves the vehicle by less than a metre.</summary>
    internal bool IsImpulse => Duration < 1e-3;

    /// <summary>How much of it is over before an epoch, from 0 to 1.</summary>
    internal double ShareBefore(Epoch epoch) => epoch <= Ignition ? 0 : epoch >= Cutoff ? 1 : (epoch - Ignition) / Duration;
}

/// <summary>What an OPM says of the vehicle; null where it is silent.</summary>
/// <param name="Mass">In kg.</param>
/// <param name="RadiationArea">For the pressure of sunlight, in m^2.</param>
/// <param name="RadiationCoefficient">Without a unit.</param>
/// <param name="DragArea">In m^2.</param>
/// <param name="DragCoefficient">Without a unit.</param>
public readonly record struct SpacecraftParameters(
    double? Mass,
    double? RadiationArea = null,
    double? RadiationCoefficient = null,
    double? DragArea = null,
    double? DragCoefficient = null);

/// <summary>
/// Osculating elements as an OPM gives them. The angles stay in degrees, so that they are written back unchanged.
/// </summary>
/// <param name="SemiMajorAxis">In km.</param>
/// <param name="Eccentricity">Without a unit.</param>
/// <param name="InclinationDegrees">The inclination.</param>
/// <param name="NodeDegrees">The right ascension of the ascending node.</param>
/// <param name="PericenterDegrees">The argument of pericentre.</param>
/// <param name="AnomalyDegrees">The true anomaly, or the mean one.</param>
/// <param name="IsMeanAnomaly">Which of the two it is.</param>
/// <param name="Mu">In km^3/s^2.</param>
public sealed record MessageElements(
    double SemiMajorAxis,
    double Eccentricity,
    double InclinationDegrees,
    double NodeDegrees,
    double PericenterDegrees,
    double AnomalyDegrees,
    bool IsMeanAnomaly,
    double Mu);
