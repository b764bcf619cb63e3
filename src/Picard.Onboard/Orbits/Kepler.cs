using Picard.Onboard.Numerics;

namespace Picard.Onboard.Orbits;

/// <summary>Exact motion about a point mass, on every conic.</summary>
public static class Kepler
{
    // Five steps are usual. Bisection alone would reach the last place within the cap.
    private const int MostSteps = 100;

    private const double Rounding = 1.0 / (1L << 51);

    // Past this many periods, the last place of a duration is a good part of one.
    private const double MostPeriods = 1e15;

    // In km. Its square must fit in a double.
    private const double MostDistance = 1e150;

    /// <summary>
    /// Moves a state forward or backward. Motion along a line rebounds from the centre, as the limit of a thin ellipse does.
    /// </summary>
    /// <param name="mu">The gravitational parameter, in km^3/s^2.</param>
    /// <param name="start">Anywhere but the centre.</param>
    /// <param name="duration">In s, of either sign. Zero returns <paramref name="start"/>.</param>
    /// <param name="end">Zero unless the status is <see cref="Status.Ok"/>.</param>
    /// <returns>
    /// <see cref="Status.Ok"/>; <see cref="Status.BadInput"/>, also where a double cannot hold the answer; or
    /// <see cref="Status.Impact"/> if the motion ends exactly at the centre.
    /// </returns>
    public static Status Propagate(double mu, in State start, double duration, out State end)
    {
        State from = start;
        end = default;
        if (!(mu > 0 && double.IsFinite(mu) && double.IsFinite(duration))) return Status.BadInput;

        // beta = mu / a. It cancels near a parabola, and its error is multiplied by the number of revolutions.
        DoubleDouble radius = DoubleDouble.Dot(from.Position, from.Position).Sqrt();
        DoubleDouble beta = 2 * mu / radius - DoubleDouble.Dot(from.Velocity, from.Velocity);
        if (!double.IsFinite(beta.High)) return Status.BadInput;

        double time = beta.High > 0 ? WithinHalfAPeriod(mu, beta, duration) : duration;
        if (!(Math.Abs(time) * Math.Sqrt(Math.Abs(beta.High)) < MostDistance)) return Status.BadInput;
        if (time == 0)
        {
            end = from;
            return Status.Ok;
        }

        // The motion is reversible, so only forward time needs solving.
        double sense = Math.Sign(time);
        var conic = Conic.Through(mu, beta.High, from.Position, sense * from.Velocity);
        time = Math.Abs(time);
        if (conic.Sigma < 0 && -conic.Beta * conic.Radius > mu) conic = conic.FromPeriapsis(sense * from.Velocity, ref time);

        double s = Math.CopySign(FictitiousTime(in conic, Math.Abs(time)), time);
        if (double.IsNaN(s)) return Status.NotConverged;

        State reached = conic.At(s);
        if (!reached.IsFinite || !double.IsFinite(reached.Position.Length))
            return reached.Position.Length == 0 ? Status.Impact : Status.BadInput;

        end = reached with { Velocity = sense * reached.Velocity };
        return Status.Ok;
    }

    private static double WithinHalfAPeriod(double mu, DoubleDouble beta, double duration)
    {
        double periods = Math.Round(duration * beta.High * Math.Sqrt(beta.High) / (Math.Tau * mu));
        if (periods == 0) return duration;

        return Math.Abs(periods) < MostPeriods
            ? (duration - DoubleDouble.Tau * mu / (beta * beta.Sqrt()) * periods).High
            : double.NaN;
    }

    // Solves t = r0 G1 + sigma G2 + mu G3 for s, where G_k = s^k c_k(beta s^2), by Laguerre's steps inside a bracket.
    private static double FictitiousTime(in Conic conic, double time)
    {
        if (time == 0) return 0;

        // On an open orbit r is at least mu (s - s_periapsis)^2 / 2, so t is at least mu s^3 / 24.
        (double mu, double beta, double r0, double sigma) = (conic.Mu, conic.Beta, conic.Radius, conic.Sigma);
        double k = Math.Sqrt(Math.Abs(beta)), cubic = Elementary.Pow(6 * time / mu, 1.0 / 3);
        double low = 0, high = beta > 0 ? Math.Tau / k : 2 * cubic, s = Math.Min(time / r0, cubic);
        if (beta < 0 && k * s > 1) s = Math.Min(s, Elementary.Log(2 - 2 * time * k * beta / (mu - r0 * beta + sigma * k)) / k);

        for (int step = 0; step < MostSteps; step++)
        {
            Stumpff c = Stumpff.Of(beta * s * s);
            double g1 = s * c.C1, g2 = s * s * c.C2, g3 = s * s * s * c.C3;
            double miss = r0 * g1 + sigma * g2 + mu * g3 - time, r = r0 * c.C0 + sigma * g1 + mu * g2;
            double newton = miss / r, bend = (sigma * c.C0 + (mu - beta * r0) * g1) / r;
            double move = 5 * newton / (1 + Math.Sqrt(Math.Abs(16 - 20 * newton * bend)));
            if (Math.Abs(move) <= Rounding * s && Math.Abs(newton) <= 4 * Rounding * s) return s - move;
            if (double.IsFinite(miss) && Math.Abs(miss) <= Rounding * (time + Math.Abs(r0 * g1) + Math.Abs(sigma * g2)))
                return Math.Abs(newton * bend) < 0.1 ? s - move : s;

            (low, high) = miss < 0 ? (s, high) : (low, s);
            s = s - move > low && s - move < high ? s - move : (low + high) / 2;
        }

        return double.NaN;
    }

    // The position is Origin + G1 Along + G2 Bend, with dt = r ds. Radius and Sigma are r and r.v at s = 0.
    private readonly record struct Conic(double Mu, double Beta, double Radius, double Sigma, Vec3 Origin, Vec3 Along, Vec3 Bend)
    {
        public static Conic Through(double mu, double beta, Vec3 position, Vec3 velocity)
        {
            double r = position.Length, sigma = position.Dot(velocity);
            return new(mu, beta, r, sigma, position, r * velocity, sigma * velocity - mu / r * position);
        }

        // From far out on the way in, a hyperbola's growing exponentials cancel. Counted from periapsis, they do not.
        public Conic FromPeriapsis(Vec3 velocity, ref double time)
        {
            Vec3 h = DoubleDouble.Cross(Origin, velocity), laplace = velocity.Cross(h) - Mu / Radius * Origin;
            Vec3 axis = laplace.Unit();
            double k = Math.Sqrt(-Beta), periapsis = h.Dot(h) / (Mu + laplace.Length);

            // r.v = mu e G1, and G1 = sinh(k s) / k.
            double g1 = -Sigma / laplace.Length, sinh = k * g1;
            double s = Elementary.Log(sinh + Math.Sqrt(1 + sinh * sinh)) / k;
            time -= periapsis * g1 + Mu * (s - g1) / Beta;
            return new(Mu, Beta, periapsis, 0, periapsis * axis, h.Cross(axis), -Mu * axis);
        }

        public State At(double s)
        {
            Stumpff c = Stumpff.Of(Beta * s * s);
            Vec3 position = Origin + (s * c.C1 * Along + s * s * c.C2 * Bend);
            return new(position, (c.C0 * Along + s * c.C1 * Bend) / position.Length);
        }
    }
}
