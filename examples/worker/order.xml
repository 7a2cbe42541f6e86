<order>
  <placed>2026-03-01</placed>
  <item sku="AB-1234">
    <quantity>2</quantity>
    <price>19.90</price>
  </item>
</order>
