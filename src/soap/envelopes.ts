/** The envelopes of SOAP 1.1 (section 4) and SOAP 1.2 (part 1, section 5), as components of a schema. */
import { anyType, builtInSimpleType } from '../model/builtins.js';
import type {
  AttributeUse,
  ComplexType,
  ElementDeclaration,
  Facets,
  ModelGroup,
  Particle,
  SchemaModel,
  SimpleType,
  TypeDefinition,
  Wildcard,
} from '../model/components.js';
import { clarkName, XML_NAMESPACE, type QName } from '../model/names.js';
import { ENCODING_NAMESPACES, ENVELOPE_NAMESPACES, type Envelopes } from '../model/soap.js';
import { choice, complexType, element, NO_DERIVATIONS, particle, sequence } from './components.js';
import type { Messages } from './message-elements.js';

const FAULT_CODES = ['DataEncodingUnknown', 'MustUnderstand', 'Receiver', 'Sender', 'VersionMismatch'];

const XML_LANG = { namespace: XML_NAMESPACE, localName: 'lang' };

const anyUri = builtInSimpleType('anyURI');
const boolean = builtInSimpleType('boolean');
const qName = builtInSimpleType('QName');
const string = builtInSimpleType('string');

/** `messages` are those of the schema's WSDL, if it has one. */
export function envelopesFor(model: SchemaModel, messages: Messages | undefined): Envelopes {
  const builder = new EnvelopeBuilder(messages);
  const { bodies = [], version = '1.1' } = messages ?? {};
  return {
    elements: [builder.version11(), builder.version12()],
    containers: builder.containers,
    childAttributes: builder.childAttributes,
    version,
    orders: bodies
      .filter(({ length }) => length > 1)
      .map((entries) => entries.map(({ name }) => clarkName(name))),
    encoding: encodingOf(model, messages),
  };
}

/** Without bindings to say so, a schema that builds on SOAP encoding is taken to use it. */
export function encodingOf(model: SchemaModel, messages: Messages | undefined): Envelopes['encoding'] {
  const { encoded = [], literal = [], responses = [] } = messages ?? {};
  const isImplied = literal.length === 0 && model.types.has(`{${ENCODING_NAMESPACES['1.1']}}Array`);
  return encoded.length > 0 || isImplied
    ? { literalEntries: literal.map(clarkName), responses: responses.map(clarkName) }
    : undefined;
}

class EnvelopeBuilder {
  readonly containers: Envelopes['containers'] = new Map();
  readonly childAttributes: Envelopes['childAttributes'] = new Map();

  constructor(private readonly messages: Messages | undefined) {}

  version11(): ElementDeclaration {
    const namespace = ENVELOPE_NAMESPACES['1.1'];
    const named = (localName: string) => ({ namespace, localName });
    const unqualified = (localName: string) => ({ namespace: '', localName });
    const encodingStyle = attribute(named('encodingStyle'), string);
    const zeroOrOne = restriction(boolean, (owner) => ({
      pattern: [{ value: ['0|1'], fixed: false, owner }],
    }));

    const header = this.container(particle(allBut(namespace, ''), 0, Infinity), allBut(''), [
      attribute(named('mustUnderstand'), zeroOrOne),
      attribute(named('actor'), anyUri),
      encodingStyle,
    ]);
    const faultType = record(
      one(unqualified('faultcode'), qName),
      one(unqualified('faultstring'), string),
      optional(unqualified('faultactor'), anyUri),
      optional(unqualified('detail'), this.detail(encodingStyle)),
    );
    // The WS-I Basic Profile lets `faultstring` have an `xml:lang`.
    this.childAttributes.set(faultType, [attribute(XML_LANG, string)]);
    const fault = element(named('Fault'), faultType);
    const envelope = record(
      optional(named('Header'), header),
      one(named('Body'), this.body(fault, allBut(), encodingStyle)),
      particle(allBut(namespace, ''), 0, Infinity),
    );
    return element(named('Envelope'), {
      ...envelope,
      attributeUses: [encodingStyle],
      attributeWildcard: allBut(namespace, ''),
    });
  }

  version12(): ElementDeclaration {
    const namespace = ENVELOPE_NAMESPACES['1.2'];
    const named = (localName: string) => ({ namespace, localName });
    const encodingStyle = attribute(named('encodingStyle'), anyUri);
    const foreign = allBut(namespace, '');

    const blocks = [one(named('NotUnderstood'), anyType), one(named('Upgrade'), anyType), particle(foreign)];
    const header = this.container(particle(choice(blocks), 0, Infinity), foreign, [
      attribute(named('mustUnderstand'), boolean),
      attribute(named('role'), anyUri),
      attribute(named('relay'), boolean),
      encodingStyle,
    ]);
    const faultCode = restriction(qName, (owner) => {
      const namespaces = new Map([['env', namespace]]);
      const value = FAULT_CODES.map((code) => ({ text: `env:${code}`, type: qName, namespaces }));
      return { enumeration: { value, fixed: false, owner } };
    });
    const subcodeChildren = [one(named('Value'), qName)];
    const subcode = optional(named('Subcode'), withContent({ kind: 'sequence', particles: subcodeChildren }));
    subcodeChildren.push(subcode);
    const fault = element(
      named('Fault'),
      record(
        one(named('Code'), record(one(named('Value'), faultCode), subcode)),
        one(named('Reason'), record(particle(element(named('Text'), textInLanguage()), 1, Infinity))),
        optional(named('Node'), anyUri),
        optional(named('Role'), anyUri),
        optional(named('Detail'), this.detail(encodingStyle)),
      ),
    );
    const envelope = record(
      optional(named('Header'), header),
      one(named('Body'), this.body(fault, foreign, encodingStyle)),
    );
    return element(named('Envelope'), { ...envelope, attributeWildcard: foreign });
  }

  /** A fault, or the entries of one of the operations. If those are not known, any declared elements. */
  private body(fault: ElementDeclaration, attributes: Wildcard, encodingStyle: AttributeUse): ComplexType {
    const declared: Wildcard = { ...allBut(fault.name.namespace), processContents: 'strict' };
    const bodies = this.messages?.bodies?.filter((entries) => entries.length > 0);
    const distinct = new Map(
      bodies?.map((entries) => [entries.map(({ name }) => clarkName(name)).join(), entries]),
    );
    const branches = bodies
      ? [...distinct.values()].map((entries) =>
          particle(sequence(...entries.map((entry) => particle(entry)))),
        )
      : [particle(declared, 1, Infinity)];
    return this.container(
      particle(choice([...branches, particle(fault)]), 0),
      attributes,
      [encodingStyle],
      [fault],
    );
  }

  private detail(encodingStyle: AttributeUse): ComplexType {
    const details = this.messages?.details ?? [];
    const entries = [...details, allBut()].map((term) => particle(term));
    return this.container(particle(choice(entries), 0, Infinity), allBut(), [encodingStyle], details);
  }

  private container(
    content: Particle,
    attributeWildcard: Wildcard,
    entryAttributes: readonly AttributeUse[],
    localEntries: readonly ElementDeclaration[] = [],
  ): ComplexType {
    const type = complexType({ content: { kind: 'elements', particle: content }, attributeWildcard });
    this.containers.set(type, localEntries);
    this.childAttributes.set(type, entryAttributes);
    return type;
  }
}

/** What it admits is validated if it is declared. */
function allBut(...namespaces: string[]): Wildcard {
  return { kind: 'wildcard', except: true, namespaces, processContents: 'lax' };
}

function one(name: QName, type: TypeDefinition): Particle {
  return particle(element(name, type));
}

function optional(name: QName, type: TypeDefinition): Particle {
  return particle(element(name, type), 0);
}

function withContent(group: ModelGroup): ComplexType {
  return complexType({ content: { kind: 'elements', particle: particle(group) } });
}

function record(...particles: Particle[]): ComplexType {
  return withContent(sequence(...particles));
}

function attribute(name: QName, type: SimpleType, required = false): AttributeUse {
  return { kind: 'attributeUse', declaration: { kind: 'attribute', name, type }, required };
}

function textInLanguage(): ComplexType {
  const language = attribute(XML_LANG, string, true);
  return complexType({
    base: string,
    derivation: 'extension',
    content: { kind: 'simple', type: string },
    attributeUses: [language],
  });
}

function restriction(base: SimpleType, facetsOf: (owner: SimpleType) => Facets): SimpleType {
  const facets = { ...base.facets };
  const type: SimpleType = { ...base, name: undefined, builtIn: false, base, facets, final: NO_DERIVATIONS };
  Object.assign(facets, facetsOf(type));
  return type;
}
