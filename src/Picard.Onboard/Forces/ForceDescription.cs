using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Forces;

/// <summary>The body at the origin of the frame. The numbers are part of the C interface and of the packets.</summary>
public enum CentralBody
{
    /// <summary>The Earth.</summary>
    Earth = 0,

    /// <summary>The Moon.</summary>
    Moon = 1,

    /// <summary>Mars.</summary>
    Mars = 2,
}

/// <summary>Where the density of the air comes from. The numbers are part of the C interface and of the packets.</summary>
public enum DensityModel
{
    /// <summary>The <see cref="StandardAtmosphere"/>, which ignores the Sun.</summary>
    Standard = 0,

    /// <summary>NRLMSISE-00, with the description's fixed solar flux and Ap.</summary>
    Nrlmsise00 = 1,

    /// <summary>NRLMSISE-00, with the daily space weather of the force model's tables.</summary>
    Nrlmsise00Daily = 2,

    /// <summary>The density by height in the force model's tables. It serves any central body.</summary>
    Table = 3,
}

/// <summary>Where the third bodies' positions come from. The numbers are part of the C interface and of the packets.</summary>
public enum EphemerisSource
{
    /// <summary>The built-in analytic series.</summary>
    Series = 0,

    /// <summary>The Chebyshev series in the force model's tables.</summary>
    Table = 1,
}

/// <summary>
/// The forces on one vehicle besides the central body's gravity, as a plain value. The default is none. Any force but drag in the
/// standard atmosphere or a table needs the <see cref="Epoch"/>, and a frame with the axes of the GCRF or EME2000.
/// </summary>
public readonly record struct ForceDescription()
{
    private const int Fields = 13;

    /// <summary>The body that the vehicle orbits. The gravity field must be that body's.</summary>
    [Field(Since = 2)]
    public CentralBody Centre { get; init; }

    /// <summary>The date at which the force model's clock reads 0, in seconds of TT from J2000. It has no default.</summary>
    [Field("s")]
    public double Epoch { get; init; } = double.NaN;

    /// <summary>Whether the Sun pulls.</summary>
    public bool Sun { get; init; }

    /// <summary>Whether the Moon pulls on a vehicle that orbits the Earth.</summary>
    public bool Moon { get; init; }

    /// <summary>Whether the Earth pulls on a vehicle that orbits the Moon or Mars.</summary>
    [Field(Since = 2)]
    public bool Earth { get; init; }

    /// <summary>Where those bodies are.</summary>
    [Field(Since = 2)]
    public EphemerisSource Ephemeris { get; init; }

    /// <summary>Cd A / m: the drag coefficient times the area over the mass, in m^2/kg; 0 for no drag.</summary>
    [Field("m^2/kg")]
    public double BallisticM2PerKg { get; init; }

    /// <summary>
    /// Cr A / m: the radiation coefficient times the area over the mass, in m^2/kg; 0 for no radiation pressure.
    /// </summary>
    [Field("m^2/kg", Since = 2)]
    public double RadiationM2PerKg { get; init; }

    /// <summary>The density of the air.</summary>
    [Field(Since = 2)]
    public DensityModel Density { get; init; }

    /// <summary>Multiplies the density. It is 1 unless set.</summary>
    [Field(Since = 2)]
    public double DensityScale { get; init; } = 1;

    /// <summary>The solar flux at 10.7 cm on the day before, in solar flux units. It is 150 unless set.</summary>
    [Field("sfu", Since = 2)]
    public double F107 { get; init; } = 150;

    /// <summary>The mean of that flux over the 81 days about the date. It is 150 unless set.</summary>
    [Field("sfu", Since = 2)]
    public double F107Mean { get; init; } = 150;

    /// <summary>The daily geomagnetic index Ap. It is 15 unless set.</summary>
    [Field(Since = 2)]
    public double Ap { get; init; } = 15;

    /// <summary>Whether it asks for no force.</summary>
    public bool IsEmpty => !(Sun || Moon || Earth) && BallisticM2PerKg == 0 && RadiationM2PerKg == 0;

    /// <summary>A CRC-32C of every field.</summary>
    internal uint Checksum => Crc32C.Of(MemoryMarshal.AsBytes(Flatten(stackalloc double[Fields])));

    /// <summary>Whether every field is equal. It never allocates.</summary>
    public bool Equals(ForceDescription other) => MemoryMarshal.AsBytes(Flatten(stackalloc double[Fields]))
        .SequenceEqual(MemoryMarshal.AsBytes(other.Flatten(stackalloc double[Fields])));

    /// <inheritdoc/>
    public override int GetHashCode() => (int)Checksum;

    // The struct's own bytes include padding, which is not copied reliably.
    private Span<double> Flatten(Span<double> room)
    {
        ReadOnlySpan<double> fields =
        [
            (int)Centre, Epoch, Sun ? 1 : 0, Moon ? 1 : 0, Earth ? 1 : 0, (int)Ephemeris, BallisticM2PerKg, RadiationM2PerKg,
            (int)Density, DensityScale, F107, F107Mean, Ap,
        ];
        fields.CopyTo(room);
        return room;
    }
}
