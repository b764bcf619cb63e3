namespace Picard.Simulation;

/// <summary>One rule or expectation, set beside what happened, in words.</summary>
/// <param name="Subject">What is judged.</param>
/// <param name="Wanted">What must be true of it.</param>
/// <param name="Found">What was.</param>
/// <param name="Held">Whether that is as wanted.</param>
public sealed record Finding(string Subject, string Wanted, string Found, bool Held);
