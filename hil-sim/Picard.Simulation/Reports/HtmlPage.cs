using System.Net;
using System.Text;
using OxyPlot;
using Picard.Ground.Plots;

namespace Picard.Simulation.Reports;

/// <summary>Builds a page that needs no other file and runs no script. Whatever text it is given stays text.</summary>
internal sealed class HtmlPage
{
    private const int PlotWidth = 580, PlotHeight = 370, LongestUnbroken = 24;

    private const string Style = """
        body { font: 15px/1.45 system-ui, sans-serif; color: #1c2430; background: #fff; }
        body { max-width: 1180px; margin: 24px auto; padding: 0 20px; }
        h1 { font-size: 26px; margin: 0; overflow-wrap: anywhere; }
        h2 { font-size: 18px; margin: 28px 0 8px; }
        p { margin: 6px 0; color: #465262; overflow-wrap: anywhere; }
        .verdict { font-size: 14px; color: #fff; border-radius: 4px; padding: 3px 10px; vertical-align: middle; }
        .passed { background: #1a7f45; } .failed { background: #bb2d25; }
        .alert { color: #bb2d25; font-weight: 600; }
        .figures { display: flex; flex-wrap: wrap; gap: 10px; margin: 16px 0; }
        .figures div { flex: 1 1 100px; background: #f1f4f8; border-radius: 6px; padding: 8px 14px; color: #465262; }
        .figures b { display: block; font-size: 21px; color: #1c2430; white-space: nowrap; }
        .plots { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(460px, 100%), 1fr)); gap: 12px; }
        .plots img { width: 100%; max-width: 720px; }
        .table { overflow-x: auto; }
        table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
        th, td { text-align: left; vertical-align: top; padding: 4px 28px 4px 0; border-bottom: 1px solid #dde2e9; }
        .short { white-space: nowrap; }
        .commands td:last-child { font: 13px/22px ui-monospace, monospace; white-space: pre; padding-right: 0; user-select: all; }
        """;

    private readonly StringBuilder html = new();

    public HtmlPage(string title, bool passed, string? word = null)
    {
        string verdict = passed ? "passed" : "failed";
        Line("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">");
        Line("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
        Line($"<title>{Escape(title)}</title>\n<style>\n{Style}\n</style>\n</head>\n<body>");
        Line($"<h1>{Escape(title)} <span class=\"verdict {verdict}\">{word ?? verdict}</span></h1>");
    }

    public void Paragraph(string text) => Line($"<p>{Escape(text)}</p>");

    public void Alert(string text) => Line($"<p class=\"alert\">{Escape(text)}</p>");

    /// <summary>A row of headline figures.</summary>
    public void Figures(params IEnumerable<(string Label, string Value)> figures)
    {
        Line("<div class=\"figures\">");
        foreach ((string label, string value) in figures) Line($"<div>{Escape(label)}<b>{Escape(value)}</b></div>");
        Line("</div>");
    }

    /// <summary>A grid of pictures, each its own SVG document so that their ids cannot clash.</summary>
    public void Plots(params IEnumerable<PlotModel> plots)
    {
        Line("<div class=\"plots\">");
        foreach (PlotModel plot in plots)
        {
            string svg = Convert.ToBase64String(Encoding.UTF8.GetBytes(Figure.Svg(plot, PlotWidth, PlotHeight)));
            Line($"<img alt=\"{Escape(plot.Title)}\" src=\"data:image/svg+xml;base64,{svg}\">");
        }

        Line("</div>");
    }

    /// <summary>A table under a heading. Commands in its last column keep their spaces, and a click selects one whole.</summary>
    public void Table(string heading, string[] columns, IEnumerable<string[]> rows, bool endsInCommands = false)
    {
        Line($"<h2>{Escape(heading)}</h2>");
        string body = string.Concat(rows.Select(row => Row("td", row)));
        string head = columns.Length == 0 ? "" : Row("th", columns);
        string kind = endsInCommands ? "table commands" : "table";
        Line(body == "" ? "<p>None.</p>" : $"<div class=\"{kind}\"><table>\n{head}{body}</table></div>");
    }

    public override string ToString() => $"{html}</body>\n</html>\n";

    private static string Row(string tag, string[] cells) =>
        $"<tr>{string.Concat(cells.Select(c => Cell(tag, c)))}</tr>\n";

    private static string Cell(string tag, string text) =>
        $"<{tag}{(text.Length <= LongestUnbroken ? " class=\"short\"" : "")}>{Escape(text)}</{tag}>";

    private static string Escape(string text) => WebUtility.HtmlEncode(text);

    private void Line(string markup) => html.Append(markup).Append('\n');
}
