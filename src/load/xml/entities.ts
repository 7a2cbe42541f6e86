import { replacementText, type EntityScope } from '../../xml/references.js';
import { XmlFault } from '../../xml/syntax.js';
import { MARKUP_OR_REFERENCE } from '../../xml/markup.js';
import { countBelow } from './source-text.js';

export interface ExpandedText {
  readonly text: string;
  /** Whatever came from an entity is placed at the reference to it. */
  originalIndex(index: number): number;
}

/** Writes out the internal entities in content, from `start` on. Those in attribute values stay. */
export function expandContent(original: string, start: number, scope: EntityScope): ExpandedText {
  const pieces: string[] = [];
  /** For each expanded reference: where its text starts, and the rest of its two spans. */
  const starts: number[] = [];
  const spans: { end: number; originalStart: number; originalEnd: number }[] = [];
  let copied = 0;
  let length = 0;
  let found = nextInternalEntity(original, start, scope);
  while (found) {
    const expansion = expandEntity(found.name, scope);
    pieces.push(original.slice(copied, found.start), expansion);
    length += found.start - copied;
    starts.push(length);
    length += expansion.length;
    spans.push({ end: length, originalStart: found.start, originalEnd: found.end });
    copied = found.end;
    found = nextInternalEntity(original, copied, scope);
  }
  return {
    text: pieces.join('') + original.slice(copied),
    originalIndex(index) {
      const span = spans[countBelow(starts, index + 1) - 1];
      if (!span) return index;
      return index < span.end ? span.originalStart : span.originalEnd + index - span.end;
    },
  };
}

function nextInternalEntity(text: string, from: number, { entities }: EntityScope) {
  MARKUP_OR_REFERENCE.lastIndex = from;
  for (let match = MARKUP_OR_REFERENCE.exec(text); match; match = MARKUP_OR_REFERENCE.exec(text)) {
    const name = match[0][0] === '&' ? match[0].slice(1, -1) : '';
    if (entities.get(name)?.kind === 'internal') {
      return { name, start: match.index, end: MARKUP_OR_REFERENCE.lastIndex };
    }
  }
  return undefined;
}

function expandEntity(name: string, scope: EntityScope): string {
  const pieces: string[] = [];
  const open = new Set([name]);
  const stack = [{ name, text: replacementText(name, scope), index: 0 }];
  while (stack.length > 0) {
    const entity = stack.at(-1)!;
    const found = nextInternalEntity(entity.text, entity.index, scope);
    const piece = entity.text.slice(entity.index, found?.start);
    if (piece !== '') pieces.push(protectCarriageReturns(piece));
    if (!found) {
      open.delete(stack.pop()!.name);
      continue;
    }
    if (open.has(found.name)) throw new XmlFault('xml-doctype/recursion', { name: found.name });
    open.add(found.name);
    entity.index = found.end;
    stack.push({ name: found.name, text: replacementText(found.name, scope), index: 0 });
  }
  return pieces.join('');
}

const MARKUP_OR_CARRIAGE_RETURN = new RegExp(`${MARKUP_OR_REFERENCE.source}|\\r`, 'g');

/** A carriage return in replacement text came from `&#13;`, and must not be taken for a line end. */
function protectCarriageReturns(text: string): string {
  if (!text.includes('\r')) return text;
  return text.replace(MARKUP_OR_CARRIAGE_RETURN, (token) => {
    if (token === '\r') return '&#13;';
    return token.replaceAll('\r', token.startsWith('<![') ? ']]>&#13;<![CDATA[' : ' ');
  });
}
