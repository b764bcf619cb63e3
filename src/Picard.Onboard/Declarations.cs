using System.Diagnostics;

namespace Picard.Onboard;

// These attributes are read from the source by src/Picard.Generator. They are left out of the built library.

/// <summary>
/// The versions of the packets and of the C structs. Each release that adds to either raises the latest by one.
/// </summary>
internal static class Versions
{
    /// <summary>Version 1 is that of release 1.0, and version 2 that of release 1.1.</summary>
    public const int Latest = 2;
}

/// <summary>
/// Declares a setting or a telemetry field. Its name, type, default and meaning are the property's own. A stored public property
/// without this attribute is a field of version 1 with no unit.
/// </summary>
/// <remarks>
/// It may be a number, a flag, an enumeration, a vector, a matrix, a state, or a record of such fields; and it may be nullable.
/// </remarks>
[AttributeUsage(AttributeTargets.Property)]
[Conditional("GENERATOR")]
internal sealed class FieldAttribute(string unit = "") : Attribute
{
    public string Unit { get; } = unit;

    /// <summary>The version that added it. An older caller or packet leaves it at its default.</summary>
    public int Since { get; set; } = 1;

    /// <summary>The least value allowed.</summary>
    public double Least { get; set; }

    /// <summary>It must be above this.</summary>
    public double Above { get; set; }

    /// <summary>The greatest value allowed. Unless this is infinity, or the default is NaN, the value must be finite.</summary>
    public double Most { get; set; }

    /// <summary>It must be under this.</summary>
    public double Below { get; set; }

    /// <summary>
    /// Its TOML key, as "table.key" or "key"; for a record, the table that holds its keys. The endings _m, _m_s, _m_s2, _n, _n_s
    /// and _deg convert from that unit.
    /// </summary>
    public string? Key { get; set; }

    /// <summary>A tighter least value for a file, in the key's unit, which catches a slip of units.</summary>
    public double KeyLeast { get; set; }

    /// <summary>The same for the greatest value.</summary>
    public double KeyMost { get; set; }

    /// <summary>Its name in C and Python, if not its own in snake case; for a record, the prefix of its members' names.</summary>
    public string? C { get; set; }

    /// <summary>For a nullable: the name of a C flag that says it is absent, in place of has_NAME.</summary>
    public string? Absent { get; set; }

    /// <summary>For a handle: the C type that it points to.</summary>
    public string? Handle { get; set; }

    /// <summary>For an int: 1 or 2 packs it unsigned into that many bytes.</summary>
    public int Bytes { get; set; }

    /// <summary>For a matrix: a packet holds only its lower triangle.</summary>
    public bool Symmetric { get; set; }

    /// <summary>For a nullable: a packet leaves it out when it is absent, and so has more than one length.</summary>
    public bool Omitted { get; set; }
}

/// <summary>Declares a member that an enumeration gained after version 1.</summary>
[AttributeUsage(AttributeTargets.Field)]
[Conditional("GENERATOR")]
internal sealed class AddedAttribute(int since) : Attribute
{
    public int Since { get; } = since;

    /// <summary>
    /// The older member that an older client is told instead. It must be safe to act on, and so can never mean success. Every
    /// new member of an enumeration in an output needs one.
    /// </summary>
    public object? Before { get; set; }
}

/// <summary>Declares a kind of packet.</summary>
/// <param name="body">The properties of the command or the reply that its body holds, in order.</param>
[AttributeUsage(AttributeTargets.Field)]
[Conditional("GENERATOR")]
internal sealed class PacketAttribute(params string[] body) : Attribute
{
    public string[] Body { get; } = body;

    /// <summary>The name of a list of doubles that ends the body, after a count.</summary>
    public string? List { get; set; }
}
