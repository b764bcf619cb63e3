using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>What the engine has been asked for in one burn. Velocities are in km/s.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct BurnAccount
{
    /// <summary>The velocity that the last plan left to be gained after its pulse.</summary>
    public double Remaining;

    /// <summary>The velocity to be gained in the last plan that fired. Unlike a later one, it was validated.</summary>
    public Vec3 Steered { get; private set; }

    /// <summary>That, less its pulse.</summary>
    public Vec3 Left { get; private set; }

    /// <summary>The sum of the pulses.</summary>
    public double Spent { get; private set; }

    /// <summary>The most that a working engine could need.</summary>
    public double Allowed { get; private set; }

    public int CutOffs { get; private set; }

    /// <summary>Whether the last pulse was a cut-off.</summary>
    public bool IsCutOff { get; private set; }

    public readonly bool IsLit => Spent > 0;

    public readonly bool IsOverspent => Spent > Allowed;

    /// <param name="pulse">It is commanded.</param>
    /// <param name="toGain">What was left to gain before it.</param>
    /// <param name="margin">What trims may need besides the burn itself.</param>
    public void Charge(in Pulse pulse, Vec3 toGain, double margin)
    {
        double deltaV = pulse.Command.DeltaV;
        if (!IsLit) Allowed = 2 * (toGain.Length + margin);
        Spent += deltaV;
        Steered = toGain;
        Left = toGain - deltaV * pulse.Command.Direction;
        Remaining = Math.Max(toGain.Length - deltaV, 0);
        IsCutOff = pulse.IsCutOff;
        if (IsCutOff) CutOffs++;
    }
}
