using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Lambert;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Native;

// The declarations of those structs of picard.h that gather several of the library's values.

/// <summary>picard_forces</summary>
internal readonly record struct ForcesSetup()
{
    /// <summary>The central body's field.</summary>
    [Field(Handle = "picard_field")]
    public nint Gravity { get; init; }

    /// <summary>The rate has no default, so that no body spins at a rate that nobody chose.</summary>
    [Field(C = "")]
    public BodyRotation Rotation { get; init; } = new(0, double.NaN);

    [Field(C = "")]
    public ForceDescription Description { get; init; } = new();

    /// <summary>The ephemeris, the space weather or the density table, if the forces need any; NULL for none.</summary>
    [Field(Since = 2, Handle = "picard_tables")]
    public nint Tables { get; init; }

    /// <exception cref="ArgumentException">A value is outside its range.</exception>
    public ForceModel ToModel(GravityField field, ForceTables? tables)
    {
        var model = new ForceModel(field, Rotation) { Description = Description, Tables = tables };
        return model.Fault is { } fault ? throw new ArgumentException(fault) : model;
    }
}

/// <summary>picard_solver_settings</summary>
/// <param name="Nodes">The capacity: the most nodes in one transfer, from 256 to a million. See picard_capacity_for.</param>
internal readonly record struct SolverSetup(int Nodes)
{
    /// <summary>How many calls may run at once, from 1 to 4096.</summary>
    public int Workspaces { get; init; } = 1;

    [Field(C = "")]
    public Budget Budget { get; init; } = Budget.Default;

    /// <summary>The most segments that one propagation may fly; a million unless set. A low orbit takes about 7.</summary>
    public int MaxSegments { get; init; } = PropagatorOptions.Default.MaxSegments;

    /// <summary>The error in one orbit, as a share of its size, from 1e-16 to 1e-4; 1e-14 unless set.</summary>
    public double PropagationTolerance { get; init; } = PropagatorOptions.Default.Tolerance;

    public PropagatorOptions Options => new() { Tolerance = PropagationTolerance, MaxSegments = MaxSegments };
}

/// <summary>picard_cycle_settings</summary>
/// <param name="Settings">The period, the engine and the limits.</param>
/// <param name="Nodes">In C, the capacity: the most nodes in one transfer. See picard_capacity_for.</param>
internal readonly record struct CycleSetup([property: Field(C = "")] CycleSettings Settings, int Nodes);

/// <summary>picard_bounds</summary>
/// <param name="Bytes">The field's tables, the operators and the workspaces.</param>
/// <param name="MostWork">No round of picard_lambert, or no picard_cycle_step, counts more.</param>
internal readonly record struct Bounds(long Bytes, Work MostWork)
{
    /// <summary>Of a cycle: the most operations that a step may count.</summary>
    [Field(Since = 2)]
    public long WorkAllowance { get; init; }

    /// <summary>Of a cycle: the least allowance with which any transfer within its capacity can be planned.</summary>
    [Field(Since = 2)]
    public long LeastWorkAllowance { get; init; }

    /// <summary>Of a cycle: the room that picard_cycle_save needs.</summary>
    [Field(Since = 2)]
    public long SavedBytes { get; init; }

    /// <summary>Of a cycle: the bytes of its own state, besides those above.</summary>
    [Field(Since = 2)]
    public long StateBytes { get; init; }
}
