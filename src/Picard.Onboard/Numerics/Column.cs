using System.Numerics;
using System.Runtime.CompilerServices;

namespace Picard.Onboard.Numerics;

/// <summary>
/// The same lanes of every row in a table whose rows start <see cref="Pitch"/> doubles apart. With a constant pitch each access
/// is one instruction. Nothing is checked: the owner of the table makes sure of its size.
/// </summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly ref struct Column(ref Vector<double> top)
{
    public const int Pitch = 32;

    private readonly ref Vector<double> top = ref top;

    public ref Vector<double> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.AddByteOffset(ref top, row * Pitch * sizeof(double));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide4 Four(int first) => new(this[first], this[first + 1], this[first + 2], this[first + 3]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide3<double> Three(int first) => new(this[first], this[first + 1], this[first + 2]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(int first, in Wide3<double> value)
    {
        this[first] = value.X;
        this[first + 1] = value.Y;
        this[first + 2] = value.Z;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(int first, Wide4 value)
    {
        this[first] = value.A;
        this[first + 1] = value.B;
        this[first + 2] = value.C;
        this[first + 3] = value.D;
    }
}
