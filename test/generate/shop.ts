// A small schema in two namespaces, and a language that lists what the plan has.
import { code, printFile, syntaxes } from '../../src/generate.js';
import { compileSchema } from '../../src/node.js';
import { plain } from './support.js';

const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:c="urn:common"';

export const SHOP_FILES = {
  'shop.xsd': `<xs:schema ${XS} xmlns="urn:shop" targetNamespace="urn:shop">
  <xs:import namespace="urn:common" schemaLocation="common.xsd"/>
  <xs:element name="order" type="OrderType"/>
  <xs:element name="receipt" type="xs:date"/>
  <xs:complexType name="OrderType">
    <xs:annotation><xs:documentation>Says """ and */ and
      "more".</xs:documentation></xs:annotation>
    <xs:sequence>
      <xs:element name="audit" minOccurs="0"><xs:complexType><xs:attribute name="by">
        <xs:simpleType><xs:restriction base="xs:string"><xs:pattern value="a+"/></xs:restriction></xs:simpleType>
      </xs:attribute></xs:complexType></xs:element>
      <xs:choice><xs:element name="card" type="c:Code"/><xs:element name="cash" type="xs:decimal"/></xs:choice>
      <xs:choice maxOccurs="9"><xs:element name="gift" type="xs:string"/><xs:element name="person" type="xs:string"/></xs:choice>
    </xs:sequence>
    <xs:attribute name="state" type="StateType" use="required"/>
  </xs:complexType>
  <xs:simpleType name="StateType">
    <xs:restriction base="xs:string"><xs:enumeration value="open"/><xs:enumeration value="paid"/></xs:restriction>
  </xs:simpleType>
</xs:schema>`,
  'common.xsd': `<xs:schema ${XS} targetNamespace="urn:common">
  <xs:simpleType name="Code"><xs:restriction base="xs:string"><xs:pattern value="[0-9]+"/></xs:restriction></xs:simpleType>
  <xs:complexType name="Spare"/>
  <xs:element name="spare" type="c:Spare"/>
</xs:schema>`,
};

export const shop = await compileSchema(SHOP_FILES['shop.xsd'], { name: 'shop.xsd', files: SHOP_FILES });

export const listing = {
  ...plain,
  name: 'listing',
  generate({ plan }) {
    const body = plan.records.map(({ name, fields }) => code`${name}: ${fields.map((it) => it.name)}`);
    return [{ path: 'src/types.py', content: printFile(syntaxes.python, { body }) }];
  },
};

export const failureOf = (promise) =>
  promise.then(
    () => Promise.reject(new Error('It should have failed.')),
    (error) => error,
  );
