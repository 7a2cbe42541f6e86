using System.Collections.Generic;
using System.Linq;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;
using Internal;

/// <summary>
/// A SOAP-encoded array. No attribute of XmlSerializer says that items may have any name, or that soapenc:arrayType
/// has their count, so it reads and writes itself. A nil item is null.
/// </summary>
public abstract class SoapArray<T> : List<T>, INillable, IXmlSerializable
{
    private static readonly bool HoldsRecords =
        typeof(T).IsDefined(typeof(XmlTypeAttribute), false) && !typeof(T).IsEnum || typeof(IXmlSerializable).IsAssignableFrom(typeof(T));

    private readonly XmlQualifiedName _itemName;
    private readonly XmlQualifiedName _itemType;
    private readonly string _itemRanks;
    private readonly Primitive _primitive;

    internal SoapArray(string itemName, string itemNamespace, string type, string typeNamespace, string ranks = "", Primitive primitive = Primitive.String)
    {
        _itemName = new XmlQualifiedName(itemName, itemNamespace);
        _itemType = new XmlQualifiedName(type, typeNamespace);
        _itemRanks = ranks;
        _primitive = primitive;
    }

    /// <inheritdoc/>
    public bool IsNil { get; set; }

    XmlSchema IXmlSerializable.GetSchema() => null;

    void IXmlSerializable.ReadXml(XmlReader reader)
    {
        IsNil = Dom.IsNil(reader);
        var isEmpty = reader.IsEmptyElement;
        reader.ReadStartElement();
        if (isEmpty) return;
        var document = new XmlDocument();
        while (reader.IsStartElement()) Add(ReadItem(Dom.ReadElement(reader, document)));
        reader.ReadEndElement();
    }

    void IXmlSerializable.WriteXml(XmlWriter writer)
    {
        if (IsNil) writer.WriteAttributeString("xsi", "nil", XmlSchema.InstanceNamespace, "true");
        if (IsNil && Count == 0) return;
        writer.WriteStartAttribute("soapenc", "arrayType", Dom.SoapEncodingNamespace);
        writer.WriteQualifiedName(_itemType.Name, _itemType.Namespace);
        writer.WriteString($"{_itemRanks}[{Count}]");
        writer.WriteEndAttribute();
        foreach (var item in this) WriteItem(writer, item);
    }

    private T ReadItem(XmlElement element)
    {
        if (element is T) return (T)(object)element;
        if (Dom.IsNil(element) && !typeof(INillable).IsAssignableFrom(typeof(T))) return default(T);
        if (!HoldsRecords) return XsdText.Parse<T>(element.InnerText, _primitive);

        var renamed = element.OwnerDocument.CreateElement(_itemName.Name, _itemName.Namespace);
        foreach (var attribute in element.Attributes.Cast<XmlAttribute>()) renamed.SetAttributeNode((XmlAttribute)attribute.Clone());
        while (element.HasChildNodes) renamed.AppendChild(element.FirstChild);
        return (T)Serializers.For(typeof(T), _itemName).Deserialize(new XmlNodeReader(renamed));
    }

    private void WriteItem(XmlWriter writer, object item)
    {
        if (item is XmlElement element)
        {
            element.WriteTo(writer);
        }
        else if (item != null && HoldsRecords)
        {
            var prefixes = new XmlSerializerNamespaces(new[] { new XmlQualifiedName("xsi", XmlSchema.InstanceNamespace) });
            Serializers.For(typeof(T), _itemName).Serialize(writer, item, prefixes);
        }
        else
        {
            writer.WriteStartElement(_itemName.Name, _itemName.Namespace);
            if (item == null) writer.WriteAttributeString("xsi", "nil", XmlSchema.InstanceNamespace, "true");
            else writer.WriteString(XsdText.Format(item, _primitive));
            writer.WriteEndElement();
        }
    }
}
