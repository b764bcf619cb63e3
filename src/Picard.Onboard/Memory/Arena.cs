using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Memory;

/// <summary>
/// Hands out a workspace's memory front to back. Pass it by value, and what the callee took is free again on return.
/// Take everything, then check <see cref="IsExhausted"/> once.
/// </summary>
internal ref struct Arena(Span<double> memory)
{
    private Span<double> free = memory;

    /// <summary>Whether some request did not fit, and got an empty span.</summary>
    public bool IsExhausted { get; private set; }

    /// <summary>Doubles that start on a cache line.</summary>
    public Span<double> Take(int count)
    {
        if (count < 0 || count > free.Length || Lanes.Padded(count) > free.Length)
        {
            IsExhausted = true;
            return default;
        }

        Span<double> taken = free[..count];
        free = free[Lanes.Padded(count)..];
        return taken;
    }

    /// <summary>Values of any plain type.</summary>
    public Span<T> Take<T>(int count)
        where T : unmanaged
    {
        long doubles = ((long)count * Unsafe.SizeOf<T>() + sizeof(double) - 1) / sizeof(double);
        Span<T> taken = MemoryMarshal.Cast<double, T>(Take((int)Math.Min(doubles, int.MaxValue)));
        return IsExhausted ? default : taken[..count];
    }
}
