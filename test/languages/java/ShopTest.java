package com.example.shop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.example.shop.runtime.Documents;
import com.example.shop.runtime.Validatable;
import com.example.shop.runtime.Violation;
import com.example.shop.runtime.XmlException;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBElement;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

/** Uses the code for shop.xsd, generated with every option on. */
class ShopTest {
    private static final Validator HIBERNATE = Validation.buildDefaultValidatorFactory().getValidator();
    private static final String NAME = "<name>ab</name>";

    private static String order(String content) {
        return "<order xmlns='urn:shop' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>" + content + "</order>";
    }

    private static Order read(String content) {
        return XmlDocuments.parse(order(content), Order.class);
    }

    private static Order readUnchecked(String content) throws Exception {
        return (Order) Documents.read(new InputSource(new StringReader(order(content)))).getValue();
    }

    private static String refusalOf(String xml) {
        return assertThrows(XmlException.class, () -> XmlDocuments.parse(xml)).getMessage();
    }

    private static void assertHas(String expected, String text) {
        assertTrue(text.contains(expected), text);
    }

    private static List<String> hibernatePaths(Object value) {
        return HIBERNATE.validate(value).stream().map(it -> it.getPropertyPath().toString()).sorted().toList();
    }

    @Test
    void lengthsCountCodePointsAndDigitsIgnoreTrailingZeros() {
        Validatable order = read("<name>😀😀</name><price>12.5000</price>");
        assertEquals(List.of(), order.validate());
        assertEquals(List.of(), hibernatePaths(order));
    }

    @Test
    void anEmptyNameIsItsDefault() {
        assertEquals("{http://www.w3.org/2001/XMLSchema}int", kinds.Xml.parse("<kind/>").getValue().toString());
    }

    @Test
    void aFullListLeavesItsNameToTheWildcard() {
        Pair pair = read(NAME + "<pair><half>1</half><half>2</half><half>x</half></pair>").getPair();
        assertEquals(List.of(1, 2), pair.getHalf());
        assertEquals("x", pair.getAny().getTextContent());
    }

    @Test
    void violationsGiveThePathTheValueAndAMessage() throws Exception {
        Order order = readUnchecked("<name>abc</name><price>1.234</price>");
        assertEquals(
                List.of(
                        new Violation("name", "abc", "长度不得大于 2。"),
                        new Violation("price", new BigDecimal("1.234"), "该值最多只能有 2 位小数。")),
                order.validate());
        assertEquals(List.of("name"), hibernatePaths(order));
    }

    @Test
    void hibernateReachesWrappedValues() {
        Order order = read(NAME);
        order.setCount(new ObjectFactory().createOrderCount(new Count()));
        assertEquals(List.of("wrapped[0].value"), hibernatePaths(order));
        assertEquals("count.value", order.validate().get(0).path());
    }

    @Test
    void occurrencesAndFixedValuesAreChecked() {
        assertHas("order.name: 必须提供值", refusalOf(order("")));
        assertHas("order.line: 项数不得多于 2", refusalOf(order(NAME + "<line><b/></line>".repeat(3))));
        assertHas("order.version", refusalOf(order(NAME).replaceFirst(">", " version='2'>")));
    }

    @Test
    void absentAndEmptyStaySoAndReadAsTheirDefaults() {
        Order order = read(NAME + "<note/>");
        assertEquals(
                List.of(State.NEW, (byte) 3, 2020, LocalDate.of(2030, 1, 1), List.of("a", "b"), "ab"),
                List.of(
                        order.getState(),
                        order.getRank(),
                        order.getSince().getYear(),
                        order.getUntil(),
                        order.getTags(),
                        order.getNote()));
        assertHas("\"><name>ab</name><note/></order>", XmlDocuments.toXml(order));
        assertFalse(XmlDocuments.toXml(order).contains("state"));
    }

    @Test
    void nilKeepsItsAttributes() {
        Order order = read(NAME + "<price xsi:nil='true'/><count xsi:nil='true' unit='kg'/>");
        assertTrue(order.getPrice().isNil() && order.getCount().isNil());
        assertNull(order.getCount().getValue().getValue());
        Order copy = XmlDocuments.parse(XmlDocuments.toXml(order), Order.class);
        assertTrue(copy.getCount().isNil());
        assertEquals("kg", copy.getCount().getValue().getUnit());
    }

    @Test
    void awkwardContentIsWrittenBack() {
        String content = "<prose> a </prose><keys>0A 0B</keys><keys/><open><a>1</a><a> <a/> x</a></open>";
        String written = XmlDocuments.toXml(read(NAME + content));
        assertHas(content, written.replaceAll(" xmlns[^=]*=\"[^\"]*\"", ""));
        Order order = read(NAME + "<line xsi:type='LongList'><a>1</a><a>2</a></line>");
        assertHas("<a>1</a><a>2</a></line>", XmlDocuments.toXml(order));
    }

    @Test
    void untypedContentMayRebindTheMarshallersPrefix() {
        Order order = read(NAME + "<s:free xmlns:s='urn:shop' xmlns='urn:other'><inner/></s:free>");
        Element free = (Element) XmlDocuments.parse(XmlDocuments.toXml(order), Order.class).getFree();
        assertEquals("urn:shop", free.getNamespaceURI());
        assertEquals("urn:other", free.getFirstChild().getNamespaceURI());
    }

    @Test
    void eachTypeHasItsOwnAttributeWildcard() {
        String rest = " xmlns:b='urn:b' b:x='1'><a>1</a><a>2</a></line>";
        assertEquals(1, read(NAME + "<line xsi:type='LongList'" + rest).getLine().get(0).getOtherAttributes().size());
        assertHas("{urn:b}x", refusalOf(order(NAME + "<line" + rest)));
    }

    @Test
    void largeTypesFitInClassFiles() {
        Order order = read(NAME + "<large>value-2499</large><huge>value-11999</huge><word>aé</word>");
        assertEquals(Large.VALUE_2499, order.getLarge());
        assertHas("order.huge", refusalOf(order(NAME + "<huge>value-12000</huge>")));
        assertHas("order.word", refusalOf(order(NAME + "<word>a-</word>")));
        assertEquals(List.of(), read(NAME + "<note>" + "abc".repeat(100_000) + "</note>").validate());
    }

    @Test
    void whatTheUnmarshallerWouldDropIsRefused() {
        assertHas("/order [1:", refusalOf(order(NAME + NAME)));
        assertHas("(stray)", refusalOf(order(NAME + "stray")));
        assertHas("stray", refusalOf(order("<name stray='1'/>")));
        assertHas("(4294967297)", refusalOf(order(NAME + "<count>4294967297</count>")));
        assertHas("(1e2)", refusalOf(order(NAME + "<price>1e2</price>")));
        assertHas("/order/@state", refusalOf(order(NAME).replaceFirst(">", " state='lost'>")));
        assertHas("/order/day", refusalOf(order(NAME + "<day>2020-01-01Z</day>")));
    }

    @Test
    void badInputGetsAClearError(@TempDir Path folder) throws Exception {
        assertHas("[1:", refusalOf("<order"));
        assertHas("256", refusalOf(order(NAME + (("<order>" + NAME).repeat(5000)))));
        Path other = Files.writeString(folder.resolve("other.txt"), "ab");
        String doctype = "<!DOCTYPE order [<!ENTITY outside SYSTEM '" + other.toUri() + "'>]>";
        assertHas("outside", refusalOf(doctype + order("<name>&outside;</name>")));
        String deepest = (NAME + "<order>").repeat(254) + NAME + "</order>".repeat(254);
        assertHas(NAME, XmlDocuments.toXml(read(deepest)));
    }

    @Test
    void aFailedWriteWritesNothing() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Order order = new Order();
        assertThrows(XmlException.class, () -> XmlDocuments.write(order, out));
        order.setName("\0");
        assertHas("U+0000", assertThrows(XmlException.class, () -> XmlDocuments.write(order, out)).getMessage());
        order.setOrder(order);
        assertHas("256", assertThrows(XmlException.class, () -> XmlDocuments.write(order, out)).getMessage());
        assertEquals(0, out.size());
    }

    @Test
    void uncheckedCodeSkipsWhatIsIgnored() {
        String content = "<name>too long</name><open xmlns:x='urn:x'><a>1</a><x:b>2</x:b></open><word>-</word>";
        String written = unchecked.XmlDocuments.toXml(unchecked.XmlDocuments.parse(order(content).replaceFirst(">", " rank='1'>")));
        assertHas("><name>too long</name><word>-</word></order>", written);
        assertFalse(written.contains("rank"));
    }

    @Test
    void typesAloneBindWithStockJaxb() throws Exception {
        JAXBContext context = JAXBContext.newInstance(bare.ObjectFactory.class);
        JAXBElement<?> root = (JAXBElement<?>) context.createUnmarshaller().unmarshal(new StringReader(order(NAME)));
        assertEquals("ab", ((bare.Order) root.getValue()).getName());
    }

    @Test
    void theClassesWorkWithStockJaxbAndJackson() throws Exception {
        JAXBContext context = JAXBContext.newInstance(ObjectFactory.class);
        String content = NAME + "<price>1.50</price><day>2020-01-02</day>";
        JAXBElement<?> root = (JAXBElement<?>) context.createUnmarshaller().unmarshal(new StringReader(order(content)));
        StringWriter written = new StringWriter();
        context.createMarshaller().marshal(root, written);
        assertHas(content, written.toString());

        Order order = read(NAME);
        order.setState(State.PAID);
        String json = new ObjectMapper().writeValueAsString(order);
        assertEquals("{\"state\":\"paid\",\"name\":\"ab\",\"line\":[],\"keys\":[]}", json);
        assertEquals(State.PAID, new ObjectMapper().readValue(json, Order.class).getState());
    }
}
