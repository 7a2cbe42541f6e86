import { Process, WildcardRecord } from '../../assembly/layout/tables.js';
import type { ComplexType, ElementDeclaration, Wildcard, XsdVersion } from '../model/components.js';
import { derivationChain } from '../model/derivation.js';
import type { QName } from '../model/names.js';
import { contentParticle, leavesOf } from '../model/particles.js';
import { allowsName, disallows } from '../model/wildcards.js';
import type { NameTable } from './names.js';
import type { TableWriter } from './writer.js';

const PROCESSES = { strict: Process.Strict, lax: Process.Lax, skip: Process.Skip };

export class WildcardCompiler {
  private readonly addresses = new Map<Wildcard, number>();
  private readonly elements = new Map<ComplexType, ElementDeclaration[]>();

  constructor(
    private readonly writer: TableWriter,
    private readonly names: NameTable,
    private readonly version: XsdVersion,
    private readonly addressOf: (element: ElementDeclaration) => number,
  ) {}

  /** In XSD 1.1 what an element wildcard does depends on the elements of the type that it is in, its `owner`. */
  compile(wildcard: Wildcard, owner?: ComplexType): number {
    if (owner && this.version === '1.1') {
      const siblings = disallows(wildcard, '##definedSibling') ? this.siblingNamesIn(owner) : [];
      const locals = wildcard.processContents === 'skip' ? [] : this.localElementsIn(owner, wildcard);
      if (siblings.length > 0 || locals.length > 0) return this.write(wildcard, siblings, locals);
    }
    if (!this.addresses.has(wildcard)) this.addresses.set(wildcard, this.write(wildcard, [], []));
    return this.addresses.get(wildcard)!;
  }

  private write(wildcard: Wildcard, siblings: QName[], locals: ElementDeclaration[]): number {
    const { writer, names } = this;
    const { except, namespaces, disallowedNames, position } = wildcard;
    const disallowed = [...(disallowedNames ?? []).filter((name) => typeof name === 'object'), ...siblings];
    // Of two declarations of one name, the later one stays.
    const localElements = new Map(locals.map((local) => [names.name(local.name), this.addressOf(local)]));
    return writer.add(WildcardRecord, {
      note: writer.note({ kind: 'wildcard', except, namespaces, disallowedNames, position }),
      process: PROCESSES[wildcard.processContents],
      except: Number(except),
      namespaces: writer.list(namespaces.map((uri) => names.namespace(uri))),
      disallowedNames: writer.pairs(new Map(disallowed.map((name) => [names.name(name), 1]))),
      disallowsDefined: Number(disallows(wildcard, '##defined')),
      localElements: writer.pairs(localElements),
    });
  }

  private siblingNamesIn(type: ComplexType): QName[] {
    return this.elementsOf(type).flatMap((element) =>
      [element, ...element.substitutes].map(({ name }) => name),
    );
  }

  /** Those of the base types too, farthest first. A global element is what the wildcard would find anyway. */
  private localElementsIn(type: ComplexType, wildcard: Wildcard): ElementDeclaration[] {
    // An extension has all the elements of its base.
    const chain = derivationChain(type).filter(
      (step, index, steps) => index === 0 || steps[index - 1]!.derivation === 'restriction',
    );
    return chain
      .reverse()
      .flatMap((step) => (step.kind === 'complexType' ? this.elementsOf(step) : []))
      .filter(({ name, parent }) => parent && allowsName(wildcard, name));
  }

  private elementsOf(type: ComplexType): ElementDeclaration[] {
    if (!this.elements.has(type)) {
      const particle = contentParticle(type.content);
      const terms = particle ? leavesOf(particle).map(({ term }) => term) : [];
      this.elements.set(
        type,
        terms.filter((term) => term.kind === 'element'),
      );
    }
    return this.elements.get(type)!;
  }
}
