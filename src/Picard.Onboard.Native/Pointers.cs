using System.Text.Unicode;

namespace Picard.Onboard.Native;

/// <summary>A struct of picard.h whose first member is its size. They are all generated.</summary>
internal interface ISized
{
    /// <summary>Its size in each version, up to the last in which it grew.</summary>
    static abstract ReadOnlySpan<int> Sizes { get; }
}

/// <summary>One that stands for a value of the library's.</summary>
internal interface ISized<TSelf, TValue> : ISized
{
    /// <summary>The value, as a caller of that version knows it.</summary>
    static abstract TSelf Of(in TValue x, int version);
}

/// <summary>One that the caller fills.</summary>
internal interface IInput<TSelf, TValue> : ISized<TSelf, TValue>
{
    static abstract TValue Default { get; }

    /// <summary>False if a reserved member is in use.</summary>
    bool IsKnown { get; }

    TValue Read(int version);
}

/// <summary>Checks the caller's pointers before they are followed.</summary>
internal static unsafe class Pointers
{
    public static Status Given(void* pointer) => pointer is null ? Code.NullPointer : Status.Ok;

    /// <summary>An array may be null only if it is empty.</summary>
    public static Status Array(void* first, nuint count) =>
        count > int.MaxValue ? Status.BadInput : count == 0 ? Status.Ok : Given(first);

    /// <summary>Accepts the size of every version.</summary>
    public static Status Sized<T>(T* pointer)
        where T : unmanaged, ISized =>
        pointer is null ? Code.NullPointer : Version<T>(*(nuint*)pointer) > 0 ? Status.Ok : Code.BadSize;

    /// <summary>
    /// Reads an input. A later version's members take their defaults if the struct lacks them, or if they are all zero: so a
    /// program that knows nothing of them does the same whether or not it is compiled again.
    /// </summary>
    public static Status Read<T, TValue>(T* pointer, out TValue value)
        where T : unmanaged, IInput<T, TValue>
    {
        value = T.Default;
        Status status = Sized(pointer);
        if (status != Status.Ok) return status;

        int version = Version<T>(*(nuint*)pointer);
        T whole = T.Of(in value, Versions.Latest);
        for (int i = 0, start = 0; i < version; start = T.Sizes[i++])
        {
            var block = new ReadOnlySpan<byte>((byte*)pointer + start, T.Sizes[i] - start);
            if (block.ContainsAnyExcept((byte)0)) block.CopyTo(new((byte*)&whole + start, block.Length));
        }

        value = whole.Read(version);
        return whole.IsKnown ? Status.Ok : Status.BadInput;
    }

    /// <summary>Writes an output unless it was itself refused, so that a failed call leaves no earlier answer in it.</summary>
    public static void Write<T, TValue>(T* pointer, in TValue value)
        where T : unmanaged, ISized<T, TValue>
    {
        if (pointer is not null) Fill(pointer, *(nuint*)pointer, in value);
    }

    /// <summary>The same for a struct that has no size.</summary>
    public static void WritePlain<T>(T* pointer, T value)
        where T : unmanaged
    {
        if (pointer is not null) *pointer = value;
    }

    /// <summary>Writes as much of a text as fits, and always the zero byte that ends it.</summary>
    public static Status WriteText(byte* buffer, nuint room, ReadOnlySpan<char> text)
    {
        if (buffer is null) return Code.NullPointer;
        if (room == 0) return Status.OverCapacity;

        Utf8.FromUtf16(text, new(buffer, (int)Math.Min(room - 1, int.MaxValue)), out int read, out int written);
        buffer[written] = 0;
        return read == text.Length ? Status.Ok : Status.OverCapacity;
    }

    /// <summary>
    /// Writes as much of a struct as a caller's version of it holds, and nothing if that size is of no version.
    /// </summary>
    public static Status Fill<T, TValue>(T* pointer, nuint size, in TValue value)
        where T : unmanaged, ISized<T, TValue>
    {
        if (pointer is null) return Code.NullPointer;
        if (Version<T>(size) == 0) return Code.BadSize;

        T whole = T.Of(in value, Version<T>(size));
        *(nuint*)&whole = size;
        Buffer.MemoryCopy(&whole, pointer, size, size);
        return Status.Ok;
    }

    // The latest version of that size; 0 if there is none.
    private static int Version<T>(nuint size)
        where T : ISized => size > int.MaxValue ? 0 : T.Sizes.LastIndexOf((int)size) + 1;
}
