<t:declared xmlns:t="urn:arrays" xmlns:enc="http://schemas.xmlsoap.org/soap/encoding/"
    xmlns:xsd="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <numbers enc:arrayType="xsd:int[2]"><number>1</number><number>-2</number></numbers>
  <numbers enc:arrayType="xsd:int[0]"/>
  <points enc:arrayType="t:Point[2]"><point><x>1</x><y>2</y></point><point xsi:nil="true"/></points>
  <rows enc:arrayType="t:Numbers[2]">
    <row enc:arrayType="xsd:int[1]"><number>3</number></row>
    <row enc:arrayType="xsd:int[0]"/>
  </rows>
</t:declared>
