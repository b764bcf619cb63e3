using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Lambert;

/// <summary>One Newton step on a whole flight, in coordinates in which the problem is nearly linear.</summary>
/// <remarks>
/// The unknowns are the speed, as a share of itself, and two angles of the velocity's direction; so a step keeps the energy that
/// it means to have. Far from the target, the miss is measured where the conic through the arc's end passes the target's
/// direction: in radius, in time and out of the plane. Whole turns of miss then count as what they are.
/// </remarks>
internal readonly struct ShootingStep
{
    // A miss under this share of the radius is linear in any coordinates.
    private const double Near = 1e-5;

    // Of the radius, in the differences of the miss.
    private const double Nudge = 1e-7;

    // The most that a step changes the speed, and on a closed orbit the energy, as a share.
    private const double MostSpeedChange = 0.1, MostEnergyChange = 0.3;

    private const int Halvings = 50;

    private readonly Matrix3 axes, columns;
    private readonly Vec3 miss;
    private readonly double speed, mostSpeedChange;

    /// <param name="mu">In km^3/s^2.</param>
    /// <param name="start">The flight's first state.</param>
    /// <param name="end">Its last.</param>
    /// <param name="transition">Between the two.</param>
    /// <param name="target">In km.</param>
    /// <param name="angleLeft">The angle asked for less that swept, in rad; NaN where no conic describes the arc.</param>
    public ShootingStep(double mu, in State start, in State end, in Transition transition, Vec3 target, double angleLeft)
    {
        speed = start.Velocity.Length;
        Vec3 along = start.Velocity / speed, normal = start.Position.Cross(along);
        normal = (normal.Length > 0 ? normal : along.Cross(Math.Abs(along.X) < 0.5 ? Vec3.UnitX : Vec3.UnitY)).Unit();
        axes = new(along, normal.Cross(along), normal);

        double binding = mu / start.Position.Length - speed * speed / 2;
        bool isBound = binding > 0 && Math.Abs(angleLeft) >= 0;
        mostSpeedChange =
            isBound ? Math.Clamp(MostEnergyChange * binding / (speed * speed), 1e-4, MostSpeedChange) : MostSpeedChange;

        miss = end.Position - target;
        Vec3 polar = PolarMiss(mu, in end, target, angleLeft);
        bool isPolar = polar.IsFinite && (miss.Length > Near * target.Length || Math.Abs(angleLeft) > Math.PI);
        Span<Vec3> changes = [axes.X, axes.Y, axes.Z];
        foreach (ref Vec3 change in changes)
        {
            State moved = transition.Apply(new(Vec3.Zero, speed * change));
            double size = Nudge / (moved.Position.Length / target.Length + moved.Velocity.Length / end.Velocity.Length);
            State beside = new(end.Position + size * moved.Position, end.Velocity + size * moved.Velocity);
            change = isPolar ? (PolarMiss(mu, in beside, target, angleLeft) - polar) / size : moved.Position;
        }

        (columns, miss) = (new(changes[0], changes[1], changes[2]), isPolar ? polar : miss);
    }

    /// <summary>The step that hits the target, or else comes nearest with a turn of at most so many rad.</summary>
    public Vec3 Toward(double radius)
    {
        Vec3 step = -(columns.Transpose().Inverse() * miss);
        if (Turn(step) <= radius) return step;

        // The speed is free, so its column is taken out of the rest. The two angles are then damped as Levenberg (1944) does.
        Vec3 free = columns.X.Unit();
        Vec3 a = columns.Y - free.Dot(columns.Y) * free, b = columns.Z - free.Dot(columns.Z) * free;
        (double aa, double ab, double bb, double am, double bm) = (a.Dot(a), a.Dot(b), b.Dot(b), a.Dot(miss), b.Dot(miss));
        (double low, double high) = (0, Math.Sqrt(am * am + bm * bm) / radius);
        for (int i = 0; i < Halvings; i++)
        {
            double damping = low == 0 ? high / 4 : Math.Sqrt(low * high), determinant = (aa + damping) * (bb + damping) - ab * ab;
            step = new(0, (ab * bm - (bb + damping) * am) / determinant, (ab * am - (aa + damping) * bm) / determinant);
            (low, high) = Turn(step) > radius ? (damping, high) : (low, damping);
        }

        return step with { X = -free.Dot(miss + step.Y * columns.Y + step.Z * columns.Z) / columns.X.Length };
    }

    /// <summary>The step to the velocity nearest to a guess, of all that miss by no more than is allowed, in km.</summary>
    public Vec3 Cheapest(Vec3 guess, double allowed)
    {
        Vec3 toGuess = axes * guess / speed - Vec3.UnitX, missOfGuess = miss + columns.TransposeTimes(toGuess);
        if (missOfGuess.Length <= allowed) return toGuess;

        // With J the Jacobian and m that miss, the step from the guess is -J^T y, where (J J^T + k) y = m, and it leaves k y.
        Matrix3 square = columns.Transpose() * columns;
        double low = 1e-15 * square.Norm, high = square.Norm * missOfGuess.Length / (missOfGuess.Length - allowed);
        Vec3 y = default;
        for (int i = 0; i < Halvings; i++)
        {
            double k = Math.Sqrt(low * high);
            y = Solve(new(square.X + k * Vec3.UnitX, square.Y + k * Vec3.UnitY, square.Z + k * Vec3.UnitZ), missOfGuess);
            (low, high) = k * y.Length < allowed ? (k, high) : (low, k);
        }

        return toGuess - columns * y;
    }

    /// <summary>How far a step moves the arc's end, in km.</summary>
    public double Effect(Vec3 step) => columns.TransposeTimes(step).Length;

    /// <summary>The change of the velocity in a step, which is cut short where it would change the speed too much.</summary>
    public Vec3 Change(Vec3 step)
    {
        step = Math.Min(1, mostSpeedChange / Math.Abs(step.X)) * step;

        // Written as a change, so that a step of a few last bits is not lost in the rounding.
        double square = step.Y * step.Y + step.Z * step.Z, root = Math.Sqrt(1 + square), scale = (1 + step.X) / root;
        return speed * axes.TransposeTimes(new((step.X - square / (1 + root)) / root, scale * step.Y, scale * step.Z));
    }

    /// <summary>The angle by which a step turns the velocity, in rad.</summary>
    public static double Turn(Vec3 step) => Math.Sqrt(step.Y * step.Y + step.Z * step.Z);

    // By elimination, which a symmetric positive matrix allows without pivots; its determinant would lose every digit.
    private static Vec3 Solve(in Matrix3 m, Vec3 v)
    {
        (double f, double g) = (m.Y.X / m.X.X, m.Z.X / m.X.X);
        (Vec3 second, Vec3 third) = (m.Y - f * m.X, m.Z - g * m.X);
        double h = third.Y / second.Y, z = (v.Z - g * v.X - h * (v.Y - f * v.X)) / (third.Z - h * second.Z);
        double y = (v.Y - f * v.X - second.Z * z) / second.Y;
        return new((v.X - m.X.Y * y - m.X.Z * z) / m.X.X, y, z);
    }

    // Not finite unless the conic is an ellipse. With e cos f and e sin f at a true anomaly f, the mean anomaly is
    // f - 2 atan(e sin f / (1 + b + e cos f)) - b e sin f / (1 + e cos f), where b^2 = 1 - e^2.
    private static Vec3 PolarMiss(double mu, in State end, Vec3 target, double angleLeft)
    {
        Vec3 momentum = end.Position.Cross(end.Velocity), normal = momentum.Unit(), up = end.Position.Unit();
        double p = momentum.Dot(momentum) / mu, c = p / end.Position.Length - 1, s = end.Velocity.Dot(up) * momentum.Length / mu;
        double angle = Elementary.Atan2(normal.Dot(up.Cross(target)), up.Dot(target)), b = Math.Sqrt(1 - c * c - s * s);
        (double sin, double cos) = Elementary.SinCos(angle);
        (double cThere, double sThere) = (c * cos - s * sin, s * cos + c * sin);
        angle += Math.Tau * Math.Round((angleLeft - angle) / Math.Tau);

        double mean = angle - 2 * (Elementary.Atan2(sThere, 1 + b + cThere) - Elementary.Atan2(s, 1 + b + c))
            - b * (sThere / (1 + cThere) - s / (1 + c));
        double r = target.Length, early = mean * Math.Sqrt(p / mu) * p / (b * b * b);
        return new(r - r * r * (1 + cThere) / p, -early * momentum.Length / r, -target.Dot(normal));
    }
}
