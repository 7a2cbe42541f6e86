/** Schemas for well-known namespaces, used when nobody supplies one. */
import { XML_NAMESPACE, XSD_NAMESPACE, XSI_NAMESPACE } from '../model/names.js';
import { ENCODING_NAMESPACES } from '../model/soap.js';
import type { Source } from './sources.js';
import { WSDL_NAMESPACE } from './wsdl.js';

const SOAP_ENCODING_NAMESPACE = ENCODING_NAMESPACES['1.1'];
export const DIFFGRAM_NAMESPACE = 'urn:schemas-microsoft-com:xml-diffgram-v1';

const schema = (namespace: string, body: string) =>
  `<xs:schema xmlns:xs="${XSD_NAMESPACE}" targetNamespace="${namespace}"` +
  `${namespace === XML_NAMESPACE ? '' : ` xmlns="${namespace}"`}>${body}\n</xs:schema>`;

const XML_ATTRIBUTES = `
  <xs:attribute name="lang">
    <xs:simpleType>
      <xs:union memberTypes="xs:language">
        <xs:simpleType><xs:restriction base="xs:string"><xs:enumeration value=""/></xs:restriction></xs:simpleType>
      </xs:union>
    </xs:simpleType>
  </xs:attribute>
  <xs:attribute name="space">
    <xs:simpleType>
      <xs:restriction base="xs:NCName"><xs:enumeration value="default"/><xs:enumeration value="preserve"/></xs:restriction>
    </xs:simpleType>
  </xs:attribute>
  <xs:attribute name="base" type="xs:anyURI"/>
  <xs:attribute name="id" type="xs:ID"/>
  <xs:attributeGroup name="specialAttrs">
    <xs:attribute ref="xml:base"/><xs:attribute ref="xml:lang"/><xs:attribute ref="xml:space"/><xs:attribute ref="xml:id"/>
  </xs:attributeGroup>`;

/** SOAP 1.1, section 5: each simple type has an element and a type that can carry `id` and `href`. */
const SOAP_SIMPLE_TYPES = `string boolean decimal float double duration dateTime time date gYearMonth gYear
  gMonthDay gDay gMonth hexBinary base64Binary anyURI QName normalizedString token language Name NCName
  NMTOKEN NMTOKENS ID IDREF IDREFS ENTITY ENTITIES integer nonPositiveInteger negativeInteger long int short
  byte nonNegativeInteger positiveInteger unsignedLong unsignedInt unsignedShort unsignedByte`;

const soapSimpleType = (name: string) => `
  <xs:element name="${name}" type="${name}"/>
  <xs:complexType name="${name}">
    <xs:simpleContent>
      <xs:extension base="xs:${name}"><xs:attributeGroup ref="commonAttributes"/></xs:extension>
    </xs:simpleContent>
  </xs:complexType>`;

const soapCompoundType = (name: string, attributes = '') => `
  <xs:element name="${name}" type="${name}"/>
  <xs:group name="${name}">
    <xs:sequence><xs:any minOccurs="0" maxOccurs="unbounded" processContents="lax"/></xs:sequence>
  </xs:group>
  <xs:complexType name="${name}">
    <xs:group ref="${name}" minOccurs="0"/>${attributes}<xs:attributeGroup ref="commonAttributes"/>
  </xs:complexType>`;

const soapEncoding = () => `
  <xs:attribute name="root">
    <xs:simpleType><xs:restriction base="xs:boolean"><xs:pattern value="[01]"/></xs:restriction></xs:simpleType>
  </xs:attribute>
  <xs:attribute name="arrayType" type="xs:string"/>
  <xs:attribute name="offset" type="arrayCoordinate"/>
  <xs:attribute name="position" type="arrayCoordinate"/>
  <xs:attributeGroup name="commonAttributes">
    <xs:attribute name="id" type="xs:ID"/>
    <xs:attribute name="href" type="xs:anyURI"/>
    <xs:anyAttribute namespace="##other" processContents="lax"/>
  </xs:attributeGroup>
  <xs:attributeGroup name="arrayAttributes"><xs:attribute ref="arrayType"/><xs:attribute ref="offset"/></xs:attributeGroup>
  <xs:attributeGroup name="arrayMemberAttributes"><xs:attribute ref="position"/></xs:attributeGroup>
  <xs:simpleType name="arrayCoordinate"><xs:restriction base="xs:string"/></xs:simpleType>
  <xs:simpleType name="base64"><xs:restriction base="xs:base64Binary"/></xs:simpleType>
  <xs:element name="anyType"/>${soapCompoundType('Array', '<xs:attributeGroup ref="arrayAttributes"/>')}
  ${soapCompoundType('Struct')}${SOAP_SIMPLE_TYPES.split(/\s+/).map(soapSimpleType).join('')}`;

const BUILT_IN = new Map([
  [XML_NAMESPACE, { name: 'xml.xsd', body: () => XML_ATTRIBUTES }],
  [SOAP_ENCODING_NAMESPACE, { name: 'soap-encoding.xsd', body: soapEncoding }],
  [WSDL_NAMESPACE, { name: 'wsdl.xsd', body: () => '<xs:attribute name="arrayType" type="xs:string"/>' }],
]);

export function builtInSchema(namespace: string): Source | undefined {
  const found = BUILT_IN.get(namespace);
  return found && { url: `xsdkit:${found.name}`, content: schema(namespace, found.body()) };
}

const uncheckedElement = (name: string) => `
  <xs:element name="${name}"><xs:complexType>
    <xs:sequence><xs:any minOccurs="0" maxOccurs="unbounded" processContents="skip"/></xs:sequence>
    <xs:anyAttribute processContents="skip"/>
  </xs:complexType></xs:element>`;

/** .NET describes a DataSet as a schema followed by its rows, and takes the declaration of `xs:schema` for granted. */
export const SCHEMA_ELEMENT: Source = {
  url: 'xsdkit:schema-element.xsd',
  content: schema(XSD_NAMESPACE, uncheckedElement('schema')),
};

/** The rows of a DataSet. They follow the schema that comes with them, which validation never reads. */
export const DIFFGRAM: Source = {
  url: 'xsdkit:diffgram.xsd',
  content: schema(DIFFGRAM_NAMESPACE, uncheckedElement('diffgram')),
};

/** An import of one of these is never fetched, and never missing. */
export function needsNoFile(namespace: string): boolean {
  return [XML_NAMESPACE, XSD_NAMESPACE, XSI_NAMESPACE, SOAP_ENCODING_NAMESPACE].includes(namespace);
}
