/** Follows `href` to `id` while a message is printed. */
import type { MessageDraft } from '../../diagnostics/draft.js';
import { ENCODING_NAMESPACES } from '../../model/soap.js';
import { childrenOf, type MessageTree, type MessageElement } from './message-tree.js';

export interface Followed {
  /** The element that holds the value. After a cycle there is none. */
  readonly value?: MessageElement;
  readonly fault?: MessageDraft;
}

export class References {
  /** The elements with an `id` that are being printed, and those that have been. */
  private readonly open = new Set<MessageElement>();
  private readonly printed = new Set<MessageElement>();
  /** The outermost open element that is printed for the second time or later. */
  private repeated: MessageElement | undefined;

  constructor(private readonly message: MessageTree) {}

  get isRepeating(): boolean {
    return this.repeated !== undefined;
  }

  /** In content that no declaration describes, an `href` that leads nowhere may mean something else. */
  follow(accessor: MessageElement, isDeclared: boolean): Followed {
    const id = accessor.reference?.id;
    if (id === undefined) return this.unlessCyclic(accessor, accessor.id?.value);
    const [target, another] = this.message.targets.get(id) ?? [];
    const params = { id };
    if (!target)
      return { value: accessor, fault: isDeclared ? { key: 'soap-reference', params } : undefined };
    if (target.reference) return { value: accessor, fault: { key: 'soap-reference/indirect', params } };
    if (accessor.content.some((item) => typeof item !== 'string' || item.trim())) {
      return { value: accessor, fault: { key: 'soap-reference/content', params } };
    }
    return {
      ...(another && { fault: { key: 'soap-reference/ambiguous', params } }),
      ...this.unlessCyclic(target, id),
    };
  }

  private unlessCyclic(value: MessageElement, id = ''): Followed {
    return this.open.has(value) ? { fault: { key: 'soap-reference/cycle', params: { id } } } : { value };
  }

  enter(value: MessageElement): void {
    if (!value.id) return;
    if (this.printed.has(value)) this.repeated ??= value;
    this.printed.add(value);
    this.open.add(value);
  }

  leave(value: MessageElement): void {
    this.open.delete(value);
    if (this.repeated === value) this.repeated = undefined;
  }

  /** The children of a header or a body that are there only to be referred to. */
  independentElementsIn(container: MessageElement): Set<MessageElement> {
    const children = childrenOf(container);
    const independent = children.filter((child) => {
      const root = child.attributes.find(
        (it) => it.namespace === ENCODING_NAMESPACES['1.1'] && it.localName === 'root',
      );
      return root ? /0|false/.test(root.value) : this.message.isReferenced(child);
    });
    // If all the entries of a body are referred to, the first is still the message, and part of a cycle.
    const isAll = container.localName === 'Body' && independent.length === children.length;
    return new Set(independent.slice(isAll ? 1 : 0));
  }
}
