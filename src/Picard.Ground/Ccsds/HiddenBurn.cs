using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Ccsds;

/// <summary>
/// Looks for a step in the velocity between two neighbouring rows. Each run of rows around them measures it: the highest divided
/// difference of the velocities, over that of a unit step. A burn there shows as the same size in every run.
/// </summary>
internal static class HiddenBurn
{
    // J2 moves the velocity from a conic's by under this share of it, at up to this multiple of the orbit's frequency.
    private const double Wobble = 2e-3, Harmonic = 3;

    // The rest of the Earth's field moves it by about this share, too quickly for the rows to follow.
    private const double Ripple = 1e-7;

    /// <summary>About how large the step is, in km/s; 0 if the rows show none.</summary>
    /// <param name="offsets">The rows, less a conic.</param>
    /// <param name="before">The index of the first of the two.</param>
    /// <param name="longest">The most rows in a run.</param>
    /// <param name="state">About where the vehicle is.</param>
    /// <param name="rounding">Of each part of the velocities, in km/s.</param>
    public static double Size(EphemerisPoint[] offsets, int before, int longest, in State state, double rounding)
    {
        (double speed, double radius) = (state.Velocity.Length, state.Position.Length);
        double rough = 2 * rounding + Ripple * speed;
        double[] noise = [.. offsets.Select((_, index) => index % 2 == 0 ? rough : -rough)];
        Vec3[] velocity = Array.ConvertAll(offsets, row => row.State.Velocity);
        double[] step = [.. offsets.Select((_, index) => index > before ? 1.0 : 0)];
        (double least, double most, double smooth) = (0, double.PositiveInfinity, Wobble * speed);
        double smallest = 0;
        for (int order = 1; order < Math.Min(longest, offsets.Length); order++)
        {
            (smooth, smallest) = (smooth * Harmonic * speed / radius / order, double.PositiveInfinity);
            for (int first = 0; first + order < offsets.Length; first++)
            {
                double width = offsets[first + order].Epoch - offsets[first].Epoch;
                velocity[first] = (velocity[first + 1] - velocity[first]) / width;
                step[first] = (step[first + 1] - step[first]) / width;
                noise[first] = (noise[first + 1] - noise[first]) / width;
                if (first > before || first + order <= before) continue;

                least = Math.Max(least, (velocity[first].Length - smooth - Math.Abs(noise[first])) / Math.Abs(step[first]));
                smallest = Math.Min(smallest, velocity[first].Length / Math.Abs(step[first]));
                most = Math.Min(most, (velocity[first].Length + smooth) / Math.Abs(step[first]));
            }
        }

        // Of the longest runs, one leans away from a burn nearby, and sees little of it.
        return offsets.Length > 3 && least < 2 * most && least < 4 * smallest ? Math.Min(least, most) : 0;
    }
}
