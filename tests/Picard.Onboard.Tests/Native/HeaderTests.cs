using System.Globalization;
using System.Text.RegularExpressions;
using Picard.Onboard.Guidance;
using Picard.Onboard.Lambert;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Tests.Native;

/// <summary>picard.h is written apart from the library, so these tests notice when the library moves on without it.</summary>
public class HeaderTests
{
    private static readonly string Header = Regex.Replace(
        File.ReadAllText(Files.InRepository("src/Picard.Onboard.Native/picard.h")), @"/\*.*?\*/", "", RegexOptions.Singleline);

    [Theory]
    [InlineData(typeof(Status), "")]
    [InlineData(typeof(Branch), "BRANCH_")]
    [InlineData(typeof(Direction), "DIRECTION_")]
    [InlineData(typeof(Targeting), "TARGETING_")]
    [InlineData(typeof(Arrival), "ARRIVAL_")]
    [InlineData(typeof(Phase), "PHASE_")]
    [InlineData(typeof(BurnKind), "BURN_")]
    [InlineData(typeof(Refusals), "REFUSAL_")]
    public void Every_constant_has_the_same_number_in_c(Type kind, string prefix) => Assert.All(
        Enum.GetValues(kind).Cast<Enum>().Where(value => value is not Refusals.None),
        value =>
        {
            int number = Convert.ToInt32(value, CultureInfo.InvariantCulture);
            string name = $"PICARD_{prefix}{Snake(value.ToString()).ToUpperInvariant()}";
            Assert.Matches(value is Refusals ? $@"{name} = 1 << {int.Log2(number)}\b" : $@"{name} = {number}\b", Header);
        });

    [Theory]
    [InlineData(typeof(Work), "work")]
    [InlineData(typeof(Budget), "solver_settings")]
    [InlineData(typeof(Budget), "cycle_settings")]
    [InlineData(typeof(Engine), "cycle_settings")]
    [InlineData(typeof(Limits), "cycle_settings")]
    [InlineData(typeof(CycleSettings), "cycle_settings", "Budget", "Engine", "Limits")]
    [InlineData(typeof(Transfer), "transfer")]
    [InlineData(typeof(Solution), "solution")]
    [InlineData(typeof(Arc), "arc")]
    [InlineData(typeof(Mission), "mission")]
    [InlineData(typeof(Navigation), "navigation", "Covariance")]
    [InlineData(typeof(EngineCommand), "engine_command")]
    [InlineData(typeof(Telemetry), "telemetry")]
    public void Every_stored_property_is_a_member_in_c(Type record, string name, params string[] flattened)
    {
        string members = Regex.Match(Header, $@"struct picard_{name} \{{([^}}]*)\}}").Groups[1].Value;
        Assert.All(
            record.GetProperties().Where(property => property.CanWrite).Select(property => property.Name).Except(flattened),
            property => Assert.Matches($" {Snake(property)}[,;]", members));
    }

    private static string Snake(string name) => Regex.Replace(name, "(?<=.)[A-Z]", "_$0").ToLowerInvariant();
}
