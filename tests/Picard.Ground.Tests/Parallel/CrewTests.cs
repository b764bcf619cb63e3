using System.Collections.Concurrent;
using Picard.Ground.Parallel;
using Picard.Ground.Text;
using Picard.Onboard.Memory;

namespace Picard.Ground.Tests.Parallel;

public class CrewTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    [Fact]
    public void Results_come_in_order_even_when_the_first_finishes_after_the_second()
    {
        using var secondIsDone = new ManualResetEventSlim();
        var results = new List<int>();
        new Crew(3).Run(Enumerable.Range(0, 500), item =>
        {
            if (item == 0) Assert.True(secondIsDone.Wait(Patience));
            if (item == 2) secondIsDone.Set();
            return item;
        }, results.Add);

        Assert.Equal(Enumerable.Range(0, 500), results);
    }

    [Fact]
    public void Items_are_drawn_only_a_little_ahead_of_their_delivery()
    {
        int drawn = 0, widest = 0;
        new Crew(4).Run(
            Enumerable.Range(0, 5000).Select(_ => drawn++),
            item => item % 1000 == 0 && SpinWait.SpinUntil(() => Volatile.Read(ref drawn) > item + 500, 20)
                ? throw new InvalidOperationException()
                : item,
            item => widest = Math.Max(widest, drawn - item));

        Assert.InRange(widest, 1, 200);
    }

    [Theory]
    [InlineData(1, "draw")]
    [InlineData(4, "draw")]
    [InlineData(1, "work")]
    [InlineData(4, "work")]
    [InlineData(4, "deliver")]
    public void A_fault_delivers_all_before_it_and_nothing_after(int threads, string stage)
    {
        var results = new List<int>();
        int Pass(string at, int item) => at == stage && item >= 300 ? throw new InputException($"item {item}") : item;
        var error = Assert.Throws<InputException>(() => new Crew(threads).Run(
            Enumerable.Range(0, int.MaxValue).Select(item => Pass("draw", item)), item => Pass("work", item),
            item => results.Add(Pass("deliver", item))));

        Assert.Equal("item 300", error.Message);
        Assert.Equal(Enumerable.Range(0, 300), results);
    }

    [Fact]
    public void Cancelling_stops_an_endless_job()
    {
        using var stop = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() =>
            new Crew(2, stop.Token).Run(Enumerable.Range(0, int.MaxValue), item => item, _ => stop.Cancel()));
    }

    [Fact]
    public void Each_worker_has_a_workspace_to_itself()
    {
        using var together = new Barrier(3);
        var seen = new ConcurrentDictionary<Workspace, bool>();
        new Crew(3).Run(Enumerable.Range(0, 30), new Capacity(256), (_, workspace) =>
        {
            seen[workspace] = true;
            return together.SignalAndWait(Patience);
        }, Assert.True);

        Assert.Equal(3, seen.Count);
    }

    [Theory]
    [InlineData(true, "\rruns [#######.......................]  25%  3 s left")]
    [InlineData(false, "")]
    public void A_bar_is_drawn_on_a_terminal_alone(bool interactive, string drawn)
    {
        using var error = new StringWriter();
        using var bar =
            new ProgressBar(new Terminal(TextWriter.Null, error) { IsInteractive = interactive }, "runs", new SecondsClock());
        new Crew(1) { Progress = bar }.Run([0], item => item, _ => { }, count: 4);

        Assert.Equal(drawn, error.ToString());
    }

    // Moves on by a second each time it is read.
    private sealed class SecondsClock : TimeProvider
    {
        private long now;

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => now++;
    }
}
