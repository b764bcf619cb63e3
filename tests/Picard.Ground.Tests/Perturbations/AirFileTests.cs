using System.Text;
using Picard.Ground.Perturbations;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Forces;

namespace Picard.Ground.Tests.Perturbations;

public class AirFileTests
{
    private const string Table = "height (km),density (kg/m3)\n400,3e-12\n300,2e-11\n200,2.5e-10\n";

    private const string Csv = """
        DATE,BSRN,AP_AVG,F10.7_OBS,F10.7_ADJ,F10.7_DATA_TYPE,F10.7_OBS_CENTER81,F10.7_OBS_LAST81
        2030-03-01,1,7,101.5,1,OBS,121.0,1
        2030-03-02,1,8,900.0,1,OBS,122.0,1
        2030-03-03,1,9,103.5,1,OBS,123.0,1
        2030-05-01,1,,105.0,1,PRM,125.0,1
        """;

    private static readonly string Text = string.Join('\n',
        "DATATYPE CssiSpaceWeather", "BEGIN OBSERVED", Line("2030 03 01", "7", "101.5", "121.0"),
        Line("2030 03 02", "8", "900.0", "122.0"),
        Line("2030 03 03", "9", "103.5", "123.0"), "END OBSERVED", "", "BEGIN MONTHLY_PREDICTED",
        Line("2030 05 01", "", "105.0", "125.0"),
        "END MONTHLY_PREDICTED");

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_day_takes_the_flux_of_the_day_before_and_says_what_it_assumes(bool isCsv)
    {
        SpaceWeather weather = SpaceWeather.Read(Open(isCsv ? Csv : Text));
        List<string> warnings = [];

        Assert.Equal(new SolarActivity(101.5, 122, 8), weather.On(new DateOnly(2030, 3, 2), warnings.Add));
        Assert.Empty(warnings);
        Assert.Equal(new SolarActivity(122, 123, 9), weather.On(new DateOnly(2030, 3, 3), warnings.Add));
        Assert.Contains("flare", Assert.Single(warnings));
        Assert.Equal(new SolarActivity(105, 125, 15), weather.On(new DateOnly(2030, 5, 20), warnings.Add));
        Assert.Contains("monthly forecast", warnings[^1]);
        Assert.Contains("no space weather for 2030-06-01", Refusal(() => weather.On(new DateOnly(2030, 6, 1), warnings.Add)));
        Assert.Contains("no space weather for 2030-02-28", Refusal(() => weather.On(new DateOnly(2030, 3, 1), warnings.Add)));
    }

    [Fact]
    public void A_day_that_is_missing_among_the_observed_ones_is_refused()
    {
        SpaceWeather weather = SpaceWeather.Read(Open(Csv.Replace("2030-03-03", "2030-03-09")));

        Assert.Contains("no space weather for 2030-03-05", Refusal(() => weather.On(new DateOnly(2030, 3, 5), _ => { })));
    }

    [SkippableFact]
    public void CelesTraks_file_has_the_storm_of_May_2024() => Assert.Equal(
        271, SpaceWeather.Read(Files.Shared("data/atmosphere/sw19571001.txt.gz"))
            .On(Epoch.Parse("2024-05-11T23:59:59", TimeScale.Utc)).Ap);

    [Theory]
    [InlineData("height,density\n200,1e-10\n", "two or more rows")]
    [InlineData("height,density\n200,1e-10\n300,2e-10\n", "still falls at its top")]
    [InlineData("height,density\n200,1e-10\n200,2e-10\n", "f:3: the height 200 is there twice")]
    [InlineData("height,density\n200,1e-10\n300,2e-11\n1.000,3e-15\n", "f:4: the height 1 is out of order")]
    [InlineData("height,density\n200,0\n", "f:2: the density must be above 0")]
    [InlineData("height,density\n200000,1e-10\n", "is it in metres?")]
    [InlineData("height,density (g/cm3)\n200,1e-13\n", "must be in kg/m^3")]
    public void A_density_table_that_cannot_be_used_is_refused_with_its_cause(string text, string cause) =>
        Assert.Contains(cause, Refusal(() => DensityProfile.Read(Open(text))));

    [Fact]
    public void Damaged_files_are_refused_or_give_tables_that_the_flight_library_takes()
    {
        double noon = Epoch.Parse("2030-03-02T12:00:00", TimeScale.Utc) - Epoch.J2000;
        int Taken(string sample, Action<TextFile, TableCutter> add) => Damage.Of(sample, 600).Count(text =>
        {
            try
            {
                var cutter = new TableCutter(noon, 86400);
                add(Open(text), cutter);
                return !cutter.Builder.Build().Numbers.IsEmpty;
            }
            catch (InputException)
            {
                return false;
            }
        });

        Assert.InRange(Taken(Text, (file, cutter) => cutter.AddWeather(SpaceWeather.Read(file), _ => { })), 10, 590);
        Assert.InRange(Taken(Csv, (file, cutter) => cutter.AddWeather(SpaceWeather.Read(file), _ => { })), 10, 590);
        Assert.InRange(Taken(Table, (file, cutter) => DensityProfile.Read(file).AddTo(cutter.Builder)), 10, 590);
    }

    private static string Line(string date, string ap, string flux, string mean) => $"{date,-78}{ap,4}{flux,36}{mean,6}{"1.0",6}";

    private static TextFile Open(string text) => new(new MemoryStream(Encoding.UTF8.GetBytes(text)), "f");

    private static string Refusal(Func<object> call) => Assert.Throws<InputException>(call).Message;
}
