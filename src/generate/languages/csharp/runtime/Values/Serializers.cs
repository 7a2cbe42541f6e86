using System;
using System.Collections.Concurrent;
using System.Xml;
using System.Xml.Serialization;

/// <summary>A serializer for a given root is slow to make and is never unloaded, so each is made once.</summary>
internal static class Serializers
{
    private static readonly ConcurrentDictionary<Tuple<Type, XmlQualifiedName>, Lazy<XmlSerializer>> Cache =
        new ConcurrentDictionary<Tuple<Type, XmlQualifiedName>, Lazy<XmlSerializer>>();

    public static XmlSerializer For(Type type, XmlQualifiedName root) =>
        Cache.GetOrAdd(Tuple.Create(type, root), key => new Lazy<XmlSerializer>(() => Create(key.Item1, key.Item2))).Value;

    /// <summary>XmlSerializer escapes the name again.</summary>
    private static XmlSerializer Create(Type type, XmlQualifiedName root) =>
        new XmlSerializer(type, new XmlRootAttribute(XmlConvert.DecodeName(root.Name)) { Namespace = root.Namespace, IsNullable = false });
}
