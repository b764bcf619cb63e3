using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>A motion whose position, velocity and acceleration agree exactly. Times are in s from its start.</summary>
internal interface IExactMotion
{
    bool Covers(double elapsed);

    Status At(double elapsed, out State state, out Vec3 acceleration);
}

/// <summary>
/// The method of manufactured solutions (Woollands and others, 2014): a problem next to the real one whose answer is known. The
/// problem is the real force model plus the small force, a function of time alone, that makes a chosen motion exact.
/// </summary>
public sealed class ManufacturedSolution
{
    private readonly ForceModel real;
    private readonly State start;
    private readonly double startTime;
    private readonly IExactMotion motion;

    /// <summary>
    /// Takes as the motion a conic that turns about the spin axis at about the rate that J2 gives an orbit's node. It serves any
    /// span of time, and the added force is about as large as J2's. For start-up.
    /// </summary>
    /// <param name="forces">The real forces.</param>
    /// <param name="start">Where the motion starts.</param>
    /// <param name="startTime">When, on the force model's clock, in s.</param>
    /// <exception cref="ArgumentException">The model is not valid, or the start is not finite or is at the centre.</exception>
    public ManufacturedSolution(in ForceModel forces, in State start, double startTime)
        : this(forces, start, startTime, new TurningConic(Checked(forces, start, startTime), start))
    {
    }

    /// <summary>
    /// Takes as the motion the converged Chebyshev series of a flight under the real forces, as Junkins (2015) does. The added
    /// force is only what the series leaves out, and is zero outside the flight. For start-up: it keeps up to 5 kB a segment.
    /// </summary>
    /// <param name="forces">The real forces.</param>
    /// <param name="start">Where the motion starts.</param>
    /// <param name="startTime">When, on the force model's clock, in s.</param>
    /// <param name="duration">Of the flight, in s, of either sign. Beyond it <see cref="At"/> says bad input.</param>
    /// <exception cref="ArgumentException">
    /// The model or the start is not valid, or the duration is zero or not finite; or the flight meets the surface, does not
    /// converge, or needs more than 20,000 segments.
    /// </exception>
    public ManufacturedSolution(in ForceModel forces, in State start, double startTime, double duration)
        : this(forces, start, startTime, new ConvergedSeries(Checked(forces, start, startTime), start, startTime, duration))
    {
    }

    private ManufacturedSolution(in ForceModel forces, in State start, double startTime, IExactMotion motion)
    {
        (real, this.start, this.startTime, this.motion) = (forces, start, startTime, motion);
        Forces = forces with { Description = default, Extra = new Residual(this) };
    }

    /// <summary>The forces under which <see cref="At"/> is the exact motion.</summary>
    public ForceModel Forces { get; }

    /// <summary>The exact state at a time on the force model's clock, in s.</summary>
    public Status At(double time, out State state) => motion.At(time - startTime, out state, out _);

    /// <summary>
    /// Flies the problem for <paramref name="duration"/> s, and gives the mean of the relative errors of position and velocity;
    /// infinite unless the status is ok.
    /// </summary>
    public Status Measure(IPropagator propagator, double duration, Workspace workspace, out double error)
    {
        error = double.PositiveInfinity;
        if (propagator is null || !motion.Covers(duration)) return Status.BadInput;

        Status status = propagator.Propagate(start, startTime, duration, Forces, workspace, out Arc arc);
        if (status != Status.Ok) return status;

        status = motion.At(duration, out State exact, out _);
        if (status == Status.Ok) error = Invariants.RelativeError(arc.State, exact);
        return status;
    }

    private static ForceModel Checked(in ForceModel forces, in State start, double startTime) =>
        forces.IsValid && start.IsFinite && double.IsFinite(startTime) && start.Position.Length > 0
            ? forces
            : throw new ArgumentException(
                "A manufactured solution needs a valid force model and a finite start away from the centre.");

    private sealed class Residual(ManufacturedSolution solution) : IForce
    {
        public Vec3 Acceleration(double time, in State state)
        {
            // A propagator's last segment may reach past the end of its flight, and so past the end of a series.
            Vec3 residual = Vec3.Zero;
            if (solution.motion.Covers(time - solution.startTime))
            {
                Status status = solution.motion.At(time - solution.startTime, out State exact, out Vec3 wanted);
                residual = status == Status.Ok ? wanted - solution.real.Acceleration(time, exact) : double.NaN * wanted;
            }

            return solution.real.IsGravityAlone ? residual : residual + solution.real.OtherAcceleration(time, state);
        }
    }
}
