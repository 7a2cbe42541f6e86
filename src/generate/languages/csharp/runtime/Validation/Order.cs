using System;
using System.Linq;
using System.Numerics;
using System.Text.RegularExpressions;
using System.Xml;

/// <summary>Compares well-spelt texts by their values, exactly.</summary>
internal static class Order
{
    // Mono's compiler misreads a number that has digit separators.
    private const int SecondsPerDay = 86400;
    private const int WidestZoneSeconds = 14 * 3600;

    /// <summary>Durations are compared by adding them to these months (XML Schema Part 2, 3.2.6.2).</summary>
    private static readonly int[] ReferenceMonths = { 1696 * 12 + 8, 1697 * 12 + 1, 1903 * 12 + 2, 1903 * 12 + 6 };

    /// <summary>Null if they differ and neither comes first.</summary>
    public static int? Compare(Primitive primitive, string left, string right)
    {
        if (left == right) return 0;
        switch (primitive)
        {
            case Primitive.String:
            case Primitive.QName: return null;
            case Primitive.Boolean: return Same(XmlConvert.ToBoolean(left) == XmlConvert.ToBoolean(right));
            case Primitive.HexBinary: return Same(left.Equals(right, StringComparison.OrdinalIgnoreCase));
            case Primitive.Base64Binary: return Same(left.Replace(" ", "") == right.Replace(" ", ""));
            case Primitive.Float:
            case Primitive.Double:
                return left == "NaN" || right == "NaN" ? (int?)null : ParseFloat(primitive, left).CompareTo(ParseFloat(primitive, right));
            case Primitive.Duration: return CompareDurations(Calendar.Split(primitive, left), Calendar.Split(primitive, right));
            default:
                return primitive < Primitive.Float
                    ? Number.Parse(left).CompareTo(Number.Parse(right))
                    : CompareMoments(Calendar.Split(primitive, left), Calendar.Split(primitive, right));
        }
    }

    private static int? Same(bool isSame) => isSame ? 0 : (int?)null;

    private static int? Agreed(params int[] orders) => orders.All(it => Math.Sign(it) == Math.Sign(orders[0])) ? orders[0] : (int?)null;

    private static double ParseFloat(Primitive primitive, string text)
    {
        try
        {
            return primitive == Primitive.Float ? XmlConvert.ToSingle(text) : XmlConvert.ToDouble(text);
        }
        catch (OverflowException)
        {
            // .NET Core rounds to infinity by itself.
            return text[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;
        }
    }

    /// <summary>A moment with no zone may be in any, so it has an order with a zoned one only if they are far apart.</summary>
    private static int? CompareMoments(GroupCollection left, GroupCollection right)
    {
        var doubt = left["zone"].Success == right["zone"].Success ? 0 : WidestZoneSeconds;
        var first = InstantOf(left);
        var second = InstantOf(right);
        return Agreed((first + doubt).CompareTo(second), first.CompareTo(second + doubt));
    }

    private static int? CompareDurations(GroupCollection left, GroupCollection right) =>
        Agreed(ReferenceMonths.Select(start => EndOf(left, start).CompareTo(EndOf(right, start))).ToArray());

    private static Number InstantOf(GroupCollection parts)
    {
        var days = DaysBefore(Part(parts, "year", 1972) * 12 + Part(parts, "month", 1) - 1) + Part(parts, "day", 1) - 1;
        // With no day to roll over into, 24:00:00 is 00:00:00.
        if (!parts["day"].Success && parts["hour"].Value == "24") days--;
        return SecondsOf(parts) + (days * SecondsPerDay - (long)(Calendar.OffsetOf(parts)?.TotalSeconds ?? 0));
    }

    private static Number EndOf(GroupCollection duration, int startMonth)
    {
        var months = Part(duration, "year") * 12 + Part(duration, "month");
        var seconds = SecondsOf(duration) + Part(duration, "day") * SecondsPerDay;
        return duration["minus"].Success
            ? -seconds + DaysBefore(startMonth - months) * SecondsPerDay
            : seconds + DaysBefore(startMonth + months) * SecondsPerDay;
    }

    private static Number SecondsOf(GroupCollection parts) =>
        Number.Parse(parts["second"].Value) + (Part(parts, "hour") * 60 + Part(parts, "minute")) * 60;

    /// <summary>The days up to a month, counted from year 0. The calendar repeats every 400 years.</summary>
    private static BigInteger DaysBefore(BigInteger month)
    {
        const int MonthsPerCycle = 400 * 12, DaysPerCycle = 146097;
        var within = (int)((month % MonthsPerCycle + MonthsPerCycle) % MonthsPerCycle);
        var start = new DateTime(2000, 1, 1);
        return (month - within) / MonthsPerCycle * DaysPerCycle + (start.AddMonths(within) - start).Days;
    }

    private static BigInteger Part(GroupCollection parts, string name, int absent = 0) =>
        parts[name].Success ? Spelling.ParseInteger(parts[name].Value) : absent;
}
