using System.Numerics;
using Picard.Onboard.Chebyshev;
using Picard.Onboard.Integration;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Forces;

/// <summary>Equations of motion that take their perturbation from a <see cref="NodeForces"/>.</summary>
internal interface IPerturbedMotion : INodeEquation, INodeUpdate
{
    /// <summary>Has the forces evaluate the full field where the nodes now stand.</summary>
    void Refresh(scoped ReadOnlySpan<double> times, scoped ReadOnlySpan<double> state);
}

/// <summary>How a force model is to be evaluated along one interval.</summary>
/// <param name="StartTime">The force model's time at the interval's time 0, in s.</param>
/// <param name="Degree">The highest degree to sum.</param>
/// <param name="Strength">What everything but the central term is multiplied by: 1, except in a homotopy.</param>
/// <param name="IsVariable">Whether a stored offset may stand in for the field beyond J2-J6.</param>
internal readonly record struct NodeModel(double StartTime, int Degree, double Strength = 1, bool IsVariable = true);

/// <summary>
/// The perturbing acceleration at the nodes of a <see cref="Collocation"/>, in the equatorial frame, with the variable fidelity
/// of Probe, Macomber, Kim, Woollands and Junkins (2014): the nodes converge to fixed points, so the field beyond J2-J6 is kept
/// as an offset at each, and seldom evaluated.
/// </summary>
internal readonly ref struct NodeForces
{
    // The field beyond J2-J6 moves a low arc by about this share, so the zonal model alone is not worth converging further.
    private const double ZonalTolerance = 1e-6;

    // Rounding can hold an iteration at this share; more passes would not help, and the answer is as good as doubles allow.
    private const double RoundingFloor = 2e-14;

    private const int MostRefreshes = 12;

    private readonly ForceModel forces;
    private readonly ChebyshevGrid grid;
    private readonly NodeModel model;
    private readonly Span<Wide3<double>> offset;
    private readonly Span<double> cos, sin;
    private readonly Span<Work> work;

    /// <summary>Starts with no offset, and adds its counts to the one element of <paramref name="work"/>.</summary>
    public NodeForces(scoped in ForceModel forces, ChebyshevGrid grid, NodeModel model, Span<Work> work, scoped ref Arena arena)
    {
        this.forces = forces;
        this.grid = grid;
        this.model = model;
        this.work = work;
        offset = arena.Take<Wide3<double>>(grid.Stride / Lanes.Count);
        cos = arena.Take(grid.Stride);
        sin = arena.Take(grid.Stride);
        offset.Clear();
    }

    public double Mu => forces.Gravity.Mu;

    /// <summary>Whether <see cref="Perturbation"/> reads the velocities.</summary>
    public bool NeedsVelocity => !forces.IsGravityAlone;

    /// <summary>Evaluates the full field at three rows of positions.</summary>
    public void Refresh(scoped ReadOnlySpan<double> times, scoped ReadOnlySpan<double> positions)
    {
        if (model.Degree < 1) return;

        for (int i = 0; i < grid.Stride; i++)
            (sin[i], cos[i]) = Elementary.SinCos(forces.Rotation.Angle + forces.Rotation.Rate * (model.StartTime + times[i]));
        for (int k = 0; k < offset.Length; k++) offset[k] = Load(positions, k);
        forces.GravityOffset(offset, Lanes.Of(cos), Lanes.Of(sin), model.Degree, single: false);
        work[0] += new Work(0, 0, grid.Count, (long)grid.Count * HarmonicSeries.TermsTo(model.Degree));
    }

    /// <summary>Writes three rows of acceleration from three of position and three of velocity.</summary>
    public void Perturbation(
        scoped ReadOnlySpan<double> times, scoped ReadOnlySpan<double> state, bool withCentralTerm, scoped Span<double> result)
    {
        if (!model.IsVariable) Refresh(times, state);

        Span<Vector<double>> rows = Lanes.Of(result);
        Vector<double> centralMu = Lanes.All(withCentralTerm ? Mu : 0);
        for (int k = 0, width = offset.Length; k < width; k++)
        {
            Wide3<double> x = Load(state, k);
            Vector<double> square = x.Dot(x);
            Wide3<double> pull = Lanes.All(model.Strength) * (forces.Gravity.ZonalTerms.Acceleration(x) + offset[k])
                - centralMu / (square * Vector.SquareRoot(square)) * x;
            (rows[k], rows[width + k], rows[2 * width + k]) = (pull.X, pull.Y, pull.Z);
        }

        for (int i = 0, stride = grid.Stride; i < grid.Count && NeedsVelocity; i++)
        {
            State at = new(NodeRows.Read(state, stride, i), NodeRows.Read(state[(3 * stride)..], stride, i));
            Vec3 extra = model.Strength * forces.ExtraInEquatorial(model.StartTime + times[i], at);
            NodeRows.Write(NodeRows.Read(result, stride, i) + extra, stride, i, result);
        }

        work[0] += new Work(0, grid.Count, 0, 0);
    }

    /// <summary>
    /// Iterates in the full field from the state in hand. It gives up with <see cref="Status.OverCapacity"/> as soon as the
    /// truncation is seen to pass <paramref name="mostTruncation"/>.
    /// </summary>
    public Status Converge<T>(
        scoped T motion, scoped in Collocation nodes, scoped in Conditions conditions, in PicardOptions options,
        double mostTruncation, out Convergence result)
        where T : IPerturbedMotion, allows ref struct
    {
        bool refreshes = model.IsVariable && model.Degree >= 1;
        PicardOptions first = refreshes ? options with { Tolerance = Math.Max(options.Tolerance, ZonalTolerance) } : options;
        Status status = Relax(motion, nodes, conditions, first, out result);
        double contraction = 1;
        for (int refresh = 0; refresh < MostRefreshes && status == Status.Ok; refresh++)
        {
            if (refreshes)
            {
                motion.Refresh(nodes.Times, nodes.State);
                status = Relax(motion, nodes, conditions, options, out result);
                if (status != Status.Ok) break;
            }

            if (!(result.TruncationError <= mostTruncation)) return Status.OverCapacity;

            // The first offset moved the arc by its whole effect. Degree n changes by n + 2 times any share that the nodes move,
            // which bounds what the next offset would add; 4 is margin.
            if (refresh == 0) contraction = Math.Min(1, 4 * (model.Degree + 2) * result.Moved);
            if (!refreshes || result.Moved * contraction <= options.Tolerance || result.Moved <= RoundingFloor) return Status.Ok;
        }

        return status == Status.Ok ? Status.NotConverged : status;
    }

    /// <summary>Iterates with the offset as it stands.</summary>
    public static Status Relax<T>(
        scoped T motion, scoped in Collocation nodes, scoped in Conditions conditions, in PicardOptions options,
        out Convergence result)
        where T : IPerturbedMotion, allows ref struct
    {
        Status status = nodes.Iterate(motion, motion, conditions, options, out result);
        return result.IterationError <= RoundingFloor ? Status.Ok : status;
    }

    private Wide3<double> Load(scoped ReadOnlySpan<double> rows, int block)
    {
        ReadOnlySpan<Vector<double>> lanes = Lanes.Of(rows);
        return new(lanes[block], lanes[offset.Length + block], lanes[2 * offset.Length + block]);
    }
}
