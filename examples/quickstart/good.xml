<?xml version="1.0" encoding="UTF-8"?>
<order xmlns="urn:example:shop" currency="EUR">
  <placed>2026-12-31</placed>
  <item sku="TEA-001">
    <quantity>2</quantity>
    <price>4.50</price>
  </item>
  <item sku="MUG-014">
    <quantity>1</quantity>
    <price>12.00</price>
  </item>
</order>
