<shipment xmlns="urn:example:shipment" xmlns:a="urn:example:address">
  <to>
    <a:city>Ghent</a:city>
    <a:country>BE</a:country>
  </to>
  <kilograms>2.5</kilograms>
</shipment>
