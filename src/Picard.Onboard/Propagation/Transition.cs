using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>The state transition matrix: how the last state changes with the first, at fixed times.</summary>
/// <param name="PositionByPosition">Without unit.</param>
/// <param name="PositionByVelocity">In s.</param>
/// <param name="VelocityByPosition">In 1/s.</param>
/// <param name="VelocityByVelocity">Without unit.</param>
public readonly record struct Transition(
    Matrix3 PositionByPosition, Matrix3 PositionByVelocity, Matrix3 VelocityByPosition, Matrix3 VelocityByVelocity)
{
    /// <summary>The transition over no time.</summary>
    public static Transition Identity => new(Matrix3.Identity, default, default, Matrix3.Identity);

    /// <summary>The change of the last state that a small change of the first brings.</summary>
    public State Apply(in State change) => new(
        PositionByPosition * change.Position + PositionByVelocity * change.Velocity,
        VelocityByPosition * change.Position + VelocityByVelocity * change.Velocity);

    /// <summary>The transition over an earlier span and then this one.</summary>
    internal Transition After(in Transition earlier)
    {
        Span<State> columns = stackalloc State[6];
        for (int i = 0; i < columns.Length; i++) columns[i] = Apply(earlier.Apply(Unit(i)));
        return FromColumns(columns);
    }

    /// <summary>The matrix with these six columns, the position's first.</summary>
    internal static Transition FromColumns(ReadOnlySpan<State> c) => new(
        Matrix3.FromColumns(c[0].Position, c[1].Position, c[2].Position),
        Matrix3.FromColumns(c[3].Position, c[4].Position, c[5].Position),
        Matrix3.FromColumns(c[0].Velocity, c[1].Velocity, c[2].Velocity),
        Matrix3.FromColumns(c[3].Velocity, c[4].Velocity, c[5].Velocity));

    /// <summary>The change of 1 in one of a state's six components.</summary>
    internal static State Unit(int component)
    {
        Vec3 axis = (component % 3) switch { 0 => Vec3.UnitX, 1 => Vec3.UnitY, _ => Vec3.UnitZ };
        return component < 3 ? new(axis, Vec3.Zero) : new(Vec3.Zero, axis);
    }
}
