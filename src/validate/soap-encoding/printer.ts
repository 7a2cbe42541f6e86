/**
 * Prints XML whose every line stands for one place in another document. Lines break only inside tags, where white
 * space means nothing, so a fault's line number is enough to say where it lies in that document:
 *
 *     <trip             the start tag of trip
 *      id="a"           its attribute
 *     ><seats           the start tag of seats
 *     >two</seats       seats again
 *     ></trip>          trip again
 */
import type { Position } from '../../model/position.js';
import { Scope } from '../../xml/scope.js';
import type { WrittenName } from './message-tree.js';

export class Printer {
  /** By line. */
  readonly origins: Position[] = [];
  /** The characters printed and the prefixes looked at so far. */
  work = 0;
  private readonly lines: string[] = [];
  private readonly scope = new Scope();
  private readonly open: { name: string; origin: Position }[] = [];
  /** The end of the last tag, and the text that follows it. */
  private pending = '';
  /** What the tag that is being printed declares. */
  private readonly declarations = new Map<string, string>();
  private inventedCount = 0;

  /** `bindings` are the prefixes that the element's content needs. Of two for one prefix, the later counts. */
  startElement(name: WrittenName, bindings: Iterable<readonly [string, string]>, origin: Position): void {
    this.printDeclarations();
    this.open.push({ name: '', origin });
    for (const [prefix, namespace] of bindings) this.bind(prefix, namespace);
    const qualified = this.qualify(name);
    this.open.at(-1)!.name = qualified;
    this.printLine(`${this.pending}<${qualified}`, origin);
    this.pending = '>';
  }

  attribute(name: WrittenName, value: string, origin: Position): void {
    this.printLine(`${name.namespace ? this.qualify(name) : name.localName}="${escape(value)}"`, origin);
  }

  text(text: string): void {
    this.pending += escape(text);
  }

  endElement(): void {
    this.printDeclarations();
    this.scope.leave(this.open.length);
    const { name, origin } = this.open.pop()!;
    this.printLine(`${this.pending}</${name}`, origin);
    this.pending = '>';
  }

  finish(): string {
    return this.lines.join('\n') + this.pending;
  }

  /** A name for the current start tag. It keeps its prefix unless that means something else there. */
  qualify({ prefix, namespace, localName }: WrittenName): string {
    if (this.scope.get(prefix) !== namespace) {
      prefix = namespace && this.inventPrefix();
      this.bind(prefix, namespace);
    }
    return prefix ? `${prefix}:${localName}` : localName;
  }

  private inventPrefix(): string {
    let prefix;
    do prefix = `ns${++this.inventedCount}`;
    while (this.scope.get(prefix) !== undefined);
    return prefix;
  }

  private bind(prefix: string, namespace: string): void {
    this.work++;
    if (this.scope.get(prefix) === namespace) return;
    this.scope.declare(prefix, namespace, this.open.length);
    this.declarations.set(prefix, namespace);
  }

  /** They come last in their tag, since any attribute may add one. */
  private printDeclarations(): void {
    for (const [prefix, namespace] of this.declarations) {
      this.printLine(`xmlns${prefix && `:${prefix}`}="${escape(namespace)}"`, this.open.at(-1)!.origin);
    }
    this.declarations.clear();
  }

  private printLine(line: string, origin: Position): void {
    this.lines.push(line);
    this.origins.push(origin);
    this.work += line.length;
  }
}

function escape(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}
