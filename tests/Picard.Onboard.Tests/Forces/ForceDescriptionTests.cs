using System.Reflection;
using System.Runtime.CompilerServices;
using Picard.Onboard.Forces;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Tests.Forces;

public class ForceDescriptionTests
{
    private const double Epoch = 8e8;

    private static readonly ForceModel Bare = new(GravityField.Egm96(4), BodyRotation.Earth(1.2));
    private static readonly State Low = new(new(6000, 2000, 2100), new(-2, 7, 1));

    [Fact]
    public void A_description_holds_no_reference() =>
        Assert.False(RuntimeHelpers.IsReferenceOrContainsReferences<ForceDescription>());

    [Fact]
    public void A_description_gives_the_forces_that_it_names()
    {
        ForceModel described = Bare with { Description = new() { BallisticM2PerKg = 0.02, Sun = true, Moon = true, Epoch = Epoch } };
        ForceModel built = Bare with { Extra = new ForceSum(new Drag(0.02, Bare.Rotation), new Sun(Epoch), new Moon(Epoch)) };

        Assert.Null(described.Fault);
        Assert.Equal(built.Acceleration(100, Low), described.Acceleration(100, Low));
        Assert.NotEqual(Bare.Acceleration(100, Low), described.Acceleration(100, Low));
    }

    [Fact]
    public void Every_field_counts_in_the_checksum_and_in_equality()
    {
        foreach (PropertyInfo field in typeof(ForceDescription).GetProperties().Where(each => each.CanWrite))
        {
            object changed = new ForceDescription();
            Type type = field.PropertyType;
            field.SetValue(changed, type == typeof(bool) ? true : type.IsEnum ? Enum.ToObject(type, 1) : 7.0);

            Assert.NotEqual(new ForceDescription().Checksum, ((ForceDescription)changed).Checksum);
            Assert.NotEqual(new ForceDescription(), (ForceDescription)changed);
        }
    }

    [Fact]
    public void A_third_body_needs_an_epoch() =>
        Assert.Contains("epoch", (Bare with { Description = new() { Moon = true } }).Fault);
}
