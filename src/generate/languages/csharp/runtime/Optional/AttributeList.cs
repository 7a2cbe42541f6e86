using System.Collections.ObjectModel;
using System.Xml;
using System.Xml.Schema;

/// <summary>The attributes that a wildcard admits.</summary>
public sealed class AttributeList : Collection<XmlAttribute>
{
    /// <summary>XmlSerializer offers xsi:type too, and would then write it twice.</summary>
    protected override void InsertItem(int index, XmlAttribute item)
    {
        if (item.NamespaceURI != XmlSchema.InstanceNamespace || item.LocalName != "type") base.InsertItem(index, item);
    }
}
