// Uses the code for ../estate, and for the folders of faults/generated.
using System;
using System.Collections.Generic;
using System.IO;
using System.Xml;
using Estate.Common;
using NUnit.Framework;
using AnyRoot = Shared.Runtime.RootElement;
using V2 = Estate.V2;

internal static class Usage
{
    private static void Main()
    {
        PackagesShareTheirTypes();
        ATolerantReaderReportsAndKeeps();
        ValuesAreChecked();
        Faults();
    }

    private static string Building(string attributes, string content) =>
        "<building xmlns='urn:estate:v2' xmlns:c='urn:estate:common' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
        + $" version='2' {attributes}><c:code>AB</c:code>{content}</building>";

    private static V2.BuildingType Read(string content) => V2.Xml.Parse<V2.BuildingType>(Building("", content));

    private static void PackagesShareTheirTypes()
    {
        var building = Read("<annex xsi:type='BuildingType' version='2'><c:code>C</c:code></annex><c:note>n</c:note>");
        Assert.IsEmpty(building.Validate());
        StringAssert.Contains("<annex xsi:type=\"BuildingType\" version=\"2\"><c:code>C</c:code></annex><c:note>n</c:note>", V2.Xml.Format(building));
        var prefixes = new Dictionary<string, string> { ["b"] = "urn:estate:v2", [""] = "urn:estate:common" };
        StringAssert.IsMatch("<b:building .*<code>AB", V2.Xml.Format(building, prefixes));
        var old = new Estate.V1.BuildingType { Annex = new BuildingType { Code = "D" } };
        StringAssert.Contains("<annex><c:code>D</c:code></annex>", Estate.V1.Xml.Format(old));
        StringAssert.Contains("<floors xsi:type=\"xs:byte\">7<", V2.Xml.Format(Read("<floors xmlns:s='http://www.w3.org/2001/XMLSchema' xsi:type='s:byte'>7</floors>")));
    }

    private static void ATolerantReaderReportsAndKeeps()
    {
        var unknown = new List<XmlException>();
        var building = V2.Xml.Parse<V2.BuildingType>(Building("use='barn' roof='flat'", "<pool><deep/></pool>"), unknown.Add);
        Assert.AreEqual(3, unknown.Count);
        Assert.AreEqual(Use.Unrecognized, building.Use);
        StringAssert.Contains("use=\"barn\"", V2.Xml.Format(building));
        StringAssert.Contains("one of: home, shop. (barn)", building.Validate()[0].ToString());
        Assert.Throws<XmlException>(() => Read("<floors>2</floors><built>2020-01-01</built>"));
        building.Use = Use.Unrecognized;
        Assert.Throws<InvalidOperationException>(() => V2.Xml.Format(building));
    }

    private static void ValuesAreChecked()
    {
        Assert.AreEqual(new[] { -1, 404 }, new[] { Grade.ValueMinus1, Grade.Value404 });
        Assert.AreEqual("AB", XmlValues.Code.Normalize(" AB "));
        Assert.IsEmpty(XmlValues.Code.Validate(" AB "));
        StringAssert.Contains("pattern", XmlValues.Code.Validate("ab")[0].ErrorMessage);
        Assert.AreEqual("Reserved.", XmlValues.Codes.Validate("AB XX")[0].ErrorMessage);
        Assert.AreEqual("Annex: No shop has this code.", Read("<annex use='shop'><c:code>AB</c:code></annex>").Validate()[0].ToString());
    }

    private static void Faults()
    {
        Assert.IsEmpty(Hour.Xml.Validate(Hour.Xml.Read<AnyRoot>(Open("hour-valid"))));
        Assert.IsEmpty(Latin.Xml.Validate(Latin.Xml.Read<AnyRoot>(Open("latin-valid"))));
        Assert.Throws<XmlException>(() => Root.Xml.Read<AnyRoot>(Open("root-invalid")));
        StringAssert.Contains("abstract", Assert.Throws<XmlException>(() => Nil.Xml.Read<AnyRoot>(Open("nil-invalid"))).Message);
        StringAssert.Contains("value is not allowed", Pairs.Xml.Validate(Pairs.Xml.Read<AnyRoot>(Open("pairs-invalid")))[0].ErrorMessage);
        Assert.AreEqual(new[] { 1, 2 }, Newer.Xml.Read<Newer.Site>(Open("newer-invalid-newer")).Room);
        StringAssert.Contains("count=\"7\"", Wild.Xml.Format(Wild.Xml.Read<AnyRoot>(Open("wild-valid"))));
        var machine = Narrow.Xml.Read<Narrow.Machine>(Open("narrow-valid"));
        Assert.IsEmpty(machine.Validate());
        StringAssert.Contains("<part size=\"3\" />", Narrow.Xml.Format(machine));
        Assert.AreEqual(Units.Unit.MW, Units.Unit.MW2);
        Assert.AreEqual("MW", Shared.Runtime.Internal.XsdText.Format(Units.Unit.MW));
        StringAssert.Contains("<bill version=\"1.0\" />", Filled.Xml.Format(new Filled.Bill { Version = null }));
        StringAssert.Contains("<bill xmlns=\"urn:shop\"><id>", Prefix.Xml.Format(new Prefix.Bill { Id = "1" }));
    }

    private static Stream Open(string name) => File.OpenRead($"documents/{name}.xml");
}

namespace Own
{
    /// <summary>A user's own checks.</summary>
    internal static class Checks
    {
        public static string Code(string code) => code == "XX" ? "Reserved." : null;

        public static string Building(BuildingType building) => building.Use == Use.Shop && building.Code == "AB" ? "No shop has this code." : null;
    }
}
