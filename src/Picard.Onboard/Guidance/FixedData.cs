using System.Runtime.InteropServices;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Guidance;

/// <summary>The checksums of all that start-up fixes: the force models, the field's tables and the operators.</summary>
/// <param name="Constants">Of the sizes, the degrees and the other single numbers, the kernels' private copies included.</param>
/// <param name="Tables">Of the field's tables. Those of the other forces carry their own.</param>
/// <param name="Operators">Of the Chebyshev operators, which outlast a change of field.</param>
internal readonly record struct FixedData(uint Constants, uint Tables, uint Operators)
{
    /// <summary>The operations counted for each byte of a checksum.</summary>
    public const long CostPerByte = 3;

    public static FixedData Of(Dynamics dynamics, uint operators) => new(ConstantsOf(dynamics), TablesOf(dynamics), operators);

    /// <summary>The operations counted for <see cref="IsIntact"/>.</summary>
    public static long Cost(in ForceModel forces, Grids grids) =>
        CostPerByte * (forces.Gravity.TableBytes + grids.Bytes + (forces.Tables?.Numbers.Length ?? 0) * sizeof(double));

    /// <summary>The constants come first, as they say how far the tables are read.</summary>
    public bool IsIntact(Dynamics dynamics) =>
        ConstantsOf(dynamics) == Constants && TablesOf(dynamics) == Tables && dynamics.Grids.ChecksumOfTables() == Operators
        && dynamics.Forces.Tables is null or { IsIntact: true };

    /// <summary>What can still be used once <see cref="IsIntact"/> has failed.</summary>
    public Trust Left(Dynamics dynamics) =>
        ConstantsOf(dynamics) == Constants && dynamics.Forces.Tables is null or { IsIntact: true }
            ? Trust.OtherForces
            : Trust.Nothing;

    private static uint TablesOf(Dynamics dynamics) => dynamics.Forces.Gravity.ChecksumOfTables();

    private static uint ConstantsOf(Dynamics dynamics) => Crc32C.OfNumbers(
    [
        dynamics.Forces.Gravity.ChecksumOfConstants(), dynamics.Grids.ChecksumOfConstants(), dynamics.ChecksumOfWorkspace,
        Of(in dynamics.Forces), Of(in dynamics.TargetForces),
    ]);

    private static uint Of(in ForceModel forces)
    {
        BodyRotation rotation = forces.Rotation;
        return Crc32C.Of(MemoryMarshal.AsBytes(new ReadOnlySpan<BodyRotation>(in rotation)), forces.Description.Checksum);
    }
}
