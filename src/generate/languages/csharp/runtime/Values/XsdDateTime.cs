using System;
using Internal;

/// <summary>An xs:dateTime: what a clock shows, with or without a time zone.</summary>
public struct XsdDateTime
{
    public XsdDateTime(DateTime dateTime, TimeSpan? offset = null)
    {
        DateTime = DateTime.SpecifyKind(dateTime, DateTimeKind.Unspecified);
        Offset = offset;
    }

    /// <summary>The date and time as written.</summary>
    public DateTime DateTime { get; }

    /// <summary>From UTC, or null if there is no zone.</summary>
    public TimeSpan? Offset { get; }

    /// <summary>A DateTime of an unspecified kind has no zone.</summary>
    public static implicit operator XsdDateTime(DateTime value) =>
        value.Kind == DateTimeKind.Unspecified ? new XsdDateTime(value) : (XsdDateTime)new DateTimeOffset(value);

    public static implicit operator XsdDateTime(DateTimeOffset value) => new XsdDateTime(value.DateTime, value.Offset);

    public static XsdDateTime Parse(string text)
    {
        var parts = Calendar.Split(Primitive.DateTime, text);
        return new XsdDateTime(Calendar.DateOf(parts) + Calendar.TimeOf(parts), Calendar.OffsetOf(parts));
    }

    /// <summary>The instant, with the given offset if there is no zone.</summary>
    public DateTimeOffset ToDateTimeOffset(TimeSpan defaultOffset) => new DateTimeOffset(DateTime, Offset ?? defaultOffset);

    public override string ToString() => Calendar.Format(DateTime, "yyyy-MM-ddTHH:mm:ss.FFFFFFF", Offset);
}
