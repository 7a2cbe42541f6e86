// The classes as a user meets them, with the default options.
using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Xml.Serialization;
using NUnit.Framework;
using Shop;
using Shop.Runtime;
using static Samples;

[TestFixture]
public class ValueTests
{
    private static Order Read(string children = "", string attributes = "") => Xml.Parse<Order>(OrderOf(children, attributes));

    [Test]
    public void NilAbsentAndEmptyDiffer()
    {
        var order = Read("<price xsi:nil='true'/><count unit='kg' xsi:nil='1'/><note/>");
        Assert.That(order.Price == null && order.PriceTextSpecified && !order.WeightSpecified);
        Assert.That(order.Count.IsNil && order.Count.Unit == "kg");
        Assert.AreEqual("ab", order.Note);
        Assert.IsEmpty(order.Validate());
        StringAssert.Contains("price xsi:nil=\"true\" /><shop:count unit=\"kg\" xsi:nil=\"true\" /><shop:note /></", Xml.Format(order));
        order.Weight = 3;
        StringAssert.Contains("weight>3<", Xml.Format(order));
    }

    [Test]
    public void DefaultsAreOfferedAndNotWritten()
    {
        var order = Read();
        Assert.AreEqual(State.New, order.State);
        Assert.AreEqual(new[] { "a", "b" }, order.Tags);
        Assert.IsNull(order.Rank);
        StringAssert.DoesNotContain("state", Xml.Format(order));
        order.State = State.PaidUp;
        StringAssert.Contains("state=\"paid up\"", Xml.Format(order));
    }

    [Test]
    public void ValuesAreNormalised()
    {
        var order = Read("<count> +7 </count>", "state=' paid  up ' rank='+3'");
        Assert.That(order.State == State.PaidUp && order.Rank == 3 && order.Count.Value == 7);
    }

    [Test]
    public void DecimalsKeepEveryDigit()
    {
        const string Long = "0.1234567890123456789012345678901234";
        var order = Read($"<rate>{Long}</rate><rate/>");
        Assert.AreEqual(new[] { 0.1234567890123456789012345679m, 1.0m }, order.Rate);
        order.Rate.Add(2.50m);
        Assert.AreEqual(new[] { Long, "", "2.50" }, Xml.Parse<Order>(Xml.Format(order)).RateText);
        Assert.That(order.Rate.Remove(1m) && order.Rate.IndexOf(2.5m) == 1);
    }

    [Test]
    public void TimesHaveAZoneOrNone()
    {
        var order = Read("<day>2024-02-29-05:30</day><sent>2024-12-31T24:00:00</sent><at>10:00:00.5Z</at><term>-P1Y2M3DT4H</term>");
        Assert.AreEqual(new XsdDate(new DateTime(2024, 2, 29), -new TimeSpan(5, 30, 0)), order.Day);
        Assert.AreEqual(new XsdDateTime(new DateTime(2025, 1, 1)), order.Sent);
        Assert.AreEqual(new XsdTime(new TimeSpan(0, 10, 0, 0, 500), TimeSpan.Zero), order.At);
        Assert.AreEqual(new XsdDuration(-14, -new TimeSpan(3, 4, 0, 0)), order.Term);
        Assert.AreEqual(new[] { "2024-02-29-05:30", "10:00:00.5Z", "-P1Y2M3DT4H" }, new object[] { order.Day, order.At, order.Term }.Texts());
        order.Sent = new DateTimeOffset(2020, 1, 2, 3, 4, 5, TimeSpan.FromHours(2));
        Assert.AreEqual("2020-01-02T03:04:05+02:00", order.SentText);
    }

    [Test]
    public void TheCultureDoesNotMatter()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.NumberFormat.NumberDecimalSeparator = ",";
        culture.NumberFormat.NegativeSign = "~";
        culture.DateTimeFormat.TimeSeparator = ".";
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture;
        try
        {
            var order = new Order { Name = "n", Price = 1.5m, Weight = -1, At = TimeSpan.FromHours(1) };
            Assert.IsEmpty(order.Validate());
            Assert.AreEqual("1.5 01:00:00", order.PriceText + " " + order.AtText);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Test]
    public void MixedContentKeepsItsOrder()
    {
        var written = Xml.Format(Read("<prose>a<em>b</em> <page>1</page><gap xsi:nil='true'/><x xmlns='urn:a'/>c</prose>"));
        var content = Xml.Parse<Order>(written).Prose.Content;
        Assert.AreEqual(new[] { "Text: a", "Em: b", "Text:  ", "Page: 1", "Gap: ", "Any: System.Xml.XmlElement", "Text: c" }, content.Texts());
        Assert.AreEqual(1, content[3].Value);
    }

    [Test]
    public void HugeNumbersAreInfiniteAndEmptyNamesTheirDefault()
    {
        var log = Xml.Parse<RootElement>("<probe_x0020_log xmlns='urn:shop'><level>-1e400</level><kind/></probe_x0020_log>");
        Assert.IsEmpty(Xml.Validate(log));
        StringAssert.IsMatch("probe_x0020_log .*level>-INF<.*:kind />", Xml.Format(log));
        Assert.AreEqual("http://www.w3.org/2001/XMLSchema:int", ((ProbeX0020Log)log.Value).Content[1].Value.ToString());
    }

    [Test]
    public void ListsAndPrefixesAreKept()
    {
        var order = Xml.Parse<Order>(Xml.Format(Read("<keys>0a FF</keys><kinds xmlns:k='urn:k' xmlns:shop='urn:other'>k:a shop:b</kinds>")));
        Assert.AreEqual(new[] { new byte[] { 10 }, new byte[] { 255 } }, order.Keys);
        Assert.AreEqual(new[] { "k:a", "q1:b" }, order.Kinds);
        CollectionAssert.IsSubsetOf(new[] { "urn:k:k", "urn:other:q1" }, order.Xmlns.ToArray().Texts());
        Assert.IsEmpty(order.Validate());
    }

    [Test]
    public void ANameMayComeTwice()
    {
        var order = Read("<line xsi:type='LongList' xmlns:a='urn:a' a:x='y'><a>1</a><a>2</a><size>3</size></line>");
        var line = (LongList)Xml.Parse<Order>(Xml.Format(order)).Line[0];
        Assert.That(line.A.Value == 1 && line.A2.Value == 2 && line.Size == 3);
        Assert.AreEqual(1, line.OtherAttributes.Count);
    }

    [Test]
    public void WildcardsShareAList()
    {
        var content = Read("<open><a>1</a><y xmlns='urn:b'/></open>").Open.Content;
        Assert.That(content[0] is Count && content[1] is System.Xml.XmlElement);
    }

    [Test]
    public void ASoapArrayIsAList()
    {
        List<int?> numbers = Read("<numbers><one xmlns=''>1</one><two xmlns='' xsi:nil='true'/></numbers>").Numbers;
        Assert.AreEqual(new int?[] { 1, null }, numbers);
        StringAssert.IsMatch(@"arrayType=""\w+:int\[2]""", Xml.Format(new Order { Name = "n", Numbers = new Numbers { 4, 5 } }));
        Assert.That(Xml.Parse<Order>(Xml.Format(Read("<numbers xsi:nil='true'/>"))).Numbers.IsNil);
    }

    [Test]
    public void ARootKeepsItsName()
    {
        var root = Xml.Parse<RootElement>("<spare xmlns='urn:shop'><b/></spare>");
        StringAssert.Contains("<shop:spare", Xml.Format(root));
        StringAssert.Contains("<shop:line", Xml.Format(root.Value));
    }

    [Test]
    public void XmlSerializerAloneWillDo()
    {
        var serializer = new XmlSerializer(typeof(Order));
        var children = "<price>1.50</price><line><b/></line><prose>a<em>b</em>c</prose><numbers><n xmlns=''>1</n></numbers><speedSpecified/>";
        var order = (Order)serializer.Deserialize(new StringReader(OrderOf(children, "rank='2'")));
        var written = new StringWriter();
        serializer.Serialize(written, order);
        Assert.AreEqual(Xml.Format(Read(children, "rank='2'")), Xml.Format(Xml.Parse<Order>(written.ToString())));
    }
}
