using System;
using System.Collections.Concurrent;
using System.Collections.Generic;
using System.Reflection;
using System.Xml.Serialization;

/// <summary>The members of an enum and their texts, as XmlEnum gives them.</summary>
internal sealed class EnumText
{
    /// <summary>The text of the member that tolerant code has for values that the schema lacks.</summary>
    public const string Unrecognized = "##unrecognized:";

    private static readonly ConcurrentDictionary<Type, EnumText> Cache = new ConcurrentDictionary<Type, EnumText>();

    private readonly Type _type;
    private readonly Dictionary<string, object> _members = new Dictionary<string, object>();
    private readonly Dictionary<object, string> _texts = new Dictionary<object, string>();

    private EnumText(Type type)
    {
        _type = type;
        foreach (var field in type.GetFields(BindingFlags.Public | BindingFlags.Static))
        {
            // That is a second name for another member.
            if (field.IsDefined(typeof(XmlIgnoreAttribute))) continue;
            var text = field.GetCustomAttribute<XmlEnumAttribute>()?.Name ?? field.Name;
            _members[text] = field.GetValue(null);
            _texts[field.GetValue(null)] = text;
        }
    }

    public static EnumText Of(Type type) => Cache.GetOrAdd(type, it => new EnumText(it));

    /// <summary>Null if no member has this text.</summary>
    public object Find(string text) => _members.TryGetValue(text, out var member) ? member : null;

    public object Parse(string text) =>
        Find(text) ?? Find(string.Join(" ", XsdText.Words(text))) ?? Find(Unrecognized) ?? throw new FormatException(string.Format(Messages.Type, _type.Name));

    public string Format(Enum member) => _texts.TryGetValue(member, out var text) ? text : member.ToString();
}
