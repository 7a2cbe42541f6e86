/** `ObjectFactory`, from which Jakarta XML Binding learns of every class and every wrapped element. */
import { elementsOf, packageNameOf } from '../../plan/queries.js';
import {
  code,
  docComment,
  paragraphs,
  raw,
  Scope,
  type Code,
  type Element,
  type RecordType,
} from '../../toolkit.js';
import { filledDefaultOf } from './defaults.js';
import { isWrapped, valueArguments } from './fields.js';
import { naming } from './naming.js';
import { annotation, array, flag, fromBind, JAXB_ELEMENT, LIST, QNAME } from './syntax.js';
import { adapterOf, isList, javaType } from './types.js';
import type { Unit } from './unit.js';

export function declareFactory(unit: Unit): Code {
  const { plan } = unit.context;
  const { roots, records } = unit.own;
  const globals = new Set(plan.roots);
  const names = new Scope(naming);
  const wrappedIn = (record: RecordType) =>
    unit.layout.fieldsOf(record).filter(isWrapped).flatMap(elementsOf);
  const localsOf = (record: RecordType) => wrappedIn(record).filter((element) => !globals.has(element));
  const referred = records.flatMap(wrappedIn).filter((element) => globals.has(element));
  const others = [...new Set(referred.map(({ xmlName }) => packageNameOf(plan, xmlName.namespace)))]
    .filter((name) => name !== unit.own.name)
    .map((name) => code`${unit.factoryOf(name)}.class`);
  const methods = [
    ...records.filter((record) => !record.abstract).map(createRecord),
    ...roots.map((root) => createElement(unit, names, root)),
    ...records.flatMap((record) =>
      localsOf(record).map((local) => createElement(unit, names, local, record)),
    ),
  ];
  return code`
    /** Makes instances, and the named elements that documents and choices hold. */
    ${annotation(fromBind('XmlRegistry'))}
    ${others.length > 0 && annotation(fromBind('XmlSeeAlso'), { value: array(others) })}
    public class ObjectFactory {
      ${paragraphs(methods)}
    }
  `;
}

const createRecord = ({ name }: RecordType) => code`
  public ${name} create${name}() {
    return new ${name}();
  }
`;

function createElement(unit: Unit, names: Scope, element: Element, scope?: RecordType): Code {
  const { typesOnly } = unit.context.options;
  const { xmlName, type } = element;
  const [java, namespace] = [javaType(type), unit.namespace(xmlName.namespace)];
  const scopeClass = scope && code`${scope.name}.class`;
  const valueClass = isList(type) ? code`(Class<${java}>) (Class<?>) ${LIST}.class` : code`${java}.class`;
  const details = {
    ...valueArguments(type, element),
    nillable: flag(element.nillable),
  };
  const declaration = {
    name: xmlName.localName,
    namespace,
    scope: scopeClass,
    defaultValue: filledDefaultOf(element),
  };
  const method = names.claim(`create${scope?.name.text ?? ''}${element.name.text}`);
  return code`
    ${docComment(element.documentation)}
    ${annotation(fromBind('XmlElementDecl'), declaration)}
    ${adapterOf(type)}
    ${!typesOnly && Object.values(details).some(Boolean) && annotation(unit.runtime('Xsd'), details)}
    ${isList(type) && raw('@SuppressWarnings("unchecked")')}
    public ${JAXB_ELEMENT}<${java}> ${method}(${java} value) {
      return new ${JAXB_ELEMENT}<>(new ${QNAME}(${namespace}, ${xmlName.localName}), ${valueClass}, ${scopeClass ?? raw('null')}, value);
    }
  `;
}
