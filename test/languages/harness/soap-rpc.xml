<!-- As RPC servers write it: the schema declares no child, and an item may have any name. -->
<t:reply xmlns:t="urn:arrays" xmlns:enc="http://schemas.xmlsoap.org/soap/encoding/"
    xmlns:xsd="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <words enc:arrayType="xsd:string[3]"><entry xsi:type="xsd:string">a &amp; b</entry><item/><item xsi:nil="true"/></words>
  <places enc:arrayType="t:Point[1]"><entry xsi:type="t:Point"><x>1</x><y>2</y></entry></places>
</t:reply>
