<?xml version="1.0" encoding="UTF-8"?>
<order xmlns="urn:example:shop" currency="eur">
  <placed>2026-12-31</placed>
  <item sku="TEA-001">
    <quantity>2</quantity>
    <price>4,50</price>
  </item>
  <item sku="TEA-001">
    <quantity>1</quantity>
    <price>12.00</price>
  </item>
</order>
