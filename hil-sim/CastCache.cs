using System.Diagnostics.CodeAnalysis;
using System.Runtime;
using System.Runtime.CompilerServices;

namespace Picard;

/// <summary>
/// The JIT keeps the type tests that it makes in a table on the managed heap, and charges the table's growth to whichever call
/// it is compiling. When that happens depends on addresses, so a count of allocated bytes would be wrong now and then.
/// </summary>
internal static class CastCache
{
    // Their pairs are ten times the 4096 entries at which the table stops growing.
    private const int Types = 200;

    /// <summary>Grows the table to its full size as the program starts. A native program has no JIT, and skips it.</summary>
    [ModuleInitializer]
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Any types will do.")]
    public static void Fill()
    {
        if (JitInfo.GetCompiledMethodCount() == 0) return;

        Type[] types = [.. typeof(object).Assembly.GetExportedTypes().Take(Types)];
        foreach (Type to in types)
        {
            foreach (Type from in types) _ = to.IsAssignableFrom(from);
        }
    }
}
