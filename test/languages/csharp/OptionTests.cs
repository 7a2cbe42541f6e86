// The same schema in three more namespaces. See options.ts for the options of each.
using System;
using System.Collections.Generic;
using System.ComponentModel.DataAnnotations;
using System.IO;
using System.Runtime.Serialization.Json;
using System.Text;
using System.Xml.Serialization;
using NUnit.Framework;
using static Samples;
using Full = Acme.FullShop;

[TestFixture]
public class OptionTests
{
    [Test]
    public void StrictChecksBothWaysInChinese()
    {
        var error = Assert.Throws<ValidationException>(() => Full.Xml.Parse<Full.Order>(OrderOf("", "rank='10'")));
        Assert.AreEqual("Rank: 该值必须小于 10。 (10)", error.Message);
        Assert.Throws<ValidationException>(() => Full.Xml.Format(new Full.Order()));
    }

    [Test]
    public void TheInterfaceReachesValidator()
    {
        Full.Runtime.IValidatable order = new Full.Order { Name = "n", Price = 0.001m };
        var results = new List<ValidationResult>();
        Assert.IsFalse(Validator.TryValidateObject(order, new ValidationContext(order), results));
        Assert.AreEqual(order.Validate().Texts(), results.Texts());
    }

    [Test]
    public void JsonHasTheKeysOfDecodedData()
    {
        var order = Full.Xml.Parse<Full.Order>(OrderOf("<price>1.50</price><line><a unit='kg'>2</a></line>", "rank='3'"));
        var serializer = new DataContractJsonSerializer(typeof(Full.Order));
        var buffer = new MemoryStream();
        serializer.WriteObject(buffer, order);
        var json = Encoding.UTF8.GetString(buffer.ToArray());
        foreach (var part in new[] { "\"price\":\"1.50\"", "\"rank\":3", "\"$value\":2" }) StringAssert.Contains(part, json);
        var copy = (Full.Order)serializer.ReadObject(new MemoryStream(buffer.ToArray()));
        Assert.That(copy.Price == 1.5m && copy.Line[0].A.Unit == "kg");
    }

    [Test]
    public void MappedTypesAreReadWrittenAndChecked()
    {
        var order = Full.Xml.Parse<Full.Order>(OrderOf("<day>2024-02-29</day><sku>abc</sku><speed> -5 </speed>"));
        Assert.AreEqual(new DateTime(2024, 2, 29), order.Day.Value);
        Assert.AreEqual("ABC", order.Sku.Code);
        Assert.AreEqual(-5, order.Speed);
        order.Day = new DateTime(2025, 1, 2, 3, 4, 5);
        Assert.AreEqual("2025-01-02", order.DayText);
        order.Sku = Stock.Article.Parse("x");
        Assert.AreEqual("Sku", order.Validate()[0].Path);
    }

    [Test]
    public void UncheckedCodeSkipsWhatIsIgnored()
    {
        var order = Unchecked.Xml.Parse<Unchecked.Order>(OrderOf("<price>-1</price><line xsi:type='LongList'><b/><a>1</a><size>2</size></line>", "rank='1'"));
        var written = Unchecked.Xml.Format(order);
        Assert.That(order.Price == -1 && ((Unchecked.LongList)order.Line[0]).Size == 2);
        Assert.That(!written.Contains("rank") && !written.Contains(":b"), written);
        Assert.IsNull(typeof(Unchecked.Order).GetMethod("Validate"));
    }

    [Test]
    public void TypesAloneWorkWithXmlSerializer()
    {
        var order = (Bare.Order)new XmlSerializer(typeof(Bare.Order)).Deserialize(new StringReader(OrderOf("<price>2.5</price>")));
        Assert.AreEqual(2.5m, order.Price);
        Assert.IsNull(Type.GetType("Bare.Xml"));
    }
}
