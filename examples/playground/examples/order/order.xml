<order>
  <placed>2026-02-30</placed>
  <item sku="AB-1234">
    <quantity>2</quantity>
    <price>19.90</price>
  </item>
  <item sku="ab-99">
    <quantity>1</quantity>
    <prise>5.00</prise>
  </item>
</order>
