<?xml version="1.0" encoding="UTF-8"?>
<class xmlns="urn:../../out*/side" xmlns:o="urn:other" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" class="1.50" o:type="a&#9;&quot;&#10;">
  <type/><type> </type><type>a</type><type>A</type><type>-1</type><type>"*/\u0022'`</type><type>😀</type><type>a&#10;b&#x2028;</type>
  <Type>0012</Type>
  <self xsi:nil="true"/><self/><self>&lt;]]&gt;&#13;</self>
  <validate>^"`😎\$</validate>
  <__proto__>-5</__proto__>
  <名前>o:name</名前>
  <_1>1 2020-05 true</_1>
  <Type>0034</Type>
  <if>2020-02-29+05:30</if>
  <fn>CAFE</fn><def>yv4=</def>
  <object xsi:type="Option" toString="-INF"><Object>123456789012345678901234567890</Object><object>P1Y2MT3S</object></object>
  <object xsi:type="Result" hashCode="x"><Object>1</Object></object>
  <text>a <text>b</text> c</text>
  <text xsi:type="RichText">d <any>e</any> f</text>
  <con error="18446744073709551615"><CON><con/></CON></con>
  <None a="1">g<o:h/>i</None>
  <o:extra o:a="1">j<plain xmlns=""/></o:extra>
</class>
