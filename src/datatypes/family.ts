import { publish } from '../build/publish.js';
import { Datatypes, type SchemaTimeXPath } from '../compile/datatypes.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Locale } from '../diagnostics/locale.js';
import type { MessageDraft, DiagnosticDraft } from '../diagnostics/draft.js';
import { renderDiagnostic } from '../diagnostics/render.js';
import type { SimpleType, XsdVersion } from '../model/components.js';
import type { QName } from '../model/names.js';
import { DEFAULT_LIMITS, type Limits } from '../xml/limits.js';
import { Datatype, type Family } from './datatype.js';
import { NOWHERE, restrictType, type Restriction } from './restrict.js';

/** A core's tables only grow, so after this many types made in code it is replaced. */
const RESTRICTIONS_PER_CORE = 1000;

/** Datatypes that share a core: those of one schema, or the built-in ones. */
export class DatatypeFamily implements Family {
  checker: Datatypes;
  private readonly members = new WeakMap<SimpleType, Datatype>();
  private restrictions = 0;

  constructor(
    private readonly module: WebAssembly.Module,
    readonly notations: readonly QName[] = [],
    private readonly limits: Limits = DEFAULT_LIMITS,
    private readonly locale?: Locale,
    private readonly xsdVersion: XsdVersion = '1.0',
    xpath?: SchemaTimeXPath,
  ) {
    this.checker = new Datatypes(module, xsdVersion, xpath);
  }

  of(type: SimpleType): Datatype {
    if (!this.members.has(type)) this.members.set(type, new Datatype(publish(type), this));
    return this.members.get(type)!;
  }

  render(fault: MessageDraft, locale = this.locale): Diagnostic {
    return renderDiagnostic({ ...fault, position: { ...NOWHERE } }, locale);
  }

  restrict(base: SimpleType, restriction: Restriction): Datatype | DiagnosticDraft[] {
    this.restrictions++;
    if (this.restrictions % RESTRICTIONS_PER_CORE === 0)
      this.checker = new Datatypes(this.module, this.xsdVersion, this.checker.xpath);
    const options = { datatypes: this.checker, lax: false, limits: this.limits };
    const { type, diagnostics } = restrictType(base, restriction, this.notations, options);
    // The hint of a lax load does not apply here.
    return diagnostics.length ? diagnostics.map((draft) => ({ ...draft, hints: undefined })) : this.of(type);
  }
}
