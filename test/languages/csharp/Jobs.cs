// Runs the harness's jobs. Each unit has a namespace of its own, so its classes are found by reflection.
// With a second argument, a valid document must also satisfy the annotations, and an unaided XmlSerializer.
using System;
using System.Collections;
using System.Collections.Generic;
using System.ComponentModel.DataAnnotations;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Xml;

internal static class Jobs
{
    private static void Main(string[] args)
    {
        foreach (var job in File.ReadLines(args[0]).Select(line => line.Split('\t')))
        {
            string result;
            try
            {
                result = Run(job[0], job[1], job[2], job[3], args.Length > 1);
            }
            catch (TargetInvocationException error)
            {
                result = error.InnerException is XmlException ? "invalid\t" + error.InnerException.Message : "error\t" + error.GetBaseException();
            }
            catch (InvalidOperationException error)
            {
                result = "error\tXmlSerializer refuses it: " + error.GetBaseException().Message;
            }
            Console.WriteLine(result.Replace('\n', ' ').Replace('\r', ' '));
        }
    }

    private static string Run(string action, string unit, string input, string output, bool withStockTools)
    {
        var space = char.ToUpperInvariant(unit[0]) + unit.Substring(1);
        var xml = Type.GetType(space + ".XmlDocuments") ?? Type.GetType(space + ".Xml");
        var read = xml.GetMethod("Read", new[] { typeof(Stream) }).MakeGenericMethod(typeof(Shared.Runtime.RootElement));
        var root = read.Invoke(null, new object[] { new MemoryStream(File.ReadAllBytes(input)) });
        var violations = (IList)xml.GetMethod("Validate").Invoke(null, new[] { root });
        if (violations.Count > 0) return "invalid\t" + violations[0];
        if (action != "copy") return "ok";
        File.WriteAllText(output, (string)xml.GetMethod("Format", new[] { typeof(object) }).Invoke(null, new[] { root }));
        if (!withStockTools) return "ok";
        ReadWithXmlSerializer((Shared.Runtime.RootElement)root, output);
        var refusal = RefusalsIn(root).FirstOrDefault();
        return refusal == null ? "ok" : "error\tValidator refuses it: " + refusal;
    }

    private static void ReadWithXmlSerializer(Shared.Runtime.RootElement root, string path)
    {
        var hasOwnType = File.ReadLines(path).First().Split('>').Take(2).Any(tag => tag.Contains("xsi:type"));
        if (root.Value is XmlElement || hasOwnType) return;
        using (var reader = XmlReader.Create(path)) Shared.Runtime.Internal.Serializers.For(root.Value.GetType(), root.Name).Deserialize(reader);
    }

    /// <summary>Validator looks at one object, so this walks through all, as frameworks do.</summary>
    private static IEnumerable<string> RefusalsIn(object value)
    {
        if (value is IList items) return items.Cast<object>().SelectMany(RefusalsIn);
        if (value == null || value is ValueType || value.GetType().Assembly != typeof(Jobs).Assembly) return Array.Empty<string>();
        var results = new List<ValidationResult>();
        Validator.TryValidateObject(value, new ValidationContext(value), results, validateAllProperties: true);
        var holders = value.GetType().GetProperties().Where(it => MayHoldRecords(it.PropertyType));
        return results.Select(it => $"{value.GetType().Name}.{it.MemberNames.FirstOrDefault()}: {it}")
            .Concat(holders.SelectMany(it => RefusalsIn(it.GetValue(value))));
    }

    private static bool MayHoldRecords(Type type) => type.IsClass && !type.IsArray;
}
