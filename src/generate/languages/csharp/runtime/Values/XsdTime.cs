using System;
using Internal;

/// <summary>An xs:time, with or without a time zone.</summary>
public struct XsdTime
{
    public XsdTime(TimeSpan timeOfDay, TimeSpan? offset = null)
    {
        if (timeOfDay < TimeSpan.Zero || timeOfDay.Ticks > TimeSpan.TicksPerDay) throw new ArgumentOutOfRangeException(nameof(timeOfDay));
        TimeOfDay = TimeSpan.FromTicks(timeOfDay.Ticks % TimeSpan.TicksPerDay);
        Offset = offset;
    }

    /// <summary>Since midnight.</summary>
    public TimeSpan TimeOfDay { get; }

    /// <summary>From UTC, or null if there is no zone.</summary>
    public TimeSpan? Offset { get; }

    /// <summary>The time, with no zone.</summary>
    public static implicit operator XsdTime(TimeSpan value) => new XsdTime(value);

    public static XsdTime Parse(string text)
    {
        var parts = Calendar.Split(Primitive.Time, text);
        return new XsdTime(Calendar.TimeOf(parts), Calendar.OffsetOf(parts));
    }

    public override string ToString() => Calendar.Format(DateTime.MinValue + TimeOfDay, "HH:mm:ss.FFFFFFF", Offset);
}
