using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Link;

/// <summary>The layout of each value on the wire. Those of the packets and of their records are generated.</summary>
internal static partial class Layouts
{
    private static T? IfGiven<T>(bool isGiven, T value)
        where T : struct => isGiven ? value : null;

    private static State State(this ref Wire w, State x) => new(w.Vector(x.Position), w.Vector(x.Velocity));

    private static Matrix3 Matrix(this ref Wire w, Matrix3 x) => new(w.Vector(x.X), w.Vector(x.Y), w.Vector(x.Z));

    private static Matrix3 Symmetric(this ref Wire w, Matrix3 x)
    {
        (double xx, double yx, double yy, Vec3 z) = (w.F64(x.X.X), w.F64(x.Y.X), w.F64(x.Y.Y), w.Vector(x.Z));
        return new(new(xx, yx, z.X), new(yx, yy, z.Y), z);
    }

    private static Vec3 Vector(this ref Wire w, Vec3 x) => new(w.F64(x.X), w.F64(x.Y), w.F64(x.Z));
}
