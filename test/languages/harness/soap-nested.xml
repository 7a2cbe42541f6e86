<!-- The rows have no named type, so the outer array is written with the plan's itemRanks. -->
<t:grid xmlns:t="urn:arrays" xmlns:enc="http://schemas.xmlsoap.org/soap/encoding/"
    xmlns:xsd="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" enc:arrayType="xsd:int[][2]">
  <item enc:arrayType="xsd:int[2]"><item>1</item><item>2</item></item>
  <item enc:arrayType="xsd:int[1]"><item>3</item></item>
</t:grid>
