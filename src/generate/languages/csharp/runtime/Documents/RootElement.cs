using System.Xml;

/// <summary>The root of a document, for when its class does not tell which element it is.</summary>
public sealed class RootElement
{
    public RootElement(XmlQualifiedName name, object value)
    {
        Name = name;
        Value = value;
    }

    public XmlQualifiedName Name { get; }

    /// <summary>An object of the element's class, or an XmlElement if it has a simple type or none.</summary>
    public object Value { get; }

    /// <summary>Whether it was read by its xsi:type alone.</summary>
    internal bool IsUndeclared { get; set; }
}
