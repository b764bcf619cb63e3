using System.Globalization;

namespace Picard.Ground.Text;

/// <summary>Numbers to and from text, the same in every locale.</summary>
internal static class NumberText
{
    private const int Longest = 400;

    /// <summary>
    /// Reads a finite number. Fortran's D exponent and a typeset minus are accepted, and so is a decimal comma unless
    /// <see cref="CouldBeThousands"/>.
    /// </summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double value) =>
        TryParse(text, decimalComma: !CouldBeThousands(text.Trim()), out value);

    /// <summary>The same, for a caller who knows whether a comma is the decimal mark.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, bool decimalComma, out double value)
    {
        value = 0;
        text = text.Trim();
        if (text.Length > Longest) return false;
        Span<char> plain = stackalloc char[text.Length];
        for (int i = 0; i < text.Length; i++)
        {
            plain[i] = text[i] switch
            {
                'd' or 'D' => 'e',
                '\u2212' or '\u2013' => '-',
                ',' when decimalComma => '.',
                char other => other,
            };
        }

        return double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);
    }

    /// <summary>
    /// Whether the text is like 7,000 or 7.000, which is seven in some countries and seven thousand in others.
    /// </summary>
    public static bool CouldBeThousands(ReadOnlySpan<char> text) =>
        text.TrimStart("+-\u2212\u2013") is [>= '1' and <= '9', .. { Length: <= 2 } head, ',' or '.', _, _, _]
        && !head.ContainsAnyExceptInRange('0', '9') && !text[^3..].ContainsAnyExceptInRange('0', '9');

    /// <summary>The shortest text that reads back as the same bits.</summary>
    public static string Format(double value) => value.ToString("R", CultureInfo.InvariantCulture);
}
