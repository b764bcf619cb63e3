namespace Picard.Ground.Frames;

/// <summary>Axes with their origin at the Earth's centre.</summary>
public enum Frame
{
    /// <summary>The geocentric celestial frame, whose axes are the ICRF's. Inertial.</summary>
    Gcrf = 0,

    /// <summary>The mean equator and equinox of J2000, 23 milliarcseconds from the GCRF. Inertial.</summary>
    Eme2000 = 1,

    /// <summary>The true equator and equinox of date. By custom its velocities leave out the slow turning of its axes.</summary>
    TrueOfDate = 2,

    /// <summary>The terrestrial frame, which turns with the Earth; velocities are relative to the ground.</summary>
    Itrf = 3,

    /// <summary>The true equator and mean equinox of date, which SGP4 uses. Its velocities leave out its slow turning.</summary>
    Teme = 4,

    /// <summary>True of date, rotating: the terrestrial frame without polar motion.</summary>
    Tdr = 5,
}
