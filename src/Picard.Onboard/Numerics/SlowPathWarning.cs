using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

// The intrinsics are only asked whether they exist, the initializer does nothing when it runs, and IL3050 is left for the
// native compiler to raise: it does not see a pragma.
#pragma warning disable RS0030, CA2255, IL3050

namespace Picard.Onboard.Numerics;

/// <summary>
/// Makes NativeAOT warn when it compiles the library without fused multiply-add. A program that references this project or its
/// DLL does not get the package's InstructionSet.targets, and would otherwise be slow without a word. The compiler drops
/// branches that the instruction set rules out, and warns of what is left.
/// </summary>
internal static class SlowPathWarning
{
    // InstructionSet.targets turns this on, as it has a warning of its own.
    [FeatureSwitchDefinition("Picard.Onboard.InstructionSetIsChecked")]
    private static bool IsChecked => false;

    [ModuleInitializer]
    internal static void Check()
    {
        if (!IsChecked && X86Base.IsSupported && !Fma.IsSupported) Raise();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Raise() => WithoutFusedMultiplyAdd();

    [RequiresDynamicCode(
        "Without fused multiply-add, Picard.Onboard gives the same answers some 70 times slower. "
        + "Set <IlcInstructionSet>x86-64-v3</IlcInstructionSet> in the program's project")]
    private static void WithoutFusedMultiplyAdd()
    {
    }
}
