using System;
using System.Globalization;
using System.Linq;
using System.Numerics;
using System.Text.RegularExpressions;
using System.Xml;

/// <summary>A simple type with its facets. Values are checked as text, so no digit is lost.</summary>
internal sealed class SimpleType
{
    const string Number = @"[+-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)";
    const string Year = "(?<y>-?([1-9][0-9]{4,}|[0-9]{4}))", Month = "(?<m>0[1-9]|1[0-2])", Day = "(?<d>[0-3][0-9])";
    const string Time = @"(?<h>[01][0-9]|2[0-3]|24(?=:00:00)):(?<n>[0-5][0-9]):(?<s>[0-5][0-9](\.[0-9]+)?)";
    const string Zone = "(Z|(?<z>[+-](0[0-9]|1[0-3]|14(?=:00)):[0-5][0-9]))?";

    public string Kind, WhiteSpace;
    public int? Length, MinLength, MaxLength, TotalDigits, FractionDigits;
    public string MinInclusive, MinExclusive, MaxInclusive, MaxExclusive;
    public string[] Enumeration;
    public Pattern[] Patterns = { };
    public SimpleType Item;
    public SimpleType[] Members;
    Regex syntax;

    Regex Syntax => syntax ?? (syntax = new Regex($@"\A({Grammar()})\z", RegexOptions.Singleline));

    public string Normalize(string text)
    {
        if (WhiteSpace == "preserve" || Members != null) return text;
        text = Regex.Replace(text, @"[\t\n\r]", " ");
        return WhiteSpace == "replace" ? text : string.Join(" ", Words(text));
    }

    /// <summary>What is wrong with the text, or null.</summary>
    public string Check(string text)
    {
        text = Normalize(text);
        if (!Syntax.IsMatch(text)) return Say(Messages.Type, Kind);
        if (Members?.All(member => member.Check(text) != null) == true) return Say(Messages.Union, "");
        var unmatched = Patterns.FirstOrDefault(pattern => !pattern.IsMatch(text));
        if (unmatched != null) return Say(Messages.Pattern, unmatched.Source);
        try
        {
            return CheckItems(text) ?? CheckSize(text) ?? CheckValue(text);
        }
        catch (Exception error) when (error is FormatException || error is OverflowException || error is ArgumentException)
        {
            return Say(Messages.Type, Kind);
        }
    }

    public bool Same(string left, string right)
    {
        left = Normalize(left);
        right = Normalize(right);
        if (left == right || Kind == "QName") return left == right || LocalName(left) == LocalName(right);
        if (Item != null)
            return Words(left).Length == Words(right).Length && Words(left).Zip(Words(right), Item.Same).All(same => same);
        if (Members == null) return Compare(left, right) == 0;
        return Members.FirstOrDefault(it => it.Check(left) == null && it.Check(right) == null)?.Same(left, right) == true;
    }

    public static string Say(string message, object limit) => string.Format(message, limit);

    static string[] Words(string text) => text.Split(new[] { ' ' }, StringSplitOptions.RemoveEmptyEntries);

    static string LocalName(string name) => name.Split(':', '}').Last();

    string CheckItems(string text) => Item == null ? null : Words(text).Select(Item.Check).FirstOrDefault(it => it != null);

    string CheckSize(string text)
    {
        if (Kind == "QName") return null;
        var size = Item != null ? Words(text).Length
            : Kind == "hexBinary" ? text.Length / 2
            : Kind == "base64Binary" ? Convert.FromBase64String(text).Length
            : text.Count(unit => !char.IsLowSurrogate(unit));
        if (size < Length || size > Length) return Say(Messages.Length, Length);
        if (size < MinLength) return Say(Messages.MinLength, MinLength);
        if (size > MaxLength) return Say(Messages.MaxLength, MaxLength);
        if (TotalDigits == null && FractionDigits == null) return null;
        var fraction = Fraction(text).Length;
        if (text.Split('.')[0].TrimStart('+', '-', '0').Length + fraction > TotalDigits) return Say(Messages.TotalDigits, TotalDigits);
        return fraction > FractionDigits ? Say(Messages.FractionDigits, FractionDigits) : null;
    }

    string CheckValue(string text)
    {
        if (Grammar().EndsWith(Zone, StringComparison.Ordinal)) Seconds(text); // Refuses days that do not exist.
        if (MinInclusive != null && !(Compare(text, MinInclusive) >= 0)) return Say(Messages.MinInclusive, MinInclusive);
        if (MinExclusive != null && !(Compare(text, MinExclusive) > 0)) return Say(Messages.MinExclusive, MinExclusive);
        if (MaxInclusive != null && !(Compare(text, MaxInclusive) <= 0)) return Say(Messages.MaxInclusive, MaxInclusive);
        if (MaxExclusive != null && !(Compare(text, MaxExclusive) < 0)) return Say(Messages.MaxExclusive, MaxExclusive);
        return Enumeration?.Any(it => Same(text, it)) == false ? Say(Messages.Enumeration, string.Join(", ", Enumeration)) : null;
    }

    /// <summary>Null if the values differ and have no order.</summary>
    int? Compare(string left, string right)
    {
        switch (Kind)
        {
            case "integer":
            case "decimal":
                var scale = Math.Max(Fraction(left).Length, Fraction(right).Length);
                return Scaled(left, scale).CompareTo(Scaled(right, scale));
            case "float":
            case "double":
                if (left == "NaN" || right == "NaN") return null;
                return Kind == "float"
                    ? XmlConvert.ToSingle(left).CompareTo(XmlConvert.ToSingle(right))
                    : XmlConvert.ToDouble(left).CompareTo(XmlConvert.ToDouble(right));
            case "boolean": return XmlConvert.ToBoolean(left).CompareTo(XmlConvert.ToBoolean(right));
            case "hexBinary": return string.Compare(left, right, StringComparison.OrdinalIgnoreCase);
            case "duration": return XmlConvert.ToTimeSpan(left).CompareTo(XmlConvert.ToTimeSpan(right));
            default: return Grammar().EndsWith(Zone, StringComparison.Ordinal) ? Seconds(left).CompareTo(Seconds(right)) : (int?)null;
        }
    }

    static string Fraction(string number) => (number + ".").Split('.')[1].TrimEnd('0');

    static BigInteger Scaled(string number, int scale) =>
        BigInteger.Parse("0" + number.Split('.')[0].TrimStart('+', '-') + Fraction(number).PadRight(scale, '0')) * (number[0] == '-' ? -1 : 1);

    decimal Seconds(string moment)
    {
        var parts = Syntax.Match(moment).Groups;
        Func<string, int, decimal> part = (name, absent) =>
            parts[name].Success ? decimal.Parse(parts[name].Value, CultureInfo.InvariantCulture) : absent;
        // The calendar repeats every 400 years, which brings any year into the range of DateTime.
        var cycles = Math.Floor(part("y", 1972) / 400);
        var day = new DateTime((int)(part("y", 1972) - cycles * 400) + 400, (int)part("m", 1), (int)part("d", 1));
        var zone = parts["z"].Success ? (int)TimeSpan.Parse(parts["z"].Value.TrimStart('+')).TotalMinutes : 0;
        var days = cycles * 146097 + day.Ticks / TimeSpan.TicksPerDay;
        return ((days * 24 + part("h", 0)) * 60 + part("n", 0) - zone) * 60 + part("s", 0);
    }

    string Grammar()
    {
        switch (Kind)
        {
            case "integer": return "[+-]?[0-9]+";
            case "decimal": return Number;
            case "float":
            case "double": return Number + "([eE][+-]?[0-9]+)?|-?INF|NaN";
            case "boolean": return "true|false|0|1";
            case "hexBinary": return "([0-9a-fA-F]{2})*";
            case "duration": return @"-?P(?=.)([0-9]+Y)?([0-9]+M)?([0-9]+D)?(T(?=.)([0-9]+H)?([0-9]+M)?([0-9]+(\.[0-9]+)?S)?)?";
            case "dateTime": return $"{Year}-{Month}-{Day}T{Time}{Zone}";
            case "date": return $"{Year}-{Month}-{Day}{Zone}";
            case "time": return Time + Zone;
            case "gYearMonth": return $"{Year}-{Month}{Zone}";
            case "gYear": return Year + Zone;
            case "gMonthDay": return $"--{Month}-{Day}{Zone}";
            case "gMonth": return $"--{Month}{Zone}";
            case "gDay": return $"---{Day}{Zone}";
            default: return ".*";
        }
    }

    internal sealed class Pattern
    {
        public string Source, Translation;
        Regex regex;

        public bool IsMatch(string text) => (regex ?? (regex = new Regex(Translation))).IsMatch(text);
    }
}
