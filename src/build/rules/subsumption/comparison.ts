/** What both ways of comparing a restriction with its base need. */
import type { MessageDraft } from '../../../diagnostics/draft.js';
import type { Annotated, ElementDeclaration, Wildcard } from '../../../model/components.js';
import { clarkName, type QName } from '../../../model/names.js';
import { disallows } from '../../../model/wildcards.js';
import { isLaxerThan } from '../../components/wildcard.js';
import type { BuildContext } from '../../context.js';
import type { SchemaNode } from '../../node.js';
import { ruleBrokenByDeclaration } from '../element-restriction.js';
import type { Automaton } from './automaton.js';

export interface RestrictionFault {
  readonly message: MessageDraft;
  readonly derived?: Annotated;
  readonly base?: Annotated;
}

/** Stand-ins for the names and namespaces that neither model mentions. No document could use them. */
const OTHER_NAME = '*';
const OTHER_NAMESPACE = '##other';

export class Comparison {
  private allNames: QName[] | undefined;

  constructor(
    private readonly context: BuildContext,
    private readonly node: SchemaNode,
    readonly derived: Automaton,
    readonly base: Automaton,
  ) {}

  /** One name from each set of names that the two models cannot tell apart. */
  get alphabet(): readonly QName[] {
    this.allNames ??= this.listNames();
    return this.allNames;
  }

  declarationsOf(element: ElementDeclaration): ElementDeclaration[] {
    return this.context.substitutionGroupOf(element);
  }

  /** What the base makes of an element must subsume what the restriction makes of it. */
  checkBinding(
    name: QName,
    derived: ElementDeclaration | Wildcard,
    base: ElementDeclaration | Wildcard,
  ): MessageDraft | undefined {
    if (base.kind === 'wildcard') {
      // The wildcard of `xs:anyType` has no position, and may be made laxer.
      const isLaxer = derived.kind === 'wildcard' && base.position && isLaxerThan(derived, base);
      return isLaxer ? { key: 'rcase-NSSubset.3' } : undefined;
    }
    const params = { derived: describeName(name) };
    let declaration: ElementDeclaration | undefined;
    if (derived.kind === 'element') declaration = derived;
    else if (derived.processContents !== 'skip') declaration = this.context.globalElement(name);
    if (!declaration) return { key: 'cos-content-act-restrict.2', params };
    const key = ruleBrokenByDeclaration(this.context, this.node, declaration, base);
    return key && { key, params };
  }

  private listNames(): QName[] {
    const { context, derived, base } = this;
    const wildcards = [...derived.wildcards, ...base.wildcards];
    const names = new Set([...derived.names, ...base.names]);
    for (const { disallowedNames = [] } of wildcards) {
      for (const name of disallowedNames) if (typeof name === 'object') names.add(name);
    }
    if (wildcards.some((wildcard) => disallows(wildcard, '##defined'))) {
      const globals = [...context.symbols.spaces.element.keys()];
      context.spend(this.node, globals.length);
      const oneForEachNamespace = new Map(
        globals.filter((name) => !names.has(name)).map((name) => [name.namespace, name]),
      );
      for (const name of oneForEachNamespace.values()) names.add(name);
    }
    const namespaces = [...wildcards.flatMap((wildcard) => wildcard.namespaces), OTHER_NAMESPACE];
    for (const namespace of namespaces) names.add(context.name(namespace, OTHER_NAME));
    return [...names];
  }
}

/** "the element 'a'", or "an element in the namespace 'urn:x'" for a stand-in. */
export function describeName(name: QName): MessageDraft {
  const { namespace, localName } = name;
  if (localName !== OTHER_NAME) return { key: 'phrase/term-element', params: { name: clarkName(name) } };
  if (namespace === OTHER_NAMESPACE) return { key: 'phrase/element-in-other-namespace' };
  return {
    key: namespace === '' ? 'phrase/element-in-no-namespace' : 'phrase/element-in-namespace',
    params: { namespace },
  };
}

export function showName({ namespace, localName }: QName): string {
  return localName === OTHER_NAME && namespace !== OTHER_NAMESPACE
    ? clarkName({ namespace, localName })
    : localName;
}
