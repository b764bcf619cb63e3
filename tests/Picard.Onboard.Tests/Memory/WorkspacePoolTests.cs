using Picard.Onboard.Memory;

namespace Picard.Onboard.Tests.Memory;

public sealed class WorkspacePoolTests
{
    [Fact]
    public void An_empty_pool_refuses_until_a_workspace_comes_back_and_never_allocates()
    {
        var pool = new WorkspacePool(new Capacity(256, Workspaces: 2));
        Workspace first = null!, second = null!, refusal = null!, stranger = new WorkspacePool(new Capacity(256)).Get();
        Assert.Equal(Status.Ok, Heap.WithoutAllocating(() => pool.Lease(out first)));
        Assert.Equal(Status.Ok, pool.Lease(out second));
        Assert.NotSame(first, second);
        Assert.Equal(Status.PoolEmpty, Heap.WithoutAllocating(() => pool.Lease(out refusal)));

        pool.Return(refusal);
        pool.Return(stranger);
        Assert.Equal(Status.PoolEmpty, pool.Lease(out _));

        Assert.Same(second, Heap.WithoutAllocating(() =>
        {
            pool.Return(second);
            return pool.Get();
        }));
    }

    [Fact]
    public void No_two_threads_hold_one_workspace()
    {
        var pool = new WorkspacePool(new Capacity(256, Workspaces: 2));
        int clashes = 0;
        Parallel.For(0, 200_000, i =>
        {
            if (pool.Lease(out Workspace workspace) != Status.Ok) return;

            workspace.Memory[0] = i;
            Thread.SpinWait(2);
            if (workspace.Memory[0] != i) Interlocked.Increment(ref clashes);
            pool.Return(workspace);
        });
        Assert.Equal(0, clashes);
    }

    [Theory]
    [InlineData(255, 1)]
    [InlineData(1_000_001, 1)]
    [InlineData(256, 0)]
    [InlineData(256, 4097)]
    public void A_capacity_outside_its_range_throws_at_start_up(int nodes, int workspaces) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new WorkspacePool(new Capacity(nodes, workspaces)));

    [Fact]
    public void An_arena_hands_out_whole_cache_lines_and_says_when_it_is_spent()
    {
        double[] memory = new double[24];
        var arena = new Arena(memory);
        arena.Take(3).Fill(1);
        arena.Take(9).Fill(2);
        Assert.Equal((1, 0, 2, 2, 0), (memory[2], memory[3], memory[8], memory[16], memory[17]));
        Assert.False(arena.IsExhausted);
        Assert.True(arena.Take(1).IsEmpty && arena.IsExhausted);
    }
}
