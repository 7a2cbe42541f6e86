using System;
using System.Text.RegularExpressions;

/// <summary>A pattern facet, compiled when it is first used.</summary>
internal sealed class Pattern
{
    /// <summary>The engine backtracks, so some patterns would take for ever on some texts.</summary>
    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(5);

    private readonly Lazy<Regex> _regex;

    public Pattern(string source, string translation)
    {
        Source = source;
        _regex = new Lazy<Regex>(() => new Regex(translation, RegexOptions.None, Timeout));
    }

    /// <summary>As the schema has it.</summary>
    public string Source { get; }

    public bool IsMatch(string text) => _regex.Value.IsMatch(text);
}
