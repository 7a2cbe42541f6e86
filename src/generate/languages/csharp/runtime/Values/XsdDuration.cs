using System;
using System.Xml;
using Internal;

/// <summary>An xs:duration. Months have no fixed length, so they are kept apart from the rest.</summary>
public struct XsdDuration
{
    /// <exception cref="ArgumentException">One part is negative and the other positive.</exception>
    public XsdDuration(int months, TimeSpan time)
    {
        if (Math.Sign(months) * Math.Sign(time.Ticks) < 0) throw new ArgumentException(string.Format(Messages.Type, Primitive.Duration), nameof(time));
        Months = months;
        Time = time;
    }

    /// <summary>The years and months.</summary>
    public int Months { get; }

    /// <summary>The days, hours, minutes and seconds.</summary>
    public TimeSpan Time { get; }

    public static implicit operator XsdDuration(TimeSpan value) => new XsdDuration(0, value);

    public static XsdDuration Parse(string text)
    {
        var parts = Calendar.Split(Primitive.Duration, text);
        var months = (int)(Calendar.Part(parts, "year") * 12 + Calendar.Part(parts, "month"));
        var time = TimeSpan.FromDays((double)Calendar.Part(parts, "day")) + Calendar.TimeOf(parts);
        return parts["minus"].Success ? new XsdDuration(-months, -time) : new XsdDuration(months, time);
    }

    public DateTime AddTo(DateTime moment) => moment.AddMonths(Months) + Time;

    public override string ToString()
    {
        if (Months == 0) return XmlConvert.ToString(Time);
        var years = Math.Abs(Months / 12);
        var months = Math.Abs(Months % 12);
        return (Months < 0 ? "-P" : "P")
            + (years > 0 ? $"{years}Y" : "")
            + (months > 0 ? $"{months}M" : "")
            + (Time == TimeSpan.Zero ? "" : XmlConvert.ToString(Time.Duration()).Substring(1));
    }
}
