using System.Runtime.InteropServices;
using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Memory;
using static Picard.Onboard.Native.Pointers;

namespace Picard.Onboard.Native;

/// <summary>The functions of picard.h that may allocate. The library's exceptions end here, as a status and a text.</summary>
internal static unsafe class StartupExports
{
    [ThreadStatic]
    private static string? fault;

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "field_egm96")]
    public static Status Egm96(int degree, nint* field) =>
        Create(Status.Ok, field, degree, static degree => GravityField.Egm96(degree));

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "field_create")]
    public static Status CreateField(
        double mu, double radius, int degree, double* c, double* s, nuint count, nint* field) => Create(
        Array(c, count).Then(Array(s, count)), field, (mu, radius, degree, c: (nint)c, s: (nint)s, count: (int)count),
        static a => new GravityField(a.mu, a.radius, a.degree, new((void*)a.c, a.count), new((void*)a.s, a.count)));

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "field_describe")]
    public static Status DescribeField(nint handle, double* mu, double* radius, int* degree)
    {
        Status status = Handles.Find(handle, out GravityField field).Then(Given(mu)).Then(Given(radius)).Then(Given(degree));
        WritePlain(mu, field?.Mu ?? 0);
        WritePlain(radius, field?.Radius ?? 0);
        WritePlain(degree, field?.Degree ?? 0);
        return status;
    }

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "tables_create")]
    public static Status CreateTables(double* numbers, nuint count, nint* tables) => Create(
        Array(numbers, count), tables, (numbers: (nint)numbers, count: (int)count),
        static a => new ForceTables(new ReadOnlySpan<double>((void*)a.numbers, a.count)));

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "solver_create")]
    public static Status CreateSolver(CForces* forces, CSolverSettings* settings, nint* solver) =>
        CreateOn(forces, settings, solver, static (ForceModel model, SolverSetup setup) => new Solver(model, in setup));

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "cycle_create")]
    public static Status CreateCycle(CForces* forces, CCycleSettings* settings, nint* cycle) => CreateOn(
        forces, settings, cycle,
        static (ForceModel model, CycleSetup setup) => new Cycle(new GuidanceCycle(setup.Settings, in model, new(setup.Nodes))));

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "destroy")]
    public static Status Destroy(nint handle) => Handles.Remove(handle);

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "forces_defaults")]
    public static Status ForcesDefaults(CForces* forces, nuint size) => Fill(forces, size, CForces.Default);

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "solver_defaults")]
    public static Status SolverDefaults(CSolverSettings* settings, nuint size) => Fill(settings, size, CSolverSettings.Default);

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "cycle_defaults")]
    public static Status CycleDefaults(CCycleSettings* settings, nuint size) => Fill(settings, size, CCycleSettings.Default);

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "capacity_for")]
    public static Status CapacityFor(int revolutions, int degree, int* nodes)
    {
        if (nodes is null) return Code.NullPointer;
        try
        {
            *nodes = 0;
            *nodes = Capacity.For(revolutions, degree).Nodes;
            return Status.Ok;
        }
        catch (Exception error)
        {
            return StatusOf(error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "solver_bounds")]
    public static Status SolverBounds(nint handle, CBounds* bounds)
    {
        Status status = Handles.Find(handle, out Solver solver).Then(Sized(bounds));
        Write(bounds, status == Status.Ok ? solver.Bounds : default);
        return status;
    }

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "cycle_bounds")]
    public static Status CycleBounds(nint handle, CBounds* bounds)
    {
        Status status = Handles.Find(handle, out Cycle cycle).Then(Sized(bounds));
        Write(bounds, status == Status.Ok ? cycle.Bounds : default);
        return status;
    }

    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "startup_fault")]
    public static Status Fault(byte* text, nuint room) => WriteText(text, room, fault);

    private static Status CreateOn<T, TSetup>(CForces* forces, T* settings, nint* handle, Func<ForceModel, TSetup, object> build)
        where T : unmanaged, IInput<T, TSetup>
    {
        GravityField field = null!;
        ForceTables? tables = null;
        Status status = Read(forces, out ForcesSetup given).Then(Read(settings, out TSetup setup));
        if (status == Status.Ok) status = Handles.Find(given.Gravity, out field);
        if (status == Status.Ok && given.Tables != 0) status = Handles.Find<ForceTables>(given.Tables, out tables);

        return Create(status, handle, (given, setup, field, tables, build), static a =>
            a.build(a.given.ToModel(a.field, a.tables), a.setup));
    }

    // The arguments come apart from the lambda, as a closure would be allocated before the try.
    internal static Status Create<T>(Status status, nint* handle, T arguments, Func<T, object> build)
    {
        status = status.Then(Given(handle));
        WritePlain(handle, 0);
        try
        {
            fault = Explain(status);
            if (status == Status.Ok) *handle = Handles.Add(build(arguments));
            return status;
        }
        catch (Exception error)
        {
            fault = error is OutOfMemoryException ? "There is not enough memory for that capacity." : error.Message;
            return StatusOf(error);
        }
    }

    private static Status StatusOf(Exception error) => error switch
    {
        ArgumentException => Status.BadInput,
        OutOfMemoryException => Code.OutOfMemory,
        _ => Code.InternalError,
    };

    private static string? Explain(Status status) => status switch
    {
        Status.Ok => null,
        Code.NullPointer => "A pointer is null, or the forces have no gravity field.",
        Code.BadHandle => "The forces' gravity or tables are of another kind, or have been destroyed.",
        Code.BadSize => "A struct's size is not set, or is that of a later release.",
        _ => "A reserved member is not 0, or a count is too large.",
    };
}
