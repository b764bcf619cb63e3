using System.Linq.Expressions;
using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Integration;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Propagation;
using Picard.Onboard.Tests.Forces;

namespace Picard.Onboard.Tests.Memory;

/// <summary>Flight code may read a bound or a setting in its loop, so the first flight rule holds for properties too.</summary>
public sealed class PropertyAllocationTests
{
    [Fact]
    public void Reading_a_public_property_allocates_nothing()
    {
        var capacity = Capacity.For(1, 36);
        var pool = new WorkspacePool(capacity);
        object[] owners =
        [
            GravityField.Egm96(36), capacity, pool, pool.Get(), new GuidanceRoutine(Budget.Default), new Propagator(new()),
            new CartesianPropagator(new()), new PicardSolver(16), new KsBvp(),
            new GuidanceCycle(new(1, new Engine(400, 3, 700)), Fields.Earth, capacity),
        ];
        var getters = (
            from owner in owners
            from property in owner.GetType().GetProperties()
            where !property.GetMethod!.IsStatic
            let read = Expression.Lambda<Action>(Expression.Property(Expression.Constant(owner), property)).Compile()
            select (Name: $"{owner.GetType().Name}.{property.Name}", Read: read)).ToList();

        Assert.Contains(getters, getter => getter.Name == "GravityField.Bytes");
        Assert.Empty(getters.Where(getter => Heap.BytesTakenBy(getter.Read) > 0).Select(getter => getter.Name));
    }
}
