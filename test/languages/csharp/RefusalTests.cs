// What reading refuses, and what validation reports.
using System;
using System.Collections.Generic;
using System.ComponentModel.DataAnnotations;
using System.IO;
using System.Linq;
using System.Xml;
using NUnit.Framework;
using Shop;
using Shop.Runtime;
using static Samples;

[TestFixture]
public class RefusalTests
{
    private static string Refusal(string document) => Assert.Throws<XmlException>(() => Xml.Parse<Order>(document)).Message;

    [TestCase("<stray/>", "/order: The element stray is not allowed here. Line 1")]
    [TestCase("<day>2020-01-01</day><note/>", "The element note is not allowed")]
    [TestCase("<note/><note/>", "The element note is not allowed")]
    [TestCase("text", "Text is not allowed")]
    [TestCase("<note><b/></note>", "/order/note: The element b is not allowed")]
    [TestCase("<note x='1'/>", "The attribute x is not allowed")]
    [TestCase("<note xsi:nil='true'/>", "may not be nil")]
    [TestCase("<weight xsi:nil='true'>1</weight>", "Text is not allowed")]
    [TestCase("<weight>2147483648</weight>", "not a valid int. (2147483648)")]
    [TestCase("<day>2023-02-29</day>", "not a valid date")]
    [TestCase("<kinds>none:a</kinds>", "not a valid QName")]
    [TestCase("<line xsi:type='Count'/>", "The type Count may not be used")]
    [TestCase("<line xsi:type='LongList'><b/><a>1</a></line>", "is required: size")]
    [TestCase("<numbers href='#1'/>", "The attribute href is not allowed")]
    public void ReadingRefuses(string children, string message) => StringAssert.Contains(message, Refusal(OrderOf(children)));

    [Test]
    public void ReadingRefusesOtherDocuments()
    {
        StringAssert.Contains("must be one of: new, paid up", Refusal(OrderOf("", "state='old'")));
        StringAssert.Contains("line is not allowed", Refusal("<line xmlns='urn:shop'/>"));
        StringAssert.Contains("multiple root", Refusal(OrderOf() + " <order/>"));
    }

    [Test]
    public void DepthIsLimited()
    {
        var deep = string.Concat(Enumerable.Repeat("<order>", 50_000)) + string.Concat(Enumerable.Repeat("</order>", 50_000));
        StringAssert.Contains("more than 256 deep", Refusal(OrderOf(deep)));
        var order = new Order { Name = "n" };
        order.OrderValue = order;
        Assert.Throws<InvalidOperationException>(() => order.Validate());
    }

    [Test]
    public void EntitiesAreInternalAndLimited()
    {
        var file = Path.GetTempFileName();
        File.WriteAllText(file, "secret");
        var doctype = $"<!DOCTYPE order [<!ENTITY in 'ab'><!ENTITY out SYSTEM '{new Uri(file)}'>]>";
        var note = Xml.Parse<Order>(doctype + OrderOf("<note>&in;&out;</note>")).Note;
        File.Delete(file);
        Assert.AreEqual("ab", note);
        var entities = Enumerable.Range(1, 9).Select(n => $"<!ENTITY e{n} '{string.Concat(Enumerable.Repeat($"&e{n - 1};", 10))}'>");
        var bomb = $"<!DOCTYPE order [<!ENTITY e0 '{new string('a', 1000)}'>{string.Concat(entities)}]>";
        StringAssert.Contains("MaxCharactersFromEntities", Refusal(bomb + OrderOf("<note>&e9;</note>")));
    }

    [Test]
    public void AFailedWriteLeavesNothing()
    {
        var output = new MemoryStream();
        Assert.Throws<InvalidOperationException>(() => Xml.Write(new Order { Name = "n", Note = "\0" }, output));
        Assert.AreEqual(0, output.Length);
    }

    [Test]
    public void ViolationsHaveAPathAValueAndAMessage()
    {
        var order = new Order { Version = 2, Price = 123.45m, Note = "ab\n", Prose = new Prose() };
        order.Line.AddRange(new[] { new Shop.List(), new Shop.List { A = new Count(), B = "abc" }, null });
        order.Prose.Content.Add(new Choice<ProseItem>(ProseItem.Em, "abc"));
        var expected = new[]
        {
            "Version: The value must be 1. (2)",
            "Name: A value is required.",
            "Price: The value must have at most 4 digits. (123.45)",
            "Note: The value must match the pattern (ab|c|$)+. (ab\n)",
            "Line[0]: One of these is required: A, B.",
            "Line[1].B: The length must be at most 2. (abc)",
            "Line[1]: Only one of these may be present: A, B.",
            "Line[2]: The element may not be nil.",
            "Line: The number of items must be at most 2.",
            "Prose.Content[0]: The length must be at most 2. (abc)",
        };
        Assert.AreEqual(expected, order.Validate().Texts());
    }

    [Test]
    public void AnnotationsAgree()
    {
        var valid = new Order { Name = "😀😀", Note = "c$", Rank = 9 };
        Assert.IsEmpty(valid.Validate());
        Assert.IsEmpty(FaultyMembers(valid));
        var invalid = new Order { Name = "abc", Note = "ab\n", Rank = 10, Price = -1, Line = { null, null, null } };
        CollectionAssert.AreEquivalent(new[] { "Name", "Note", "Rank", "Price", "Line" }, FaultyMembers(invalid));
        Assert.AreEqual(new[] { "Name" }, FaultyMembers(new Order()));
    }

    private static string[] FaultyMembers(Order order)
    {
        var results = new List<ValidationResult>();
        Validator.TryValidateObject(order, new ValidationContext(order), results, validateAllProperties: true);
        return results.SelectMany(result => result.MemberNames).ToArray();
    }
}
