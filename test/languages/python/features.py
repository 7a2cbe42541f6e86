"""Uses the packages of `features/index.ts`, as a program would."""

import copy
import datetime as dt
import io
import tempfile
import unittest
from decimal import Decimal
from pathlib import Path

import lenient
import meter
import modern
from acme import common, invoice, order
from geo import city, v1, v2
from meter import Meter, MeterDocument, xsd

XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'


def check_serial(text):
    return None if text.startswith("S") else "It must start with S."


def check_span(span):
    if span.from_ > span.to:
        raise ValueError("It ends before it starts.")


def document(children="", attributes=""):
    return f'<meter xmlns="urn:meter" version="2.1"{attributes}>{children}</meter>'


def faults(xml):
    return [f"{it.path}: {it.message}" for it in meter.from_xml(xml).validate()]


def written(root, **options):
    return root.to_xml(**options).partition("\n")[2]


class Data(unittest.TestCase):
    def test_a_declared_attribute_wins_over_an_inherited_wildcard(self):
        read = meter.from_xml(document(attributes=' count="7" other="x"')).value
        self.assertEqual((read.count, read.other_attributes), (7, {"other": "x"}))

    def test_constants(self):
        self.assertEqual(meter.Unit.MW, "MW")
        self.assertEqual(f"{meter.Unit('mW')}", "mW")
        self.assertEqual((meter.PHASE_MINUS_1, meter.PHASE_3), (-1, 3))

    def test_a_new_document_has_its_fixed_attribute_and_the_default_namespace(self):
        root = MeterDocument(Meter(level=1))
        self.assertEqual(written(root), document("<level>1</level>"))
        self.assertEqual(
            written(root, prefixes={"p": "urn:meter"}),
            '<p:meter xmlns:p="urn:meter" version="2.1"><p:level>1</p:level></p:meter>',
        )

    def test_the_whole_content_model_is_checked(self):
        self.assertEqual(faults(document("<key/><value/>")), [])
        self.assertRegex(faults(document("<value/><key/>"))[0], "value is not allowed")
        self.assertRegex(faults(document("<key/><value/><key/>"))[0], "required: value")

    def test_a_nil_element_may_not_have_an_abstract_type(self):
        self.assertRegex(faults(document(f'<part {XSI} xsi:nil="1"/>'))[0], "abstract")

    def test_encodings_paths_and_files(self):
        for encoding in ("GBK", "Shift_JIS", "UTF-16", "UTF-32"):
            text = f'<?xml version="1.0" encoding="{encoding}"?>' + document(attributes=' note="中文"')
            self.assertEqual(meter.from_xml(io.BytesIO(text.encode(encoding))).value.note, "中文")
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "a.xml")
            path.write_text(document(attributes=' count="2"'))
            self.assertEqual(MeterDocument.from_xml(path).value.count, 2)
            self.assertRaisesRegex(xsd.XmlError, "pass Path", meter.from_xml, str(path))

    def test_dates_are_values(self):
        instant = dt.datetime(2026, 1, 2, 10, tzinfo=dt.timezone.utc)
        same = {xsd.DateTime("2026-01-02T10:00:00Z"), xsd.DateTime("2026-01-02T11:00:00+01:00"), instant}
        self.assertEqual(len(same), 1)
        self.assertLess(xsd.Date("2025-12-31"), xsd.Date("2026-01-02"))
        self.assertGreater(dt.date(2026, 1, 3), xsd.Date("2026-01-02"))
        self.assertEqual(xsd.Date("-0044-03-15").year, -44)
        self.assertIn("<read>2026-01-02</read>", written(MeterDocument(Meter(read=instant.date()))))
        self.assertRaises(xsd.XmlError, MeterDocument(Meter(read=instant)).to_xml)


class Options(unittest.TestCase):
    def test_tolerant(self):
        newer = document('<fresh><unit/></fresh><unit>GW</unit><span from="1" to="2" step="1"/>')
        self.assertRaises(xsd.XmlError, meter.from_xml, newer)
        unknown = []
        root = lenient.from_xml(newer, on_unknown=unknown.append)
        self.assertEqual([it.path for it in unknown], ["meter", "meter.unit", "meter.span"])
        unit = copy.deepcopy(root.value).unit
        self.assertEqual((type(unit), unit.value, unit.is_listed), (lenient.Unit, "GW", False))
        self.assertEqual(written(root), document('<unit>GW</unit><span from="1" to="2"/>'))
        self.assertEqual([it.path for it in root.validate()], ["meter.unit"])
        self.assertRaises(lenient.xsd.XmlError, lenient.from_xml, document("<level/><unit>MW</unit>"))

    def test_checks(self):
        self.assertEqual(faults(document('<serial> S1 </serial><span from="1" to="2"/>')), [])
        self.assertEqual(
            faults(document('<serial>T1</serial><span from="3" to="2"/>')),
            ["meter.serial: It must start with S.", "meter.span: It ends before it starts."],
        )

    def test_a_single_value(self):
        self.assertEqual(meter.normalize_value("Serial", " S  1 "), "S 1")
        self.assertRaisesRegex(xsd.ValidationError, "at most 5", meter.normalize_value, "Serial", "S12345")

    def test_two_schemas_share_a_package(self):
        address = common.Address(city="Bonn", country=common.Country.DE)
        xml = order.OrderDocument(order.Order(code="1", to=address)).to_xml()
        read = order.OrderDocument.from_xml(xml).value
        self.assertEqual(read.market_or_default, common.Country.FR)
        bill = invoice.InvoiceDocument(invoice.Invoice(total=Decimal(5), to=read.to))
        self.assertEqual(bill.validate(), [])
        read.to.city = "bonn"
        self.assertEqual([it.path for it in bill.validate()], ["invoice.to.city"])

    def test_namespaces_that_need_each_other_keep_their_names(self):
        old, new = v1.BuildingType(roof=v1.ROOF_1), v2.BuildingType(roof=v2.Roof.FLAT)
        root = city.CityDocument(city.City(feature=[city.FeatureGroupBuilding(old)], landmark=new))
        self.assertIn('xsi:type="b2:BuildingType"', root.to_xml())
        self.assertEqual(city.CityDocument.from_xml(root.to_xml()), root)

    def test_xsd_1_1(self):
        xml = Path("modern.xml").read_text()
        root = modern.from_xml(xml)
        self.assertEqual((root.validate(), root.value.bag.a), ([], [1, 2]))
        self.assertEqual(modern.from_xml(root.to_xml()), root)
        for good, bad in (("00Z", "00"), ("P1Y", "P1D"), ("<a>2</a>", ""), ("</log>", "<never/></log>")):
            self.assertEqual(len(modern.from_xml(xml.replace(good, bad)).validate()), 1, bad)
