using System;
using System.Collections.Generic;
using System.Linq;
using System.Xml;

internal interface IChoice
{
    int Ordinal { get; }

    object Value { get; }
}

/// <summary>
/// XmlSerializer wants a choice as two arrays, and sets that of the values first. The names that it reads leave out
/// the text of mixed content, so text passes as XmlText, which no element's value is.
/// </summary>
internal static class Choices
{
    public static object[] ToValues<TName>(this IEnumerable<Choice<TName>> items) where TName : struct
    {
        var text = TextName<TName>.Value;
        var document = text == null ? null : new XmlDocument();
        return items?.Select(item => item.Name.Equals(text) ? document.CreateTextNode((string)item.Value) : item.Value).ToArray();
    }

    public static object[] ToValues<TName>(this Choice<TName> item) where TName : struct => item == null ? null : new[] { item.Value };

    public static TName[] ToNames<TName>(this IEnumerable<Choice<TName>> items) where TName : struct => items?.Select(item => item.Name).ToArray();

    public static TName[] ToNames<TName>(this Choice<TName> item) where TName : struct => item == null ? null : new[] { item.Name };

    public static List<Choice<TName>> ToChoices<TName>(this object[] values) where TName : struct =>
        (values ?? Array.Empty<object>()).Select(value => new Choice<TName>(default(TName), value)).ToList();

    public static Choice<TName> ToChoice<TName>(this object[] values) where TName : struct => values.ToChoices<TName>().FirstOrDefault();

    public static void SetNames<TName>(this List<Choice<TName>> items, TName[] names) where TName : struct
    {
        var next = 0;
        foreach (var item in items)
        {
            var text = item.Value as XmlText;
            item.Name = text == null ? names[next++] : TextName<TName>.Value.Value;
            item.Value = text?.Value ?? item.Value;
        }
    }

    public static void SetNames<TName>(this Choice<TName> item, TName[] names) where TName : struct
    {
        if (item != null) item.Name = names[0];
    }

    private static class TextName<TName> where TName : struct
    {
        public static readonly TName? Value = (TName?)EnumText.Of(typeof(TName)).Find("##text:");
    }
}
