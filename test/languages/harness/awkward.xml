<?xml version="1.0" encoding="UTF-8"?>
<a:awkward xmlns:a="urn:awkward" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <a:open rank="true" a:rank="1"><loose>text</loose></a:open>
  <a:open rank="false" a:rank="2"/>
  <a:below size="3" a:size="large">
    <a:first>4</a:first>
    <second>five</second>
    <first>six</first>
    <a:second>7</a:second>
  </a:below>
  <a:attribute><a:other>x</a:other><a:Namespaces>Namespaces</a:Namespaces></a:attribute>
  <a:words xsi:nil="true"/>
  <a:words>one two</a:words>
  <a:gap xsi:type="a:WideGap" xsi:nil="true"/>
  <a:unit_x0020_price net_x0025_="8"><a:_x0031_st>a:b_x0020_c</a:_x0031_st></a:unit_x0020_price>
  <a:unit_x0020_price xsi:type="a:Row_x0020_Pair"><a:no_x002e_>9</a:no_x002e_></a:unit_x0020_price>
  <a:steps><a:step>start</a:step><a:step>load</a:step><a:lid>open</a:lid><a:lid>shut</a:lid></a:steps>
  <a:prose xsi:type="a:Numbered"><a:title>One</a:title> is <a:mark>1</a:mark></a:prose>
  <a:prose xsi:type="a:Dated"><a:title>Two</a:title> was <a:mark>2020-02-02</a:mark></a:prose>
  <a:boxed value="true"/>
  <a:plain>false</a:plain>
  <a:record/>
  <a:constant>low</a:constant>
  <a:bytes>AA AA AA = =</a:bytes>
</a:awkward>
