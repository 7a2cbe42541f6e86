<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2">
  <pattern>
    <rule context="total">
      <let name="sum" value="sum(../line/xs:decimal(.))"/>
      <assert id="TOTAL" test="xs:decimal(.) = $sum">
        The lines add up to <value-of select="$sum"/>.
      </assert>
    </rule>
    <rule context="@currency">
      <assert id="CURRENCY" flag="warning" test=". = ('EUR', 'SEK')">
        We do not usually bill in <value-of select="."/>.
      </assert>
    </rule>
  </pattern>
</schema>
