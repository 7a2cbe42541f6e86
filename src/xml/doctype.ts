/** The DOCTYPE, as a processor that does not validate and reads nothing external must handle it (XML 1.0, 5.1). */
import type { MessageDraft } from '../diagnostics/draft.js';
import * as grammar from './dtd-grammar.js';
import { DtdScanner } from './dtd-scanner.js';
import type { Limits } from './limits.js';
import { expandAttributeValue, ExpansionBudget, PREDEFINED_ENTITIES, type Entity } from './references.js';
import { collapseSpaces, XmlFault } from './syntax.js';

export type { Entity };

export interface AttributeDefinition {
  readonly name: string;
  /** Values of any other type have their spaces collapsed. */
  readonly cdata: boolean;
  /** Fully expanded and normalised. */
  readonly default?: string;
}

export interface Doctype {
  /** General entities, without the five predefined ones. */
  readonly entities: Map<string, Entity>;
  /** By the element's name as written. */
  readonly attributes: Map<string, AttributeDefinition[]>;
  /** Declarations may have gone unread, so an undeclared entity is not a well-formedness error. */
  readonly incomplete: boolean;
}

export interface DoctypeFault {
  readonly fault: MessageDraft;
  /** In the text, in UTF-16 code units. */
  readonly index: number;
}

export interface DoctypeOptions {
  readonly standalone: boolean;
  readonly isXml11?: boolean;
  readonly limits: Limits;
}

/**
 * `text` starts at `<!DOCTYPE`, and is read up to the closing `>`. Its characters must be legal; its line
 * ends need not be normalised.
 */
export function parseDoctype(text: string, options: DoctypeOptions): Doctype | DoctypeFault {
  const scanner = new DtdScanner(text);
  try {
    return new DoctypeParser(scanner, options).parse();
  } catch (error) {
    if (error instanceof XmlFault) return { fault: error.draft, index: scanner.faultIndex };
    throw error;
  }
}

class DoctypeParser {
  private readonly entities = new Map<string, Entity>();
  private readonly parameterEntities = new Map<string, Entity>();
  private readonly attributes = new Map<string, Map<string, AttributeDefinition>>();
  private readonly budget: ExpansionBudget;
  private readonly standalone: boolean;
  private readonly isXml11: boolean;
  /** There is an external subset or a parameter-entity reference. */
  private hasIndirectDeclarations = false;
  /** An unread parameter entity might have overridden what follows it, so that is only checked. */
  private afterUnreadEntity = false;
  /** Whether this is a fault depends on the rest of the subset. */
  private firstUndeclared?: DoctypeFault;

  constructor(
    private readonly scanner: DtdScanner,
    { standalone, isXml11 = false, limits }: DoctypeOptions,
  ) {
    this.standalone = standalone;
    this.isXml11 = isXml11;
    this.budget = new ExpansionBudget(limits.maxEntityExpansion);
  }

  /** doctypedecl ::= '<!DOCTYPE' S QName (S ExternalID)? S? ('[' intSubset ']' S?)? '>' */
  parse(): Doctype | DoctypeFault {
    const { scanner } = this;
    scanner.expect('<!DOCTYPE');
    scanner.expectSpace();
    scanner.qualifiedName();
    scanner.skipSpace();
    if (scanner.at('SYSTEM') || scanner.at('PUBLIC')) {
      grammar.skipExternalId(scanner);
      this.hasIndirectDeclarations = true;
      scanner.skipSpace();
    }
    if (scanner.expect('[', '>') === '[') {
      this.internalSubset();
      grammar.closeDeclaration(scanner);
    }

    const incomplete = this.hasIndirectDeclarations && !this.standalone;
    if (this.firstUndeclared && !incomplete) return this.firstUndeclared;
    const attributes = new Map([...this.attributes].map(([name, list]) => [name, [...list.values()]]));
    return { entities: this.entities, attributes, incomplete };
  }

  /** intSubset ::= (markupdecl | PEReference | S)* */
  private internalSubset(): void {
    const { scanner } = this;
    for (;;) {
      scanner.skipSpace();
      if (scanner.inEntity && scanner.atEnd) scanner.leaveEntity();
      else if (scanner.accept('%')) this.parameterEntityReference();
      else if (scanner.accept('<!ENTITY')) this.entityDeclaration();
      else if (scanner.accept('<!ATTLIST')) this.attributeListDeclaration();
      else if (scanner.accept('<!ELEMENT')) grammar.skipElementDeclaration(scanner);
      else if (scanner.accept('<!NOTATION')) grammar.skipNotationDeclaration(scanner);
      else if (scanner.accept('<!--')) grammar.skipComment(scanner);
      else if (scanner.accept('<?')) grammar.skipProcessingInstruction(scanner);
      else if (scanner.accept('<![')) throw new XmlFault('xml-doctype/conditional-section');
      else if (!scanner.inEntity && scanner.accept(']')) return;
      else scanner.fail({ key: 'phrase/dtd-declaration' });
    }
  }

  private parameterEntityReference(): void {
    const name = this.scanner.parameterEntityName();
    const entity = this.parameterEntities.get(name);
    this.hasIndirectDeclarations = true;
    if (entity?.kind === 'internal') {
      this.budget.spend(entity.text);
      this.scanner.enterEntity(name, entity.text);
    } else if (!this.standalone) {
      this.afterUnreadEntity = true;
    } else if (!entity) {
      throw new XmlFault('xml-doctype/undeclared', { name: `%${name}` });
    }
  }

  /** EntityDecl ::= '<!ENTITY' S ('%' S)? NCName S (EntityValue | ExternalID (S 'NDATA' S NCName)?) S? '>' */
  private entityDeclaration(): void {
    const { scanner } = this;
    scanner.expectSpace();
    const isParameter = scanner.accept('%');
    if (isParameter) scanner.expectSpace();
    const name = scanner.plainName();
    scanner.expectSpace();
    let entity: Entity = { kind: 'external' };
    if (scanner.atQuote) {
      entity = { kind: 'internal', text: grammar.readEntityValue(scanner, this.isXml11) };
    } else {
      grammar.skipExternalId(scanner);
      if (!isParameter && scanner.skipSpace() && scanner.accept('NDATA')) {
        scanner.expectSpace();
        scanner.plainName();
        entity = { kind: 'unparsed' };
      }
    }
    grammar.closeDeclaration(scanner);

    if (this.afterUnreadEntity || (!isParameter && PREDEFINED_ENTITIES.has(name))) return;
    // WFC Entity Declared: a standalone document may not rely on what a parameter entity declares.
    if (this.standalone && scanner.inEntity && entity.kind !== 'unparsed' && !isParameter) return;
    const declared = isParameter ? this.parameterEntities : this.entities;
    if (!declared.has(name)) declared.set(name, entity);
  }

  /** AttlistDecl ::= '<!ATTLIST' S QName (S QName S AttType S DefaultDecl)* S? '>' */
  private attributeListDeclaration(): void {
    const { scanner } = this;
    scanner.expectSpace();
    const element = scanner.qualifiedName();
    while (scanner.skipSpace() && !scanner.at('>')) {
      const definition = this.attributeDefinition();
      if (this.afterUnreadEntity) continue;
      const definitions = this.attributes.get(element) ?? new Map<string, AttributeDefinition>();
      this.attributes.set(element, definitions);
      if (!definitions.has(definition.name)) definitions.set(definition.name, definition);
    }
    scanner.expect('>');
  }

  private attributeDefinition(): AttributeDefinition {
    const { scanner, entities, budget, isXml11 } = this;
    const name = scanner.qualifiedName();
    scanner.expectSpace();
    const cdata = grammar.readAttributeType(scanner) === 'CDATA';
    scanner.expectSpace();
    const literal = grammar.readDefaultLiteral(scanner);
    if (literal === undefined) return { name, cdata };

    const onUndeclared = (name: string) => {
      if (scanner.inEntity) return;
      const fault: MessageDraft = { key: 'xml-doctype/undeclared', params: { name } };
      this.firstUndeclared ??= { fault, index: scanner.faultIndex };
    };
    const value = expandAttributeValue(literal, { entities, budget, isXml11, onUndeclared });
    return { name, cdata, default: cdata ? value : collapseSpaces(value) };
  }
}
