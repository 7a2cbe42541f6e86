// Small WSDL files and SOAP messages.
import { compileSchema } from '../../src/node.js';

export const SOAP_11 = 'http://schemas.xmlsoap.org/soap/envelope/';
export const SOAP_12 = 'http://www.w3.org/2003/05/soap-envelope';
export const ENCODING = 'http://schemas.xmlsoap.org/soap/encoding/';

const PREFIXES = `xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:t="urn:t" xmlns:enc="${ENCODING}"`;

export const inline = (body, attributes = '', namespace = 'urn:t') =>
  `<xs:schema targetNamespace="${namespace}" ${attributes}>${body}</xs:schema>`;

export const wsdl = (types, rest = '') =>
  `<w:definitions xmlns:w="http://schemas.xmlsoap.org/wsdl/" xmlns:soap="http://schemas.xmlsoap.org/wsdl/soap/"
    ${PREFIXES} targetNamespace="urn:t"><w:types>${types}</w:types>${rest}</w:definitions>`;

/** Each operation is `{ name, input, output, fault, body, header }`: parts as XML, and additions to its binding. */
export function service(style, use, operations) {
  const each = (write) => operations.map(write).join('');
  const directions = (operation) => ['input', 'output', 'fault'].filter((it) => operation[it] !== undefined);
  const messages = each((operation, index) =>
    directions(operation)
      .map((it) => `<w:message name="${it}${index}">${operation[it]}</w:message>`)
      .join(''),
  );
  const abstract = each((operation, index) => {
    const uses = directions(operation).map(
      (it) => `<w:${it} name="${it}${index}" message="t:${it}${index}"/>`,
    );
    return `<w:operation name="${operation.name}">${uses.join('')}</w:operation>`;
  });
  const bound = each(({ name, output, body = '', header = '' }, index) => {
    const encoding = use === 'encoded' ? `encodingStyle="${ENCODING}"` : '';
    const namespace = style === 'rpc' ? 'namespace="urn:t"' : '';
    const soapBody = (more) => `<soap:body use="${use}" ${namespace} ${encoding} ${more}/>`;
    return `<w:operation name="${name}"><soap:operation soapAction="${name}"/>
      <w:input name="input${index}">${soapBody(body)}${header}</w:input>
      ${output === undefined ? '' : `<w:output name="output${index}">${soapBody('')}</w:output>`}</w:operation>`;
  });
  return `${messages}<w:portType name="Port">${abstract}</w:portType>
    <w:binding name="Binding" type="t:Port">
      <soap:binding style="${style}" transport="http://schemas.xmlsoap.org/soap/http"/>${bound}</w:binding>
    <w:service name="Service"><w:port name="Port" binding="t:Binding">
      <soap:address location="http://127.0.0.1/"/></w:port></w:service>`;
}

export const typed = (name, type) => `<w:part name="${name}" type="${type}"/>`;
export const declared = (name, element) => `<w:part name="${name}" element="${element}"/>`;

export const loadWsdl = (types, rest = '', options = {}) => compileSchema(wsdl(types, rest), options);

export const envelope = (body, header = undefined, namespace = SOAP_11) =>
  `<s:Envelope xmlns:s="${namespace}" ${PREFIXES} xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">` +
  `${header === undefined ? '' : `<s:Header>${header}</s:Header>`}<s:Body>${body}</s:Body></s:Envelope>`;

export const codesOf = (diagnostics) => diagnostics.map(({ code }) => code);
