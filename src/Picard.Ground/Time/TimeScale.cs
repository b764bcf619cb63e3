namespace Picard.Ground.Time;

/// <summary>A way of naming instants.</summary>
public enum TimeScale
{
    /// <summary>Coordinated Universal Time, with its leap seconds; from 1972.</summary>
    Utc = 0,

    /// <summary>International Atomic Time.</summary>
    Tai = 1,

    /// <summary>Terrestrial Time: TAI + 32.184 s.</summary>
    Tt = 2,

    /// <summary>GPS time: TAI - 19 s.</summary>
    Gps = 3,

    /// <summary>Barycentric Dynamical Time, as at the Earth's centre: within 2 ms of TT.</summary>
    Tdb = 4,
}
