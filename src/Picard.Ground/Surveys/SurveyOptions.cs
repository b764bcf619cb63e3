using Picard.Ground.Gravity;
using Picard.Ground.Parallel;
using Picard.Ground.Text;
using Picard.Onboard.Forces;

namespace Picard.Ground.Surveys;

/// <summary>How a survey is run. Whatever is left null has its default.</summary>
public readonly record struct SurveyOptions
{
    /// <summary>The body's spin about +z, in rad/s. By default the Earth's; another body's field needs it.</summary>
    public double? Spin { get; init; }

    /// <summary>How many threads work at once, from 1 to 1024. By default one for each core. No result depends on it.</summary>
    public int? Threads { get; init; }

    /// <summary>Told the share of the work that is done, from 0 to 1, one call at a time.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Ends the survey with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    internal Crew Crew => Threads is < 1 or > Crew.MostThreads
        ? throw new InputException($"{nameof(Threads)} must be from 1 to {Crew.MostThreads}")
        : new(Threads ?? Environment.ProcessorCount, Cancellation) { Progress = Progress };

    internal ForceModel Forces(GravityModel gravity, double theta0) => double.IsFinite(Spin ?? 0)
        ? new(gravity.Field, new BodyRotation(theta0, gravity.SpinRate(Spin)))
        : throw new InputException($"{nameof(Spin)} must be finite");
}
