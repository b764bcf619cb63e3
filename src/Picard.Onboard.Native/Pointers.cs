using System.Text.Unicode;

namespace Picard.Onboard.Native;

/// <summary>A struct of picard.h whose first member is its size.</summary>
internal interface ISized;

/// <summary>One that the caller fills.</summary>
internal interface IInput : ISized
{
    /// <summary>False if a reserved member is in use, or a choice that the library does not check is unknown.</summary>
    bool IsKnown { get; }
}

/// <summary>Checks the caller's pointers before they are followed.</summary>
internal static unsafe class Pointers
{
    public static Status Given(void* pointer) => pointer is null ? Code.NullPointer : Status.Ok;

    /// <summary>An array may be null only if it is empty.</summary>
    public static Status Array(void* first, nuint count) =>
        count > int.MaxValue ? Status.BadInput : count == 0 ? Status.Ok : Given(first);

    /// <summary>When a struct grows, its earlier sizes must be accepted here, and the new members given defaults.</summary>
    public static Status Sized<T>(T* pointer)
        where T : unmanaged, ISized =>
        pointer is null ? Code.NullPointer : *(nuint*)pointer == (nuint)sizeof(T) ? Status.Ok : Code.BadSize;

    public static Status Input<T>(T* pointer)
        where T : unmanaged, IInput
    {
        Status status = Sized(pointer);
        return status == Status.Ok && !pointer->IsKnown ? Status.BadInput : status;
    }

    /// <summary>Writes an output unless it was itself refused, so that a failed call leaves no earlier answer in it.</summary>
    public static void Write<T>(T* pointer, T value)
        where T : unmanaged, ISized
    {
        if (Sized(pointer) == Status.Ok) Fill(pointer, (nuint)sizeof(T), value);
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

    /// <summary>Writes a struct whose size the caller gives apart.</summary>
    public static Status Fill<T>(T* pointer, nuint size, T value)
        where T : unmanaged, ISized
    {
        if (pointer is null) return Code.NullPointer;
        if (size != (nuint)sizeof(T)) return Code.BadSize;

        *pointer = value;
        *(nuint*)pointer = size;
        return Status.Ok;
    }
}
