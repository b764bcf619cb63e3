using System.Globalization;
using CsCheck;
using Picard.Ground.Tables;
using Picard.Ground.Tests.Text;
using Picard.Ground.Text;

namespace Picard.Ground.Tests.Tables;

public class TableTests
{
    private static readonly Column Id = new("id"), X = new("x", "km", true), Time = new("tof", "s", true);

    [Theory]
    [InlineData("id,x,tof\na,7000.5,-1.25\nb,1e3,2\n")]
    [InlineData("id;x;tof\na;7000,5;-1,25\nb;1,0E+03;2")]
    [InlineData("sep=;\nid;x;tof\na;7.000,5;−1,250\nb;1000;2\n;;\n")]
    [InlineData("id\tx\ttof\na\t7 000,5\t-1,25\n\t\t\nb\t1.0D3\t2\n")]
    [InlineData("Transfers for x, tof later\n\n TOF (s) , Note , X [km], ID\n"
        + "-1.25,\"one, \"\"two\"\"\nthree\",\"7,000.5\", a\n2,,1000,b,,\n")]
    [InlineData("# id   x  tof\n  a 7000.5   -1.25\n# a remark\n b  1000 2\n")]
    [InlineData("id,x,tof\n,km,[s]\na,\"7000,5\",\"-1,25\"\n\uFEFFid,x,tof\nb,1000,2\n")]
    [InlineData("```csv\nid,x,tof\na,7000.5,-1.25\nb,1e3,2\n```\n")]
    [InlineData("id|x|tof\na|7'000.5|-1.25\nb|+1000|2\n")]
    public void A_table_reads_the_same_however_it_was_saved(string text)
    {
        CultureInfo.CurrentCulture =
            new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." } };
        Assert.Equal([("a", 7000.5, -1.25, null), ("b", 1000, 2, null)], Read(text));
    }

    [Theory]
    [InlineData("b,abc,1", "x is 'abc'")]
    [InlineData("b,NaN,1", "not a finite number")]
    [InlineData("b,1e999,1", "not a finite number")]
    [InlineData("b,1,", "tof is empty")]
    [InlineData("b,1", "tof is empty")]
    [InlineData("b,7000,5,1", "4 cells")]
    [InlineData("\"b,1,2", "quote")]
    [InlineData("b,\"7,000\",2", "write 7000 or 7.000")]
    [InlineData("b,\"1,2,3\",2", "not a finite number")]
    public void One_bad_row_fails_alone(string bad, string cause)
    {
        var rows = Read($"id,x,tof\na,1.5,2\n{bad}\n\"c\",3,4\nd,5,6\n");

        Assert.Equal([("a", 1.5, 2, null), ("c", 3, 4, null), ("d", 5, 6, null)], rows.Where(row => row.Id != "b"));
        Assert.Contains(cause, rows[1].Fault);
    }

    [Fact]
    public void A_point_before_three_digits_is_not_guessed_at_among_decimal_commas() =>
        Assert.Contains("write 7000 or 7,000", Read("x;tof\n7.000;1,5\n")[0].Fault);

    [Theory]
    [InlineData("", "typed:1: the file is empty")]
    [InlineData("1,2\n3,4\n", "typed:1: no header")]
    [InlineData("title\nid,x,time\n", "typed:2: the header has no column tof")]
    [InlineData("x,X,tof\n", "typed:1: the column x is there twice")]
    [InlineData("x (m),tof\n", "typed:1: the column x must be in km, not 'm'")]
    public void A_bad_header_is_refused_with_its_line(string text, string message) =>
        Assert.StartsWith(message, Assert.Throws<InputException>(() => Read(text)).Message);

    [Fact]
    public void Rows_know_their_lines_and_are_read_only_as_they_are_asked_for()
    {
        using TextFile file = Typed.File("x,tof,note\n\n1,2,\"a\nb\"\n" + string.Concat(Enumerable.Repeat("1,2,\n", 10_000)));

        Assert.Equal([(1, 3), (2, 5)], new TableReader(file, [X, Time]).Rows().Take(2).Select(row => (row.Number, row.Line)));
        Assert.InRange(file.Line, 5, 300);
    }

    [Fact]
    public void Every_number_that_is_written_reads_back_to_the_same_bits() => Gen.Long.Select(BitConverter.Int64BitsToDouble)
        .Where(double.IsFinite).Array[50].Sample(
            numbers =>
            {
                var text = new TableText();
                foreach (double number in numbers) text.Add(number).Add(0).EndRow();
                Assert.Equal(numbers, Read($"x,tof\n{text}").Select(row => row.X!.Value));
            },
            seed: "0000000000001", iter: 20, threads: 1);

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("+1", "'+1")]
    [InlineData("a;=1", "\"a;=1\"")]
    [InlineData("say \"hi\", twice", "\"say \"\"hi\"\", twice\"")]
    [InlineData("\u001B[2J", "?[2J")]
    [InlineData("-12", "-12")]
    public void Text_stays_text_in_a_spreadsheet(string cell, string written) =>
        Assert.Equal(written, new TableText().Add(cell).ToString());

    private static List<(string Id, double? X, double? Time, string? Fault)> Read(string text) =>
    [
        .. new TableReader(Typed.File(text), [Id, X, Time]).Rows()
            .Select(row => (row.Text(Id), row.Real(X), row.Real(Time), row.Fault)),
    ];
}
