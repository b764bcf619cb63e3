using Picard.Ground.Frames;
using Picard.Ground.Gravity;
using Picard.Ground.Parallel;
using Picard.Ground.Perturbations;
using Picard.Ground.Text;
using Picard.Ground.Time;

namespace Picard.Ground.Surveys;

/// <summary>How a survey is run. Whatever is left null has its default.</summary>
public readonly record struct SurveyOptions
{
    /// <summary>
    /// The body's spin about +z, in rad/s. By default the Earth's; about the Moon or Mars the IAU's, given an epoch.
    /// </summary>
    public double? Spin { get; init; }

    /// <summary>The forces besides the field, and the vehicles' areas. By default none.</summary>
    public ForceChoice? Forces { get; init; }

    /// <summary>The date at time 0, which most of those forces need.</summary>
    public Epoch? Epoch { get; init; }

    /// <summary>The Earth's, for a survey with a date. By default UT1 is UTC, and the pole has no offset.</summary>
    public EarthOrientation? Orientation { get; init; }

    /// <summary>Hears what a flight of the survey's messages has to say. Unless set, standard error does.</summary>
    public Action<string>? Warn { get; init; }

    /// <summary>How many threads work at once, from 1 to 1024. By default one for each core. No result depends on it.</summary>
    public int? Threads { get; init; }

    /// <summary>Told the share of the work that is done, from 0 to 1, one call at a time.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Ends the survey with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    internal Crew Crew => Threads is < 1 or > Crew.MostThreads
        ? throw new InputException($"{nameof(Threads)} must be from 1 to {Crew.MostThreads}")
        : new(Threads ?? Environment.ProcessorCount, Cancellation) { Progress = Progress };

    /// <summary>Is shown the survey's chief coasts, if set.</summary>
    internal LeftOutForces? LeftOut { get; init; }

    internal EquatorialForces In(GravityModel gravity) => new(gravity, Spin, Forces ?? ForceChoice.None, Epoch);
}
