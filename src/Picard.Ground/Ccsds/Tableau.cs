using Picard.Ground.Time;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Ccsds;

/// <summary>
/// What the polynomial through each run of neighbouring rows gives at one epoch, by Neville's algorithm. Lagrange's takes
/// positions and velocities apart. Hermite's takes the velocities as the slopes of the positions.
/// </summary>
internal sealed class Tableau
{
    private readonly State[,] values;
    private readonly int nodesInRow;

    /// <param name="rows">With rising epochs.</param>
    /// <param name="epoch">Where the polynomials are read.</param>
    /// <param name="isHermite">Which kind they are.</param>
    /// <param name="longest">The most rows in a run.</param>
    public Tableau(ReadOnlySpan<EphemerisPoint> rows, Epoch epoch, bool isHermite, int longest)
    {
        nodesInRow = isHermite ? 2 : 1;
        int nodes = nodesInRow * rows.Length;
        values = new State[nodes, nodesInRow * longest];
        for (int first = nodes - 1; first >= 0; first--)
        {
            (Epoch from, State state, _) = rows[first / nodesInRow];
            values[first, 0] = isHermite ? state with { Velocity = Vec3.Zero } : state;
            for (int degree = 1; degree < Math.Min(nodes - first, nodesInRow * longest); degree++)
            {
                Epoch to = rows[(first + degree) / nodesInRow].Epoch;
                values[first, degree] = to == from
                    ? state with { Position = state.Position + (epoch - from) * state.Velocity }
                    : Join(values[first, degree - 1], values[first + 1, degree - 1], epoch - from, to - from, isHermite);
            }
        }
    }

    /// <summary>Through the rows from one index to another, both included.</summary>
    public State this[int first, int last] => values[nodesInRow * first, nodesInRow * (last - first + 1) - 1];

    // P = A + (t - t0) (B - A) / (t1 - t0), where A lacks the last node and B the first; for Hermite's, P' as well.
    private static State Join(in State a, in State b, double time, double width, bool isHermite)
    {
        Vec3 slope = (b.Position - a.Position) / width, velocity = a.Velocity + time / width * (b.Velocity - a.Velocity);
        return new(a.Position + time * slope, isHermite ? velocity + slope : velocity);
    }
}
