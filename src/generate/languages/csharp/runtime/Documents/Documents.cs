using System;
using System.Collections.Generic;
using System.IO;
using System.Text;
using System.Xml;

/// <summary>Reads and writes documents.</summary>
internal static class Documents
{
    private const int MaxEntityCharacters = 1000000;

    /// <summary>Internal entities are expanded, within a limit. Nothing external is opened.</summary>
    public static XmlReaderSettings ReaderSettings => new XmlReaderSettings
    {
        DtdProcessing = DtdProcessing.Parse,
        XmlResolver = null,
        MaxCharactersFromEntities = MaxEntityCharacters,
    };

    /// <summary>Carriage returns survive only as character references. An XmlElement repeats every prefix in scope.</summary>
    public static XmlWriterSettings WriterSettings => new XmlWriterSettings
    {
        Encoding = new UTF8Encoding(false),
        NewLineHandling = NewLineHandling.Entitize,
        NamespaceHandling = NamespaceHandling.OmitDuplicates,
    };

    /// <summary>With a listener, what the schema lacks is passed over and reported there.</summary>
    public static RootElement Read(Model model, XmlReader reader, Action<XmlException> onUnknown = null) =>
        new DocumentReader(model, reader, onUnknown).ReadRoot();

    /// <summary>What follows the root must be well-formed too.</summary>
    public static T ToEnd<T>(T root, XmlReader reader)
    {
        while (!reader.EOF) reader.Read();
        return root;
    }

    public static T Unwrap<T>(RootElement root)
    {
        if (typeof(T) == typeof(RootElement)) return (T)(object)root;
        return root.Value is T && !root.IsUndeclared ? (T)root.Value : throw new XmlException(string.Format(Messages.UnexpectedElement, root.Name.Name));
    }

    public static void Write(Model model, RootElement root, XmlWriter writer, IDictionary<string, string> prefixes)
    {
        var term = model.RootCalled(root.Name);
        if (term == null && !root.IsUndeclared) throw new ArgumentException(string.Format(Messages.UnexpectedElement, root.Name), nameof(root));
        if (term != null && term.Record == null)
        {
            ((XmlElement)root.Value).WriteTo(writer);
            return;
        }
        var tag = new DocumentWriter(model).TagOf(root.Name, root.Value, term?.Record);
        try
        {
            new TagWriter(model, writer).WriteRoot(tag, prefixes ?? new Dictionary<string, string>());
        }
        catch (ArgumentException error)
        {
            throw new InvalidOperationException(error.Message, error);
        }
    }

    /// <summary>The whole document, so that a failure leaves nothing half written.</summary>
    public static MemoryStream Buffer(Action<XmlWriter> write)
    {
        var buffer = new MemoryStream();
        using (var writer = XmlWriter.Create(buffer, WriterSettings)) write(writer);
        return buffer;
    }

    public static string Decode(MemoryStream buffer) => Encoding.UTF8.GetString(buffer.GetBuffer(), 0, (int)buffer.Length);
}
