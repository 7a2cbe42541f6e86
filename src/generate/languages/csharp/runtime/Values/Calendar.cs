using System;
using System.Globalization;
using System.Text.RegularExpressions;

/// <summary>The spelling of dates, times and durations.</summary>
internal static class Calendar
{
    private const string Year = "(?<year>-?(?!0000)([1-9][0-9]{4,}|[0-9]{4}))";
    private const string Month = "(?<month>0[1-9]|1[0-2])";
    private const string Day = "(?<day>0[1-9]|[12][0-9]|3[01])";
    private const string Time =
        @"(?<hour>[01][0-9]|2[0-3]|24(?=:00:00(?!\.0*[1-9]))):(?<minute>[0-5][0-9]):(?<second>[0-5][0-9](\.[0-9]+)?)";
    private const string Zone = "(?<zone>Z|[+-](0[0-9]|1[0-3]|14(?=:00)):[0-5][0-9])?";
    private const string Duration =
        "(?<minus>-)?P(?=.)((?<year>[0-9]+)Y)?((?<month>[0-9]+)M)?((?<day>[0-9]+)D)?" +
        @"(T(?=.)((?<hour>[0-9]+)H)?((?<minute>[0-9]+)M)?((?<second>[0-9]+(\.[0-9]+)?)S)?)?";

    /// <summary>From Primitive.Duration on.</summary>
    private static readonly Regex[] Grammars =
    {
        Whole(Duration),
        Whole($"{Year}-{Month}-{Day}T{Time}{Zone}"),
        Whole($"{Year}-{Month}-{Day}{Zone}"),
        Whole(Time + Zone),
        Whole($"{Year}-{Month}{Zone}"),
        Whole(Year + Zone),
        Whole($"--{Month}-{Day}{Zone}"),
        Whole($"--{Month}{Zone}"),
        Whole($"---{Day}{Zone}"),
    };

    /// <summary>The parts by name, or null if the text is misspelt or has a day that its month lacks.</summary>
    public static GroupCollection Match(Primitive primitive, string text)
    {
        var match = Grammars[primitive - Primitive.Duration].Match(text);
        return match.Success && (primitive == Primitive.Duration || HasDay(match.Groups)) ? match.Groups : null;
    }

    public static GroupCollection Split(Primitive primitive, string text) =>
        Match(primitive, text) ?? throw new FormatException(string.Format(Messages.Type, primitive));

    public static decimal Part(GroupCollection parts, string name) =>
        parts[name].Success ? decimal.Parse(parts[name].Value, CultureInfo.InvariantCulture) : 0;

    public static DateTime DateOf(GroupCollection parts) =>
        new DateTime((int)Part(parts, "year"), (int)Part(parts, "month"), (int)Part(parts, "day"));

    /// <summary>Digits beyond those of a tick are cut off.</summary>
    public static TimeSpan TimeOf(GroupCollection parts)
    {
        var seconds = (Part(parts, "hour") * 60 + Part(parts, "minute")) * 60 + Part(parts, "second");
        return TimeSpan.FromTicks((long)(seconds * TimeSpan.TicksPerSecond));
    }

    public static TimeSpan? OffsetOf(GroupCollection parts)
    {
        var zone = parts["zone"].Value;
        if (zone == "") return null;
        return zone == "Z" ? TimeSpan.Zero : TimeSpan.Parse(zone.TrimStart('+'), CultureInfo.InvariantCulture);
    }

    public static string Format(DateTime moment, string format, TimeSpan? offset)
    {
        var text = moment.ToString(format, CultureInfo.InvariantCulture);
        if (offset == null) return text;
        if (offset == TimeSpan.Zero) return text + "Z";
        return text + (offset < TimeSpan.Zero ? "-" : "+") + offset.Value.ToString(@"hh\:mm", CultureInfo.InvariantCulture);
    }

    private static Regex Whole(string pattern) => new Regex($@"\A{pattern}\z", RegexOptions.ExplicitCapture);

    private static bool HasDay(GroupCollection parts)
    {
        if (!parts["month"].Success || Part(parts, "day") <= 28) return true;
        // Leap years repeat every 400 years, so the last four digits tell.
        var year = parts["year"].Success ? parts["year"].Value : "2000";
        var likeYear = 2000 + int.Parse(year.Substring(year.Length - 4), CultureInfo.InvariantCulture) % 400;
        return Part(parts, "day") <= DateTime.DaysInMonth(likeYear, (int)Part(parts, "month"));
    }
}
