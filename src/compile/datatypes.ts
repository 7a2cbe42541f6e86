import { Fault, Want, type Report } from '../../assembly/layout/session.js';
import { Order } from '../../assembly/layout/tables.js';
import { Core, type CoreListener, type XPathListener } from '../../bindings/core.js';
import type { Words } from '../../bindings/records.js';
import type { MessageDraft } from '../diagnostics/draft.js';
import type { Description } from '../diagnostics/faults/fault-report.js';
import { codePointName } from '../diagnostics/faults/xml.js';
import { describeValueFault } from '../diagnostics/faults/values.js';
import type { Literal, SimpleType, XsdVersion } from '../model/components.js';
import type { NamespaceContext } from '../model/names.js';
import type { Note, SimpleTypeNote, TestNote } from '../model/notes.js';
import { findIllegalCharacter } from '../xml/characters.js';
import { DEFAULT_LIMITS } from '../xml/limits.js';
import type { ComponentCompiler } from './components.js';
import { startSchemalessTables } from './schemaless.js';
import { dependsOnNamespaces } from './shortcuts.js';

const SETTINGS = {
  mode: 0,
  root: 0,
  maxDepth: 0,
  maxAttributes: 0,
  maxTokenSize: 0,
  maxEntityExpansion: 0,
  maxIdentityEntries: 0,
  maxMemory: DEFAULT_LIMITS.maxMemory,
};

/** What building a schema and checking its values need of XPath, which is loaded only for schemas that have some. */
export interface SchemaTimeXPath {
  /** The first static error of a test, and where in its text that is. */
  findStaticError(test: TestNote): (MessageDraft & { offset: number }) | undefined;
  /** The list of notes may grow. `namespaces` gives those of the value that is being checked. */
  forLiterals(notes: readonly (Note | null)[], namespaces: () => NamespaceContext): LiteralXPath;
}

export interface LiteralXPath extends Pick<XPathListener, 'checkValueAssertions'> {
  /** Why the last value did not pass. */
  describe(value: string): Description;
}

/**
 * Checks values outside a document. It asks the core, so that each datatype has one implementation; types
 * are added to a core of its own as they come up.
 */
export class Datatypes {
  private readonly compiler: ComponentCompiler;
  private core: Core | undefined;
  /** The bytes of the tables that the core has. */
  private copied = 0;
  private fault: Description | undefined;
  private readonly listener: CoreListener & { xpath?: LiteralXPath };

  constructor(
    private readonly module: WebAssembly.Module,
    readonly xsdVersion: XsdVersion = '1.0',
    readonly xpath?: SchemaTimeXPath,
  ) {
    this.compiler = startSchemalessTables((literal) => this.keyOf(literal), xsdVersion);
    this.listener = {
      onFault: (report) => this.describe(report),
      onDoctype: () => -1,
      onOutOfMemory: () => undefined,
      xpath: xpath?.forLiterals(this.compiler.writer.notes, () => this.core!.bindings()),
    };
  }

  /** Why a text from a schema is not valid for a type, or is too large to have a key. */
  check(type: SimpleType, text: string, namespaces: NamespaceContext): MessageDraft | undefined {
    const fault = this.findFault({ type, text, namespaces }, Want.Key);
    return fault && { key: fault.key, params: fault.params };
  }

  /** Why a document could not hold the value, if it could not. */
  faultOf(literal: Literal): Description | undefined {
    const illegal = findIllegalCharacter(literal.text);
    if (illegal !== undefined) return { key: 'xml-character', params: { character: codePointName(illegal) } };
    return this.findFault(literal, Want.Verdict);
  }

  /** For a union, the same text under the innermost member that accepts it; otherwise the literal itself. */
  memberOf(literal: Literal): Literal {
    const type = literal.type.memberTypes?.find((type) => !this.faultOf({ ...literal, type }));
    return type ? this.memberOf({ ...literal, type }) : literal;
  }

  /** The value's canonical key: equal values have the same bytes. */
  keyOf(literal: Literal): Uint8Array {
    this.run(literal, Want.Key);
    return this.core!.key();
  }

  /** Undefined when the values are not comparable. */
  compare(a: Literal, b: Literal): -1 | 0 | 1 | undefined {
    const keys = [this.keyOf(a), this.keyOf(b)] as const;
    const order = this.begin().compareKeys(...keys);
    return order === Order.Less ? -1 : order === Order.Greater ? 1 : order === Order.Equal ? 0 : undefined;
  }

  equal(a: Literal, b: Literal): boolean {
    return this.compare(a, b) === 0;
  }

  private findFault(literal: Literal, want: Want): Description | undefined {
    return this.run(literal, want) ? undefined : this.fault;
  }

  private run({ type, text, namespaces }: Literal, want: Want): boolean {
    const { address } = this.compiler.simpleTypes.compile(type);
    const core = this.begin();
    for (const prefix of dependsOnNamespaces(type) ? prefixesIn(text) : NO_PREFIXES) {
      const uri = namespaces.get(prefix);
      if (uri !== undefined) core.bindPrefix(prefix, uri);
    }
    return core.checkLiteral(address, text, want);
  }

  private begin(): Core {
    const { writer } = this.compiler;
    if (!this.core || writer.size > this.core.tablesCapacity || !this.core.isWorthKeeping) {
      this.core = new Core(this.module, writer.bytes, Math.max(writer.size * 2, 256 * 1024));
    } else if (writer.size > this.copied) {
      this.core.appendTables(writer.bytes.subarray(this.copied), this.copied);
    }
    this.copied = writer.size;
    this.core.begin(SETTINGS, this.listener);
    return this.core;
  }

  private describe({ fault, type, text, textLength, detail }: Words<Report>): boolean {
    const { notes } = this.compiler.writer;
    const value = this.core!.text(text, textLength);
    const isOfXPath = [Fault.AssertionFacet, Fault.XPathLimit].includes(fault);
    this.fault = isOfXPath
      ? this.listener.xpath!.describe(value)
      : describeValueFault(fault, notes[type] as SimpleTypeNote, value, detail, notes);
    return true;
  }
}

const NO_PREFIXES: readonly string[] = [];

/** Those of a QName or a list of them, with '' for the default namespace. A schema may declare thousands more. */
function prefixesIn(text: string): Set<string> {
  return new Set(text.split(/[ \t\n\r]+/).map((name) => name.slice(0, Math.max(name.indexOf(':'), 0))));
}
