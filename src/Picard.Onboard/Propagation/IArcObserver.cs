using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>Is shown each segment of a propagation, in order, while that is the segment in hand.</summary>
internal interface IArcObserver
{
    void Observe(scoped ref ArcFlight flight);
}

/// <summary>For a caller that wants only the arc's end.</summary>
internal readonly struct NoObserver : IArcObserver
{
    public void Observe(scoped ref ArcFlight flight)
    {
    }
}

/// <summary>Reads the state at each of some times, which lead away from the start.</summary>
internal ref struct SampleObserver : IArcObserver
{
    private readonly ReadOnlySpan<double> times;
    private readonly Span<State> states;
    private readonly double startTime;
    private int done;

    public SampleObserver(scoped in State start, double startTime, ReadOnlySpan<double> times, Span<State> states)
    {
        this.times = times;
        this.states = states;
        this.startTime = startTime;
        for (; done < times.Length && times[done] == startTime; done++) states[done] = start;
    }

    public void Observe(scoped ref ArcFlight flight)
    {
        while (done < times.Length && flight.TryRead(times[done] - startTime, out states[done])) done++;
    }
}

/// <summary>Carries a state transition matrix on through each segment.</summary>
internal readonly ref struct TransitionObserver(ref Transition transition) : IArcObserver
{
    private readonly ref Transition transition = ref transition;

    public void Observe(scoped ref ArcFlight flight) => transition = flight.SegmentTransition().After(in transition);
}
