using System.Runtime.ExceptionServices;

namespace Picard.Ground.Parallel;

/// <summary>One run of a <see cref="Crew"/>. Every thread draws, works and delivers, so that none stands by to direct.</summary>
internal sealed class OrderedLine<TItem, TResult>(
    IEnumerable<TItem> items, Func<TItem, TResult> work, Action<TResult> deliver, Crew crew)
    : IDisposable
{
    // How far the others may run ahead of one slow item, for each thread.
    private const int Lead = 32;

    private readonly IEnumerator<TItem> source = items.GetEnumerator();
    private readonly SemaphoreSlim room = new(Lead * crew.Threads);
    private readonly Dictionary<long, (TResult Result, ExceptionDispatchInfo? Fault)> waiting = [];
    private readonly Lock drawing = new(), delivering = new();
    private ExceptionDispatchInfo? fault;
    private long drawn, delivered;
    private volatile bool closed;

    public void Run()
    {
        Thread[] helpers = [.. Enumerable.Range(1, crew.Threads - 1).Select(_ => new Thread(Work) { IsBackground = true })];
        foreach (Thread helper in helpers) helper.Start();
        Work();
        foreach (Thread helper in helpers) helper.Join();
        fault?.Throw();
    }

    public void Dispose()
    {
        source.Dispose();
        room.Dispose();
    }

    private void Work()
    {
        while (!closed)
        {
            room.Wait();
            long place = 0;
            try
            {
                TItem item;
                lock (drawing)
                {
                    if (closed) break;
                    place = drawn++;

                    if (!Draw()) break;
                    item = source.Current;
                }

                Finish(place, work(item), null);
            }
            catch (Exception error)
            {
                Close();
                Finish(place, default!, ExceptionDispatchInfo.Capture(error));
            }
        }
    }

    // Closes under the lock, so that a source that has ended or thrown is not asked again.
    private bool Draw()
    {
        bool more = false;
        try
        {
            crew.Cancellation.ThrowIfCancellationRequested();
            return more = source.MoveNext();
        }
        finally
        {
            if (!more) Close();
        }
    }

    private void Finish(long place, TResult result, ExceptionDispatchInfo? error)
    {
        lock (delivering)
        {
            waiting[place] = (result, error);
            while (fault is null && waiting.Remove(delivered, out var next))
            {
                fault = next.Fault ?? Deliver(next.Result);
                delivered++;
                room.Release();
            }

            if (fault is not null) Close();
        }
    }

    private ExceptionDispatchInfo? Deliver(TResult result)
    {
        try
        {
            deliver(result);
            return null;
        }
        catch (Exception error)
        {
            return ExceptionDispatchInfo.Capture(error);
        }
    }

    // Also wakes every thread that waits for room.
    private void Close()
    {
        closed = true;
        room.Release(crew.Threads);
    }
}
