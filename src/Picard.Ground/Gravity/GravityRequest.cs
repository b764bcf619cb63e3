namespace Picard.Ground.Gravity;

/// <summary>What to take from a gravity model. Whatever is left null has its default.</summary>
public readonly record struct GravityRequest
{
    /// <summary>The degree taken when none is asked for and the model has more.</summary>
    public const int DefaultDegree = 40;

    /// <summary>The highest degree and order to keep. By default the model's own, up to <see cref="DefaultDegree"/>.</summary>
    public int? Degree { get; init; }

    /// <summary>The date at which time-variable coefficients are taken. By default the first that the file names.</summary>
    public DateTime? Epoch { get; init; }

    /// <summary>In km^3/s^2, for a bare table or a point mass. A model that has its own refuses it.</summary>
    public double? Mu { get; init; }

    /// <summary>The reference radius in km, for a bare table. A model that has its own refuses it.</summary>
    public double? Radius { get; init; }

    /// <summary>For messages. The command line's unless set.</summary>
    internal RequestNames Names { get => field ?? RequestNames.Options; init; }
}
