using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using System.Xml;

/// <summary>The lexical spaces of the primitives. XmlConvert alone admits more, such as Infinity, and less, such as a plus sign before an unsigned number.</summary>
internal static class Spelling
{
    private const string Number = @"[+-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)";

    private static readonly Regex Decimal = Whole(Number);
    private static readonly Regex Integer = Whole("[+-]?[0-9]+");
    private static readonly Regex Float = Whole(Number + "([eE][+-]?[0-9]+)?|-?INF|NaN");
    private static readonly Regex Hex = Whole("[0-9A-Fa-f]*");
    private static readonly Regex Base64 = Whole("(?>[A-Za-z0-9+/]*)((?<=[AEIMQUYcgkosw048])=|(?<=[AQgw])==)?");

    public static bool IsValid(Primitive primitive, string text)
    {
        switch (primitive)
        {
            case Primitive.String: return true;
            case Primitive.Boolean: return text == "true" || text == "false" || text == "1" || text == "0";
            case Primitive.Decimal: return Decimal.IsMatch(text);
            case Primitive.Integer: return Integer.IsMatch(text);
            case Primitive.Byte: return IsBetween(text, sbyte.MinValue, sbyte.MaxValue);
            case Primitive.Short: return IsBetween(text, short.MinValue, short.MaxValue);
            case Primitive.Int: return IsBetween(text, int.MinValue, int.MaxValue);
            case Primitive.Long: return IsBetween(text, long.MinValue, long.MaxValue);
            case Primitive.UnsignedByte: return IsBetween(text, 0, byte.MaxValue);
            case Primitive.UnsignedShort: return IsBetween(text, 0, ushort.MaxValue);
            case Primitive.UnsignedInt: return IsBetween(text, 0, uint.MaxValue);
            case Primitive.UnsignedLong: return IsBetween(text, 0, ulong.MaxValue);
            case Primitive.Float:
            case Primitive.Double: return Float.IsMatch(text);
            case Primitive.HexBinary: return text.Length % 2 == 0 && Hex.IsMatch(text);
            case Primitive.Base64Binary: return IsBase64(text.Replace(" ", ""));
            case Primitive.QName: return IsQName(text.Split(':'));
            default: return Calendar.Match(primitive, text) != null;
        }
    }

    /// <summary>The same value, in a spelling that XmlSerializer does not refuse.</summary>
    public static string ForSerializer(Primitive primitive, string text)
    {
        if (primitive >= Primitive.UnsignedByte && primitive <= Primitive.UnsignedLong) return text.TrimStart('+', '-');
        if (primitive == Primitive.Base64Binary) return text.Replace(" ", "");
        return Overflows(primitive, text) ? (text[0] == '-' ? "-INF" : "INF") : text;
    }

    public static BigInteger ParseInteger(string text) => BigInteger.Parse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture);

    private static Regex Whole(string pattern) => new Regex($@"\A({pattern})\z", RegexOptions.ExplicitCapture);

    private static bool IsBetween(string text, decimal least, decimal greatest) =>
        Integer.IsMatch(text)
        && decimal.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value)
        && value >= least
        && value <= greatest;

    /// <summary>Before .NET Core 3, a number that is too large does not parse as infinite.</summary>
    private static bool Overflows(Primitive primitive, string text)
    {
        if (primitive != Primitive.Float && primitive != Primitive.Double || text == "INF" || text == "-INF" || text == "NaN") return false;
        return primitive == Primitive.Float
            ? !float.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _)
            : !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
    }

    private static bool IsBase64(string text) => text.Length % 4 == 0 && Base64.IsMatch(text);

    private static bool IsQName(string[] parts) => parts.Length <= 2 && IsNCName(parts[0]) && IsNCName(parts[parts.Length - 1]);

    private static bool IsNCName(string name)
    {
        if (name == "" || !XmlConvert.IsStartNCNameChar(name[0])) return false;
        foreach (var character in name)
        {
            if (!XmlConvert.IsNCNameChar(character)) return false;
        }
        return true;
    }
}
