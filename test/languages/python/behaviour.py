"""Uses the packages made from order.xsd, one for each set of options."""

import datetime
import json
import unittest
import uuid
from decimal import Decimal

import bare
import plain
import shaped
import strict
import unchecked
from plain import xsd

ITEM = "<item><price>9.50</price></item>"


def order(content=ITEM, attributes=""):
    return f'<order xmlns="urn:shop" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" {attributes}>{content}</order>'


class Reading(unittest.TestCase):
    def test_absent_empty_and_nil_differ(self):
        notes = ["", "<note/>", '<note xsi:nil="true"/>']
        orders = [plain.from_xml(order(ITEM + note)).value for note in notes]
        self.assertEqual([it.note for it in orders], [None, xsd.Empty(), xsd.Nil()])
        self.assertEqual(orders[1].note_or_default, "none")
        self.assertEqual((orders[0].item[0].count, orders[0].item[0].count_or_default), (None, 1))

    def test_dates_keep_their_zone(self):
        placed = plain.from_xml(order(attributes='placed="2024-02-29-05:30"')).value.placed
        self.assertEqual(placed.to_date(), datetime.date(2024, 2, 29))
        self.assertEqual(placed.zone.utcoffset(None), -datetime.timedelta(hours=5, minutes=30))

    def test_bad_input_is_an_xml_error(self):
        cases = {
            "": "not well-formed",
            "<other/>": "other is not allowed",
            '<!DOCTYPE order [<!ENTITY a "b">]>' + order(): "entities are not supported",
            order(ITEM + "<next>" * 5000 + "</next>" * 5000): "200 deep",
            order("<item/>"): r"order.item\[0\].price: A value is required",
            order("<item><price>1e3</price></item>"): "not a valid Price",
            order(attributes='placed="2023-02-29"'): "not a valid date",
            order(attributes='stray="1"'): "stray is not allowed",
            b'<?xml version="1.0" encoding="unheard-of"?><a/>': "unknown encoding",
        }
        for xml, message in cases.items():
            with self.subTest(message), self.assertRaisesRegex(xsd.XmlError, message):
                plain.from_xml(xml)


class Writing(unittest.TestCase):
    def test_a_new_document(self):
        document = plain.OrderDocument(plain.Order(item=[plain.Item(price=Decimal("1E+2"))], card="<&\r"))
        xml = document.to_xml(indent="  ")
        self.assertRegex(xml, r"\n    <price>100</")
        self.assertEqual(plain.OrderDocument.from_xml(xml), document)

    def test_what_xml_cannot_hold_is_refused(self):
        with self.assertRaisesRegex(xsd.XmlError, r"order.card: .* U\+0000"):
            plain.OrderDocument(plain.Order(card="\0")).to_xml()
        cycle = xsd.AnyElement("a")
        cycle.content.append(cycle)
        with self.assertRaisesRegex(xsd.XmlError, "holds itself"):
            plain.OrderDocument(plain.Order(next=cycle)).to_xml()

    def test_every_violation_has_its_path_and_value(self):
        items = [plain.Item(price=Decimal(0)), plain.Item(price=1.5), plain.Item(price=1, currency="USD")]
        violations = plain.Order(item=items, card="1", cash=True).validate()
        self.assertEqual(
            [(it.path, it.value, it.message) for it in violations],
            [
                ("Order.item", 3, "The number of items must be at most 2."),
                ("Order", None, "Only one of these may be present: card, cash."),
                ("Order.item[0].price", 0, "The value must be greater than 0."),
                ("Order.item[1].price", 1.5, "The value is not a valid Price."),
                ("Order.item[2].currency", "USD", "The value must be EUR."),
            ],
        )


class Options(unittest.TestCase):
    def test_strict_in_chinese(self):
        with self.assertRaisesRegex(strict.xsd.ValidationError, "该值必须大于 0"):
            strict.from_xml(order("<item><price>0</price></item>"))
        with self.assertRaises(strict.xsd.ValidationError):
            strict.OrderDocument(strict.Order()).to_xml()

    def test_interface_and_json(self):
        value = strict.from_xml(order()).value
        self.assertIsInstance(value, strict.Validatable)
        self.assertEqual(json.dumps(value.to_jsonable()), '{"item": [{"price": "9.50"}]}')

    def test_what_is_left_out(self):
        self.assertFalse(hasattr(unchecked.from_xml(order()), "validate"))
        self.assertFalse(hasattr(bare.OrderDocument, "from_xml"))
        self.assertEqual(plain.Item.__doc__, "One line of an order.")
        self.assertNotIn("One line", unchecked.Item.__doc__)

    def test_mapped_types_and_ignored_names(self):
        key = uuid.UUID(int=1)
        content = '<item currency="EUR"><price>1</price></item><note>x</note>'
        document = shaped.from_xml(order(content, f'id="{key}" placed="2024-02-29"'))
        self.assertEqual((document.value.id, document.value.placed), (key, datetime.date(2024, 2, 29)))
        self.assertEqual(document.validate(), [])
        self.assertIn(f'id="{key}" placed="2024-02-29"><item><price>1</price></item></order>', document.to_xml())
