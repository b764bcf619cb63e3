using System.CommandLine;
using Picard.Ground.Ccsds;
using Picard.Ground.Text;
using Picard.Ground.Time;

namespace Picard.Cli.Messages;

/// <summary>The mass and the engine's specific impulse, which an OPM with burns must show.</summary>
internal sealed class VehicleOptions
{
    // A round mass in kg, and a storable bipropellant engine in s.
    private const double NominalMass = 1000, NominalImpulse = 300;

    private readonly Option<double?> mass = CommandOptions.Number(
        "--mass", "KG", "The chaser's mass before it burns. Default: from its message, or else 1000.", double.Epsilon);

    private readonly Option<double?> impulse = CommandOptions.Number(
        "--isp", "S", "The specific impulse, for the mass that the burns use. Default: 300.", 1);

    public Option[] All => [mass, impulse];

    /// <summary>In s.</summary>
    public double SpecificImpulse(ParseResult line) => line.GetValue(impulse) ?? NominalImpulse;

    /// <summary>The mass in kg, and a comment for the OPM that says where it and the burns' use of it come from.</summary>
    public (double Mass, string Note) Mass(ParseResult line, Terminal terminal, OrbitMessage message, Epoch epoch)
    {
        string engine = $"the burns use a specific impulse of {NumberText.Format(SpecificImpulse(line))} s.";
        double? known = line.GetValue(mass) ?? (message as ParameterMessage)?.MassAt(epoch);
        if (known > 0) return (known.Value, $"The mass is the chaser's; {engine}");

        terminal.Warn($"an OPM with burns must state a mass, and none is known, so it says {NominalMass} kg; set it with --mass");
        return (NominalMass, $"The mass is nominal, not the chaser's; {engine}");
    }
}
