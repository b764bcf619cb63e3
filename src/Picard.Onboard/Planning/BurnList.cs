using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>A burn that guidance chose, as an impulse.</summary>
/// <param name="Time">In s.</param>
/// <param name="DeltaV">In km/s, along the vehicle's RIC axes.</param>
internal readonly record struct Impulse(double Time, Vec3 DeltaV)
{
    /// <summary>How far the vehicle's mean longitude is then ahead of the target's, in rad.</summary>
    public double Lead { get; init; }

    /// <summary>Its size when it was chosen, in km/s; 0 for a correction.</summary>
    public double Size { get; init; }
}

/// <summary>The burns of one leg, in order of time. The last is the arrival's.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct BurnList
{
    public const int Most = 16;

    private Impulses impulses;

    public int Count { get; private set; }

    public readonly double Total => TotalFrom(0);

    [UnscopedRef]
    public ref Impulse this[int index] => ref impulses[index];

    public readonly Impulse At(int index) => impulses[index];

    /// <summary>The sum of the sizes from a burn on, in km/s.</summary>
    public readonly double TotalFrom(int first)
    {
        double sum = 0;
        for (int i = first; i < Count; i++) sum += impulses[i].DeltaV.Length;
        return sum;
    }

    /// <summary>Puts a burn in its place. There must be room.</summary>
    public void Add(in Impulse impulse)
    {
        int place = Count++;
        for (; place > 0 && impulses[place - 1].Time > impulse.Time; place--) impulses[place] = impulses[place - 1];
        impulses[place] = impulse;
    }

    public void RemoveAt(int index)
    {
        for (Count--; index < Count; index++) impulses[index] = impulses[index + 1];
        impulses[Count] = default;
    }

    /// <summary>How far a time is from the nearest burn, in s.</summary>
    public readonly double Separation(double time)
    {
        double least = double.MaxValue;
        for (int i = 0; i < Count; i++) least = Math.Min(least, Math.Abs(impulses[i].Time - time));
        return least;
    }

    [InlineArray(Most)]
    private struct Impulses
    {
        private Impulse first;
    }
}
