/** The model to tables. */
import { anyType, builtInSimpleType, builtInTypes } from '../model/builtins.js';
import type {
  AttributeDeclaration,
  ComplexType,
  Literal,
  SchemaModel,
  SimpleType,
} from '../model/components.js';
import { derivationChain, isDerivedFrom } from '../model/derivation.js';
import { XSI_NAMESPACE } from '../model/names.js';
import type { CompiledSchema, ComplexTypeNote } from '../model/notes.js';
import type { Envelopes } from '../model/soap.js';
import { ComponentCompiler, openType } from './components.js';
import type { Datatypes } from './datatypes.js';

/** More than a message shows. */
const MAX_CONCRETE_TYPES = 20;

export interface Compilation extends CompiledSchema {
  noteOf: ComponentCompiler['noteOf'];
}

export function compileModel(model: SchemaModel, datatypes: Datatypes, envelopes?: Envelopes): Compilation {
  const compiler = new ComponentCompiler((literal) => datatypes.keyOf(literal), model.xsdVersion);
  const { names, writer } = compiler;
  if (model.xsdVersion === '1.1') compiler.simpleTypes.notations = notationsOf(model);
  const declareAttribute = (declaration: AttributeDeclaration) => {
    const { address } = compiler.attribute(declaration);
    names.declareGlobal(declaration.name, { attribute: address });
    return address;
  };
  const declareXsi = (localName: string, type: SimpleType) =>
    declareAttribute({ kind: 'attribute', name: { namespace: XSI_NAMESPACE, localName }, type });

  const roots = [...model.elements.values()].map((element) => ({
    name: element.name,
    address: names.declareGlobal(element.name, { element: compiler.element(element).address }),
    abstract: element.abstract || undefined,
  }));
  for (const type of [...builtInTypes(model.xsdVersion), ...model.types.values()]) {
    names.declareGlobal(type.name!, { type: compiler.type(type).address });
  }
  model.attributes.forEach(declareAttribute);
  declareXsi('schemaLocation', uriList());
  declareXsi('noNamespaceSchemaLocation', builtInSimpleType('anyURI'));

  const fields = {
    documentType: compiler.type(openType('strict', 1)).address,
    anyType: compiler.type(anyType).address,
    skipType: compiler.type(openType('skip')).address,
    xsiType: declareXsi('type', builtInSimpleType('QName')),
    xsiNil: declareXsi('nil', builtInSimpleType('boolean')),
  };
  const { soap, childAttributes = 0 } = envelopes ? compileEnvelopes(compiler, envelopes) : {};
  compiler.finish({ ...fields, childAttributes });
  listConcreteTypes(model, (type) => writer.notes[compiler.noteOf(type)] as ComplexTypeNote);
  const notes = {
    components: writer.notes,
    roots,
    ...(soap && { soap }),
    ...(compiler.usesXPath && { usesXPath: true }),
  };
  return { tables: writer.bytes.slice(), notes, noteOf: (component) => compiler.noteOf(component) };
}

/** They come after all else, which so keeps its notes. */
function compileEnvelopes(compiler: ComponentCompiler, envelopes: Envelopes) {
  const { writer } = compiler;
  const { version, orders, encoding, elements } = envelopes;
  compiler.writeOutstanding();
  const firstNote = writer.notes.length;
  const addresses = elements.map((element) => compiler.element(element).address);
  const childAttributes = [...envelopes.childAttributes].map(([type, uses]): [number, number] => [
    compiler.type(type).address,
    writer.list(uses.map((use) => compiler.attribute(use).address)),
  ]);
  return {
    soap: { version, orders, encoding, firstNote, envelopes: addresses },
    childAttributes: writer.pairs(childAttributes),
  };
}

function listConcreteTypes({ types }: SchemaModel, noteOf: (type: ComplexType) => ComplexTypeNote): void {
  for (const type of types.values()) {
    if (type.kind !== 'complexType' || type.abstract) continue;
    for (const base of derivationChain(type)) {
      if (base.kind !== 'complexType' || !base.abstract) continue;
      const concrete = (noteOf(base).concrete ??= []);
      if (concrete.length < MAX_CONCRETE_TYPES && isDerivedFrom(type, base, base.block))
        concrete.push(type.name!);
    }
  }
}

function notationsOf({ notations }: SchemaModel): Literal[] {
  const type = builtInSimpleType('NOTATION');
  return [...notations.values()].map(({ name }) => ({
    type,
    text: name.localName,
    namespaces: new Map([['', name.namespace]]),
  }));
}

function uriList(): SimpleType {
  const { base, facets, final } = builtInSimpleType('NMTOKENS');
  return {
    kind: 'simpleType',
    builtIn: false,
    base,
    derivation: 'list',
    variety: 'list',
    itemType: builtInSimpleType('anyURI'),
    facets: { whiteSpace: facets.whiteSpace },
    final,
  };
}
