using Picard.Ground.Settings;
using Picard.Ground.Text;
using Picard.Onboard.Lambert;

namespace Picard.Ground.Tests.Settings;

public class BudgetFileTests
{
    private const string Whole = "version = 1\ntolerance = 0.001\nzonal_steps = 7\ndraft_steps = 0\nfull_field_steps = 5\n";

    [Fact]
    public void Each_key_sets_its_own_value_and_the_rest_keep_their_defaults()
    {
        Assert.Equal(
            new Budget { Tolerance = 1e-3, ZonalSteps = 7, DraftSteps = 0, FullFieldSteps = 5 }, BudgetFile.Parse(Whole, "b"));
        Assert.Equal(Budget.Default, BudgetFile.Parse("version = 1", "b"));
    }

    [Theory]
    [InlineData("version = 2", "b:1: version is 2")]
    [InlineData("version = 1\nzonal_step = 2", "b:2: unknown key")]
    [InlineData("version = 1\n\ntolerance = 0", "b:3: tolerance is 0")]
    public void A_wrong_budget_is_refused_with_its_line(string text, string message) =>
        Assert.StartsWith(message, Assert.Throws<InputException>(() => BudgetFile.Parse(text, "b")).Message);

    [Fact]
    public void Damage_gives_a_valid_budget_or_a_clean_error() => Assert.All(Damage.Of(Whole, 500), text =>
        Assert.True(Record.Exception(() => Assert.True(BudgetFile.Parse(text, "b").IsValid)) is null or InputException, text));
}
