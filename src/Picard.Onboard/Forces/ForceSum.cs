using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Forces;

/// <summary>Several forces as one, added in the order given. Build it at start-up.</summary>
public sealed class ForceSum : IForce
{
    private readonly IForce[] forces;

    /// <summary>Keeps its own copy of the list, which may be empty. A sum in it gives its terms, so no call recurses.</summary>
    /// <exception cref="ArgumentNullException">One of the forces is null.</exception>
    public ForceSum(params ReadOnlySpan<IForce> forces)
    {
        this.forces = [];
        foreach (IForce force in forces)
        {
            ArgumentNullException.ThrowIfNull(force, nameof(forces));
            ReadOnlySpan<IForce> terms = force is ForceSum sum ? sum.forces : [force];
            this.forces = [.. this.forces, .. terms];
            IsOfTheEarth |= ForceRules.IsOfTheEarth(force);
            IsSmooth &= ForceRules.IsSmooth(force);
            Ballistic += Drag.BallisticOf(force);
        }
    }

    /// <summary>Whether any of them holds only about the Earth.</summary>
    internal bool IsOfTheEarth { get; }

    /// <summary>Whether all of them are known to be smooth.</summary>
    internal bool IsSmooth { get; } = true;

    /// <summary>Cd A / m of those that are drag.</summary>
    internal double Ballistic { get; }

    /// <inheritdoc/>
    public Vec3 Acceleration(double time, in State state)
    {
        Vec3 sum = Vec3.Zero;
        foreach (IForce force in forces) sum += force.Acceleration(time, in state);
        return sum;
    }
}
