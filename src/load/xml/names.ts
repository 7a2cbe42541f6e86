export interface WrittenName {
  readonly text: string;
  readonly prefix: string;
  readonly localName: string;
  /** As an attribute, the prefix that it declares, if it is `xmlns` or `xmlns:…`. */
  readonly declares: string | undefined;
}

export function splitName(text: string): WrittenName {
  const colon = text.indexOf(':');
  const prefix = colon < 0 ? '' : interned(text.slice(0, colon));
  const localName = interned(text.slice(colon + 1));
  return {
    text,
    prefix,
    localName,
    declares: prefix === 'xmlns' ? localName : text === 'xmlns' ? '' : undefined,
  };
}

/** Engines keep one copy of each property key. That copy compares with constants by address, not by its characters. */
function interned(text: string): string {
  return Object.keys({ [text]: true })[0]!;
}

const CACHE_SIZE = 512;

/** A schema repeats a few dozen names many thousand times. This finds them again, mostly without making a string. */
export class NameCache {
  private readonly slots = new Array<WrittenName>(CACHE_SIZE).fill(splitName(''));
  /** For names that take turns in one slot. */
  private readonly byText = new Map<string, WrittenName>();

  at(text: string, start: number, end: number): WrittenName {
    const length = end - start;
    const middle = text.charCodeAt(start + (length >> 2)) * 7 + text.charCodeAt(start + (length >> 1));
    const hash = text.charCodeAt(end - 1) * 31 + middle + length * 67;
    const slot = hash % CACHE_SIZE;
    const known = this.slots[slot]!;
    if (known.text.length === length && text.startsWith(known.text, start)) return known;
    const name = this.split(text.slice(start, end));
    this.slots[slot] = name;
    return name;
  }

  private split(text: string): WrittenName {
    let name = this.byText.get(text);
    if (!name) {
      name = splitName(text);
      this.byText.set(text, name);
    }
    return name;
  }
}
