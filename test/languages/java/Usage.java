import estate.common.Code;
import estate.common.Grade;
import estate.common.Use;
import estate.runtime.Violation;
import estate.v2.BuildingType;
import estate.v2.Xml;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBElement;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.xml.datatype.DatatypeFactory;

/** Uses the code for ../estate, and for the folders of faults/generated. */
public final class Usage {
    public static void main(String[] arguments) throws Exception {
        packagesShareTheirTypes();
        aTolerantReaderReportsAndKeeps();
        whatAFieldCannotHoldIsWrittenBack();
        objectsCompareByValue();
        valuesAreChecked();
        faultsInReading();
        faultsInWriting();
    }

    private static String building(String attributes, String content) {
        return "<building xmlns='urn:estate:v2' xmlns:c='urn:estate:common' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
                + " version='2' " + attributes + "><c:code>AB</c:code>" + content + "</building>";
    }

    private static BuildingType read(String content) {
        return Xml.parse(building("", content), BuildingType.class);
    }

    private static void packagesShareTheirTypes() throws Exception {
        String content = "<annex xsi:type='BuildingType' version='2'><c:code>C</c:code></annex><c:note>n</c:note>";
        BuildingType building = read(content);
        has("<annex xsi:type=\"BuildingType\" version=\"2\"><c:code>C</c:code></annex><c:note>n</c:note>", Xml.toXml(building));
        has("<b:building xmlns=\"urn:estate:common\"", Xml.toXml(building, Map.of("b", "urn:estate:v2", "", "urn:estate:common")));
        refuses("prefix 'a b'", () -> Xml.toXml(building, Map.of("a b", "urn:x")));
        estate.v1.BuildingType old = new estate.v1.BuildingType();
        old.setAnnex(read("<annex><c:code>D</c:code></annex>").getAnnex());
        has("<annex><c:code>D</c:code></annex>", estate.v1.Xml.toXml(old));
        Object stock = JAXBContext.newInstance("estate.v2:estate.common")
                .createUnmarshaller()
                .unmarshal(new StringReader(building("", content)));
        same(building, ((JAXBElement<?>) stock).getValue());
    }

    private static void aTolerantReaderReportsAndKeeps() {
        List<Violation> unknown = new ArrayList<>();
        BuildingType building = Xml.parse(building("use='barn' roof='flat'", "<pool><deep/></pool>"), BuildingType.class, unknown::add);
        same(3, unknown.size());
        same(Use.UNRECOGNIZED, building.getUse());
        has("use=\"barn\"", Xml.toXml(building));
        has("one of: home, shop. (barn)", building.validate());
        refuses("built is not allowed", () -> read("<floors>2</floors><built>2020-01-01</built>"));
        BuildingType fresh = read("");
        fresh.setUse(Use.UNRECOGNIZED);
        refuses("one of: home, shop", () -> Xml.toXml(fresh));
    }

    private static void whatAFieldCannotHoldIsWrittenBack() {
        String content = "<built>2020-01-02+01:00</built><seen>2020-01-02T03:04:00</seen><floors/>";
        BuildingType building = read(content);
        same(List.of(LocalDate.of(2020, 1, 2), OffsetDateTime.parse("2020-01-02T03:04Z"), 1),
                List.of(building.getBuilt(), building.getSeen(), building.getFloors()));
        has(content, Xml.toXml(building));
        building.setSeen(OffsetDateTime.parse("2021-01-02T03:04+02:00"));
        building.setFloors(2);
        has("<seen>2021-01-02T03:04:00+02:00</seen><floors>2</floors>", Xml.toXml(building));
        has("<floors xsi:type=\"xs:byte\">7<", Xml.toXml(read("<floors xmlns:s='http://www.w3.org/2001/XMLSchema' xsi:type='s:byte'>7</floors>")));
    }

    private static void objectsCompareByValue() {
        same(read("<plan>0a</plan>"), read("<plan>0A</plan>"));
        same(read("<plan>0a</plan>").hashCode(), read("<plan>0A</plan>").hashCode());
        same(false, read("<plan>0a</plan>").equals(read("<plan>0b</plan>")));
        same("BuildingType[code=AB, version=2, floors=3]", read("<floors>3</floors>").toString());
    }

    private static void valuesAreChecked() {
        same(List.of(-1, 404), List.of(Grade.VALUE_MINUS_1, Grade.VALUE_404));
        same("AB", Code.XSD_TYPE.normalize(" AB "));
        same(List.of(), Code.XSD_TYPE.violationsOf(" AB "));
        has("pattern", Code.XSD_TYPE.violationsOf("ab"));
        has("Reserved.", Code.XSD_TYPE.violationsOf(" XX "));
        BuildingType building = read("<annex use='shop'><c:code>AB</c:code></annex>");
        same("[annex: No shop has this code.]", building.validate().toString());
    }

    private static void faultsInReading() throws Exception {
        same(List.of(), hour.Xml.validate(hour.Xml.read(open("hour-valid"))));
        same(List.of(), latin.Xml.validate(latin.Xml.read(open("latin-valid"))));
        refuses("CreditNote", () -> root.Xml.read(open("root-invalid")));
        refuses("abstract", () -> nil.Xml.read(open("nil-invalid")));
        has("The element value is not allowed here.", pairs.Xml.validate(pairs.Xml.read(open("pairs-invalid"))));
        same(List.of(1, 2), newer.Xml.read(open("newer-invalid-newer"), newer.Site.class).getRoom());
        has("count=\"7\"", wild.Xml.toXml(wild.Xml.read(open("wild-valid"))));
        JAXBElement<?> machine = narrow.Xml.read(open("narrow-valid"));
        same(List.of(), narrow.Xml.validate(machine));
        has("<part size=\"3\"/>", narrow.Xml.toXml(machine));
    }

    private static void faultsInWriting() throws Exception {
        same("MW", units.Unit.MW.value());
        has("<bill version=\"1.0\"/>", filled.Xml.toXml(new filled.Bill()));
        has("<bill xmlns=\"urn:shop\"><id>", prefix.Xml.toXml(prefix.Xml.read(open("prefix-valid"))));
        date.Bill bill = new date.Bill();
        bill.setIssued(DatatypeFactory.newDefaultInstance().newXMLGregorianCalendar(new GregorianCalendar(2020, 0, 2, 3, 4)));
        same(true, date.Xml.toXml(bill).matches("(?s).*<issued>2020-01-02[-+Z].*"));
    }

    private static InputStream open(String name) throws Exception {
        return Files.newInputStream(Path.of("documents", name + ".xml"));
    }

    private static void same(Object expected, Object actual) {
        if (!expected.equals(actual)) {
            throw new AssertionError(actual + " is not " + expected);
        }
    }

    private static void has(String expected, Object actual) {
        if (!actual.toString().contains(expected)) {
            throw new AssertionError(actual + " lacks " + expected);
        }
    }

    private static void refuses(String reason, Callable<?> work) {
        try {
            throw new AssertionError("It was not refused: " + work.call());
        } catch (Exception fault) {
            has(reason, fault.getMessage());
        }
    }
}
