using System;
using System.Collections;
using System.Collections.Concurrent;
using System.Collections.Generic;
using System.ComponentModel;
using System.Globalization;
using System.Linq;
using System.Numerics;
using System.Reflection;
using System.Runtime.ExceptionServices;
using System.Xml;

/// <summary>
/// Converts between values and their text. The primitive is needed only where a type has several spellings.
/// </summary>
internal static class XsdText
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private static readonly char[] Spaces = { ' ', '\t', '\n', '\r' };

    private static readonly ConcurrentDictionary<Type, Func<string, object>> Parsers =
        new ConcurrentDictionary<Type, Func<string, object>>
        {
            [typeof(bool)] = text => XmlConvert.ToBoolean(text),
            [typeof(float)] = text => XmlConvert.ToSingle(text),
            [typeof(double)] = text => XmlConvert.ToDouble(text),
            [typeof(decimal)] = text => XmlConvert.ToDecimal(text),
            [typeof(DateTime)] = text => XmlConvert.ToDateTime(text, XmlDateTimeSerializationMode.RoundtripKind),
            [typeof(DateTimeOffset)] = text => XmlConvert.ToDateTimeOffset(text),
            [typeof(TimeSpan)] = text => text.Contains("P") ? XmlConvert.ToTimeSpan(text) : XsdTime.Parse(text).TimeOfDay,
            [typeof(Uri)] = text => new Uri(text, UriKind.RelativeOrAbsolute),
        };

    public static T Parse<T>(string text, Primitive primitive = Primitive.String) =>
        text == null ? default(T) : (T)Parse(typeof(T), text, primitive);

    public static string Format(object value, Primitive primitive = Primitive.String)
    {
        if (value == null || value is string) return (string)value;
        if (value is bool flag) return XmlConvert.ToString(flag);
        if (value is float single) return XmlConvert.ToString(single);
        if (value is double number) return XmlConvert.ToString(number);
        if (value is Enum member) return EnumText.Of(member.GetType()).Format(member);
        if (value is Uri uri) return uri.OriginalString;
        if (value is TimeSpan span) return primitive == Primitive.Time ? new XsdTime(span).ToString() : XmlConvert.ToString(span);
        if (value is byte[] bytes && primitive == Primitive.HexBinary) return BitConverter.ToString(bytes).Replace("-", "");
        if (value is byte[] data && primitive == Primitive.Base64Binary) return Convert.ToBase64String(data);
        if (value is IEnumerable items) return string.Join(" ", items.Cast<object>().Select(item => Format(item, primitive)));
        return (value as IFormattable)?.ToString(FormatOf(value, primitive), Invariant) ?? value.ToString();
    }

    public static string[] Words(string text) => text.Split(Spaces, StringSplitOptions.RemoveEmptyEntries);

    public static bool IsBlank(string text) => text.Trim(Spaces).Length == 0;

    public static object Parse(Type type, string text, Primitive primitive)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type == typeof(string)) return text;
        if (type == typeof(byte[])) return primitive == Primitive.HexBinary ? ParseHex(text.Trim(Spaces)) : Convert.FromBase64String(text);
        if (type.IsEnum) return EnumText.Of(type).Parse(text);
        if (!type.IsGenericType || type.GetGenericTypeDefinition() != typeof(IReadOnlyList<>))
            return Parsers.GetOrAdd(type, FindParser)(text.Trim(Spaces));

        var itemType = type.GetGenericArguments()[0];
        var words = Words(text);
        var items = Array.CreateInstance(itemType, words.Length);
        for (var index = 0; index < words.Length; index++) items.SetValue(Parse(itemType, words[index], primitive), index);
        return items;
    }

    private static byte[] ParseHex(string text)
    {
        if (text.Length % 2 != 0) throw new FormatException(string.Format(Messages.Type, "hexBinary"));
        return Enumerable.Range(0, text.Length / 2).Select(index => Convert.ToByte(text.Substring(2 * index, 2), 16)).ToArray();
    }

    /// <summary>A static Parse method, a constructor or a TypeConverter, in that order.</summary>
    private static Func<string, object> FindParser(Type type)
    {
        var withCulture = type.GetMethod("Parse", new[] { typeof(string), typeof(IFormatProvider) });
        if (withCulture != null) return text => Unwrapped(() => withCulture.Invoke(null, new object[] { text, Invariant }));
        var plain = type.GetMethod("Parse", new[] { typeof(string) });
        if (plain != null) return text => Unwrapped(() => plain.Invoke(null, new object[] { text }));
        var constructor = type.GetConstructor(new[] { typeof(string) });
        if (constructor != null) return text => Unwrapped(() => constructor.Invoke(new object[] { text }));
        return TypeDescriptor.GetConverter(type).ConvertFromInvariantString;
    }

    private static object Unwrapped(Func<object> call)
    {
        try
        {
            return call();
        }
        catch (TargetInvocationException error)
        {
            ExceptionDispatchInfo.Capture(error.InnerException).Throw();
            throw;
        }
    }

    /// <summary>Null for the type's own format. DateOnly and TimeOnly go by name, as older runtimes lack them.</summary>
    private static string FormatOf(object value, Primitive primitive)
    {
        if (value is BigInteger) return "D";
        var name = value.GetType().FullName;
        if (name == "System.DateOnly") return "yyyy-MM-dd";
        if (name == "System.TimeOnly") return "HH:mm:ss.FFFFFFF";
        if (!(value is DateTime || value is DateTimeOffset)) return null;
        switch (primitive)
        {
            case Primitive.Date: return "yyyy-MM-ddK";
            case Primitive.Time: return "HH:mm:ss.FFFFFFFK";
            case Primitive.GYearMonth: return "yyyy-MMK";
            case Primitive.GYear: return "yyyyK";
            default: return "yyyy-MM-ddTHH:mm:ss.FFFFFFFK";
        }
    }
}
