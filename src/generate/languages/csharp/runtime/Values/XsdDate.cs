using System;
using Internal;

/// <summary>An xs:date, with or without a time zone.</summary>
public struct XsdDate
{
    public XsdDate(DateTime date, TimeSpan? offset = null)
    {
        Date = DateTime.SpecifyKind(date.Date, DateTimeKind.Unspecified);
        Offset = offset;
    }

    public DateTime Date { get; }

    /// <summary>From UTC, or null if there is no zone.</summary>
    public TimeSpan? Offset { get; }

    /// <summary>The day, with no zone.</summary>
    public static implicit operator XsdDate(DateTime value) => new XsdDate(value);

    public static XsdDate Parse(string text)
    {
        var parts = Calendar.Split(Primitive.Date, text);
        return new XsdDate(Calendar.DateOf(parts), Calendar.OffsetOf(parts));
    }

    public override string ToString() => Calendar.Format(Date, "yyyy-MM-dd", Offset);
}
