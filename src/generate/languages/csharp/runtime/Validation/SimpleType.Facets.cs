using System;
using System.Linq;

/// <summary>Gives the namespace of a prefix, or null.</summary>
internal delegate string PrefixResolver(string prefix);

// Values are checked as text, so that no digit is lost. In literals, a qualified name is {namespace}name.
internal sealed partial class SimpleType
{
    public int? Length { get; set; }

    public int? MinLength { get; set; }

    public int? MaxLength { get; set; }

    public int? TotalDigits { get; set; }

    public int? FractionDigits { get; set; }

    public string MinInclusive { get; set; }

    public string MinExclusive { get; set; }

    public string MaxInclusive { get; set; }

    public string MaxExclusive { get; set; }

    public Pattern[] Patterns { get; set; } = Array.Empty<Pattern>();

    public string[] Enumeration { get; set; }

    /// <summary>The user's own. Each gives what is wrong with a normalised text, or null.</summary>
    public Func<string, string>[] Checks { get; set; } = Array.Empty<Func<string, string>>();

    /// <summary>What is wrong with the text, or null.</summary>
    public string Check(string text, PrefixResolver resolve)
    {
        if (Members == null)
        {
            text = Normalize(text);
            return CheckSpelling(text) ?? CheckParts(text, resolve) ?? CheckPatterns(text) ?? CheckLength(text)
                ?? CheckDigits(text) ?? CheckBounds(text) ?? CheckEnumeration(text, resolve) ?? RunChecks(text);
        }
        var member = MemberFor(text, resolve);
        if (member == null) return string.Format(Messages.Union, Name);
        return CheckPatterns(member.Normalize(text)) ?? CheckEnumeration(text, resolve) ?? RunChecks(member.Normalize(text));
    }

    /// <summary>Whether valid text has the value of a literal.</summary>
    public bool HasValue(string text, string literal, PrefixResolver resolve)
    {
        if (Members != null)
        {
            var member = MemberFor(text, resolve);
            var other = MemberFor(literal, resolve);
            return other != null && member.Family == other.Family && member.HasValue(text, other.Normalize(literal), resolve);
        }
        text = Normalize(text);
        if (Primitive == Primitive.QName) return Expand(text, resolve) == literal || text == literal && Prefixes.Of(text) != "";
        if (Item == null) return Order.Compare(Primitive, text, literal) == 0;
        var words = XsdText.Words(text);
        var literals = XsdText.Words(literal);
        return words.Length == literals.Length && words.Zip(literals, (word, other) => Item.HasValue(word, other, resolve)).All(same => same);
    }

    /// <summary>Only values of one family can be equal.</summary>
    private Primitive? Family => Item != null ? (Primitive?)null : Primitive > Primitive.Decimal && Primitive < Primitive.Float ? Primitive.Decimal : Primitive;

    private static string Expand(string name, PrefixResolver resolve)
    {
        var prefix = Prefixes.Of(name);
        var space = resolve(prefix);
        if (string.IsNullOrEmpty(space)) return prefix == "" ? name : null;
        return $"{{{space}}}{name.Substring(name.IndexOf(':') + 1)}";
    }

    /// <summary>Null unless it is a union that accepts the text.</summary>
    public SimpleType MemberFor(string text, PrefixResolver resolve)
    {
        var member = Members?.FirstOrDefault(it => it.Check(text, resolve) == null);
        return member?.Members == null ? member : member.MemberFor(text, resolve);
    }

    private string CheckParts(string text, PrefixResolver resolve)
    {
        if (Primitive == Primitive.QName && Expand(text, resolve) == null) return string.Format(Messages.Type, Name);
        return Item == null ? null : XsdText.Words(text).Select(word => Item.Check(word, resolve)).FirstOrDefault(fault => fault != null);
    }

    private string CheckPatterns(string text)
    {
        var broken = Array.Find(Patterns, pattern => !pattern.IsMatch(text));
        return broken == null ? null : string.Format(Messages.Pattern, broken.Source);
    }

    private string CheckLength(string text)
    {
        if ((Length ?? MinLength ?? MaxLength) == null) return null;
        var length = LengthOf(text);
        if (Length != null && length != Length) return string.Format(Messages.Length, Length);
        if (length < MinLength) return string.Format(Messages.MinLength, MinLength);
        return length > MaxLength ? string.Format(Messages.MaxLength, MaxLength) : null;
    }

    private int LengthOf(string text)
    {
        if (Item != null) return XsdText.Words(text).Length;
        if (Primitive == Primitive.HexBinary) return text.Length / 2;
        return Primitive == Primitive.Base64Binary ? Convert.FromBase64String(text).Length : CodePointsAttribute.Count(text);
    }

    private string CheckDigits(string text)
    {
        if ((TotalDigits ?? FractionDigits) == null) return null;
        var number = Number.Parse(text);
        if (number.TotalDigits > TotalDigits) return string.Format(Messages.TotalDigits, TotalDigits);
        return number.Scale > FractionDigits ? string.Format(Messages.FractionDigits, FractionDigits) : null;
    }

    private string RunChecks(string text) => Checks.Select(check => check(text)).FirstOrDefault(fault => fault != null);

    private string CheckBounds(string text) =>
        CheckBound(text, MinInclusive, order => order >= 0, Messages.MinInclusive)
        ?? CheckBound(text, MinExclusive, order => order > 0, Messages.MinExclusive)
        ?? CheckBound(text, MaxInclusive, order => order <= 0, Messages.MaxInclusive)
        ?? CheckBound(text, MaxExclusive, order => order < 0, Messages.MaxExclusive);

    private string CheckBound(string text, string bound, Predicate<int?> holds, string message) =>
        bound == null || holds(Order.Compare(Primitive, text, bound)) ? null : string.Format(message, bound);

    private string CheckEnumeration(string text, PrefixResolver resolve) =>
        Enumeration == null || Enumeration.Any(literal => HasValue(text, literal, resolve)) ? null : OneOf(Enumeration);
}
