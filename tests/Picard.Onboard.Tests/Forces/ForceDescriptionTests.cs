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
        ForceModel described =
            Bare with { Description = new() { BallisticM2PerKg = 0.02, Sun = true, Moon = true, Epoch = Epoch } };
        ForceModel built = Bare with { Extra = new ForceSum(new Drag(0.02, Bare.Rotation), new Sun(Epoch), new Moon(Epoch)) };

        Assert.Null(described.Fault);
        Assert.Equal(0, (built.OtherAcceleration(100, Low) - described.OtherAcceleration(100, Low)).Length, 1e-22);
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
    public void A_force_of_another_body_is_refused()
    {
        ForceModel moon = Bare with { Gravity = GravityField.PointMass(Moon.Mu) };
        ForceDescription lunar = new() { Centre = CentralBody.Moon, Epoch = Epoch, Earth = true };

        Assert.Null((moon with { Description = lunar }).Fault);
        Assert.Contains("another body", (moon with { Description = new() { BallisticM2PerKg = 0.01 } }).Fault);
        Assert.Contains("another body", (Bare with { Description = lunar }).Fault);
        Assert.Contains("density table", (moon with { Description = lunar with { BallisticM2PerKg = 0.01 } }).Fault);
        Assert.Contains("only about the Earth", (moon with { Description = lunar with { Moon = true } }).Fault);
        Assert.Contains("the Earth's", (moon with { Extra = new ForceSum(new Drag(0.01, Bare.Rotation)) }).Fault);
    }

    [Fact]
    public void A_table_that_is_asked_for_must_be_there()
    {
        ForceDescription all = new() { Epoch = Epoch, Sun = true, BallisticM2PerKg = 0.01 };
        ForceDescription[] needy =
        [
            all with { Ephemeris = EphemerisSource.Table }, all with { Density = DensityModel.Table },
            all with { Density = DensityModel.Nrlmsise00Daily },
        ];

        Assert.All(needy, each => Assert.Contains("none is loaded", (Bare with { Description = each }).Fault));
    }

    [Fact]
    public void A_third_body_needs_an_epoch() =>
        Assert.Contains("epoch", (Bare with { Description = new() { Moon = true } }).Fault);
}
