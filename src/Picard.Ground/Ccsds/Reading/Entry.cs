namespace Picard.Ground.Ccsds.Reading;

/// <summary>One statement of a message. KVN and XML both come down to a stream of these.</summary>
/// <param name="Line">Where it stands, from 1.</param>
/// <param name="Keyword">In capitals; or one of the constants here, which no keyword of a file can equal.</param>
/// <param name="Value">The text, with any unit after it in brackets.</param>
internal readonly record struct Entry(long Line, string Keyword, string Value = "")
{
    /// <summary>A line of an OEM that has no keyword: a state, or a row of a covariance.</summary>
    public const string Row = "row";

    /// <summary>The start of an XML element of an OEM that holds a state.</summary>
    public const string StateVector = "stateVector";

    /// <summary>The start of an XML element of an OEM that holds a covariance.</summary>
    public const string CovarianceMatrix = "covarianceMatrix";

    /// <summary>What follows the last statement.</summary>
    public const string End = "end";

    public const string Comment = "COMMENT";

    /// <summary>The cells of a row.</summary>
    public string[] Words =>
        Value.Split([' ', '\t', '\u00A0', ';'], StringSplitOptions.RemoveEmptyEntries) is { Length: > 0 } words ? words : [Value];

    /// <summary>Whether this opens a message of any kind, as CCSDS_OPM_VERS does.</summary>
    public bool IsVersion =>
        Keyword.StartsWith("CCSDS_", StringComparison.Ordinal) && Keyword.EndsWith("_VERS", StringComparison.Ordinal);
}
