/**
 * Documentation as paragraphs and facts. Most is prose, but UBL and other CCTS schemas write a record:
 *
 *     <ccts:Component>
 *       <ccts:ComponentType>BBIE</ccts:ComponentType>          a fact that is folded away
 *       <ccts:Definition>The date of issue.</ccts:Definition>  a paragraph
 *       <ccts:Examples>2024-01-31</ccts:Examples>              a note
 *     </ccts:Component>
 */
import type { Annotated } from '../model/components.js';
import { characterData, MARKUP } from '../xml/markup.js';
import { note, paragraph, textOf, type Fact, type Passage } from './page.js';

const MAX_SUMMARY_LENGTH = 160;

const PROSE_FIELD = /^(definition|description|documentation|summary)$/i;
const NOTE_FIELD = /example|business ?term|usage|remark|note|deprecat/i;
const HTML_BLOCK = /^(p|div|h[1-6]|[uod]l|li|d[td]|table|tr|pre|blockquote|br)$/;
const HTML_PHRASE = /^(a|b|i|em|strong|code|span|tt)$/;
const PARAGRAPH_BREAK = /\n[ \t]*\n|\n(?=[ \t]*(?:[-*•]|\d+[.)]) )/;
const TAG_NAME = /^<(\/?)(?:[^\s/>:]+:)?([^\s/>]+)/;
const EVERY_MARKUP = new RegExp(MARKUP, 'g');

/** A tag, with the text that stands before it. */
interface Tag {
  before: string;
  name: string;
  closes: boolean;
}

/** Cached, since an inherited field is on hundreds of pages. */
const known = new WeakMap<Annotated, Passage[]>();

/** The documentation of the first component that has any. */
export function documentationOf(...components: (Annotated | undefined)[]): Passage[] {
  const component = components.find((component) => component?.documentation);
  if (!component) return [];
  let passages = known.get(component);
  if (!passages) {
    const contents = component.documentationMarkup!.map(tagsOf);
    passages = contents.flatMap((tags) => (isRecord(tags) ? recordOf(tags) : proseOf(tags)));
    known.set(component, passages);
  }
  return passages;
}

/** The start of the prose, on one line. */
export function summaryOf(passages: readonly Passage[]): string {
  const prose = passages.flatMap((passage) =>
    passage.kind === 'paragraph' ? passage.spans.map(textOf) : [],
  );
  const characters = [...prose.join(' ')];
  if (characters.length <= MAX_SUMMARY_LENGTH) return characters.join('');
  return `${characters.slice(0, MAX_SUMMARY_LENGTH).join('').replace(/ \S*$/, '')} …`;
}

/** The last tag has no name, and only holds the text at the end. */
function tagsOf(markup: string): Tag[] {
  const tags: Tag[] = [];
  let start = 0;
  for (const { 0: token, index } of markup.matchAll(EVERY_MARKUP)) {
    if (/^<[!?]/.test(token)) continue;
    const [, slash, name] = TAG_NAME.exec(token)!;
    tags.push({ before: characterData(markup.slice(start, index)), name: name!, closes: slash === '/' });
    start = index + token.length;
  }
  return [...tags, { before: characterData(markup.slice(start)), name: '', closes: false }];
}

/** All its text is in elements that hold nothing else, and they are not HTML. */
function isRecord(tags: readonly Tag[]): boolean {
  return tags.every(({ before, name, closes }, index) => {
    if (HTML_BLOCK.test(name) || HTML_PHRASE.test(name)) return false;
    const previous = tags[index - 1];
    return before.trim() === '' || (closes && previous?.name === name && !previous.closes);
  });
}

function recordOf(tags: readonly Tag[]): Passage[] {
  const prose: Passage[][] = [];
  const notes: Passage[] = [];
  const facts: Fact[] = [];
  for (const { name, before } of tags) {
    const text = collapse(before);
    if (text === '') continue;
    if (PROSE_FIELD.test(name)) prose.push(paragraphsOf(before));
    else if (NOTE_FIELD.test(name)) notes.push(note(`${labelOf(name)}: ${text}`));
    else facts.push({ label: labelOf(name), value: [text] });
  }
  if (facts.length === 0) return [...prose.flat(), ...notes];
  if (prose.length > 0) return [...prose.flat(), ...notes, { kind: 'more', facts }];
  return [...facts.map(({ label, value }) => paragraph(`${label}: `, ...value)), ...notes];
}

function proseOf(tags: readonly Tag[]): Passage[] {
  return paragraphsOf(
    tags.map(({ before, name }) => (HTML_BLOCK.test(name) ? `${before}\n\n` : before)).join(''),
  );
}

function paragraphsOf(text: string): Passage[] {
  const texts = text.split(PARAGRAPH_BREAK).map(collapse);
  return texts.filter((text) => text !== '').map((text) => paragraph(text));
}

const collapse = (text: string) => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

/** `DictionaryEntryName` gives "Dictionary entry name", and `UniqueID` "Unique ID". */
const labelOf = (name: string) =>
  name
    .replace(/^[a-z]/, (first) => first.toUpperCase())
    .replace(/(?<=[a-z])([A-Z])([a-z]?)/g, (word, _, next) => ` ${next ? word.toLowerCase() : word}`);
