/**
 * Cuts out of a well-formed document what the tag reader need not see: comments, CDATA sections, processing
 * instructions, and the content of annotations, which is most of a real schema. What is left is its outline.
 */
import { XSD_NAMESPACE } from '../../model/names.js';
import { endOfMarkup } from '../../xml/markup.js';

export interface Outline {
  readonly text: string;
  readonly cuts: readonly Cut[];
  /** Whether an element that has children may also have text other than white space. */
  readonly mayHaveMixedContent: boolean;
}

export interface Cut {
  /** Its place in the outline. */
  readonly at: number;
  /** Its span in the document. */
  readonly start: number;
  readonly end: number;
  /** For a plain annotation, the span of its documentation's content. Otherwise both are 0. */
  readonly contentStart: number;
  readonly contentEnd: number;
}

const PREFIX = String.raw`[\w.\x80-\uffff-]+:`;
const SPACE = String.raw`[ \t\r\n]`;
/** The regular expression engine needs stack for each tag. An annotation with more is read the long way. */
const MAX_PLAIN_TAGS = 1000;

/** An annotation that is one `documentation` and has no attributes, as nearly all are. Follows the `<`. */
const PLAIN_ANNOTATION =
  String.raw`((?:${PREFIX})?)annotation>(${SPACE}*)<\1documentation>` +
  String.raw`[^<]*(?:<(?![!?]|/?\1documentation)[^<]*){0,${MAX_PLAIN_TAGS}}` +
  String.raw`(</\1documentation>${SPACE}*</\1annotation>)`;
const ANNOTATION_CHILD = String.raw`((?:${PREFIX})?)(?:documentation|appinfo)[ \t\r\n>]`;

const NEXT_CUT = new RegExp(`<(?:[!?]|${PLAIN_ANNOTATION}|${ANNOTATION_CHILD})`, 'g');
/** In an annotation's child: its end tag, nested tags of the same names, and comments or CDATA that may quote one. */
const MARKUP_THAT_MATTERS = new RegExp(
  String.raw`<(?:[!?]|/?(?:${PREFIX})?(?:documentation|appinfo)[ \t\r\n/>])`,
  'g',
);
const TEXT_AFTER_TAG = new RegExp(String.raw`>${SPACE}*[^< \t\r\n]`);
const FOREIGN_DECLARATION = new RegExp(
  `xmlns(?::([^ \\t\\r\\n=:]+))?${SPACE}*=${SPACE}*["'](?!${XSD_NAMESPACE.replaceAll('.', '\\.')}["'])`,
  'g',
);
const OPENING_LENGTH = '<annotation><documentation>'.length;

/** `start` is the index of the root element. A DTD that gives attributes defaults can rebind any prefix. */
export function outlineOf(text: string, start: number, hasAttributeDefaults: boolean): Outline {
  let foreignPrefixes: Set<string> | undefined;
  function isSchemaPrefix(prefix: string): boolean {
    foreignPrefixes ??= findForeignPrefixes(text, start);
    return !hasAttributeDefaults && !foreignPrefixes.has(prefix.slice(0, -1));
  }

  const cuts: Cut[] = [];
  let outline = '';
  let copied = start;
  let hasCdata = false;
  function cut(from: number, to: number, contentStart: number, contentEnd: number): number {
    outline += text.slice(copied, from);
    cuts.push({ at: outline.length, start: from, end: to, contentStart, contentEnd });
    copied = to;
    return to;
  }

  /** Returns the index at which the search goes on. */
  function cutAt(match: RegExpExecArray): number {
    const tag = match.index;
    const plainPrefix = match[1];
    if (plainPrefix !== undefined) {
      if (tag === start || !isSchemaPrefix(plainPrefix)) return tag + 1;
      const end = tag + match[0].length;
      const contentStart = tag + OPENING_LENGTH + 2 * plainPrefix.length + match[2]!.length;
      return cut(tag, end, contentStart, end - match[3]!.length);
    }
    const end = endOfMarkup(text, tag);
    const childPrefix = match[4];
    if (childPrefix === undefined) {
      hasCdata ||= text[tag + 2] === '[';
      return cut(tag, end, 0, 0);
    }
    const isEmpty = text[end - 2] === '/';
    return isEmpty || !isSchemaPrefix(childPrefix) ? end : cut(end, findEndTag(text, end), 0, 0);
  }

  NEXT_CUT.lastIndex = start;
  for (let match = NEXT_CUT.exec(text); match; match = NEXT_CUT.exec(text)) NEXT_CUT.lastIndex = cutAt(match);
  outline += text.slice(copied);
  return { text: outline, cuts, mayHaveMixedContent: hasCdata || TEXT_AFTER_TAG.test(outline) };
}

/**
 * The prefixes that may somewhere mean another namespace than XML Schema's. It goes by the text alone, and so may
 * find too many. Annotations with those prefixes are read tag by tag, which is only slower.
 */
function findForeignPrefixes(text: string, root: number): Set<string> {
  const prefixes = new Set<string>();
  for (const [, prefix = ''] of text.matchAll(FOREIGN_DECLARATION)) prefixes.add(prefix);
  // A prefix must be declared wherever it is used, but the default namespace need not be.
  const rootTag = text.slice(root, endOfMarkup(text, root)).replace(/"[^"]*"|'[^']*'/g, '');
  if (!/\sxmlns\s*=/.test(rootTag)) prefixes.add('');
  return prefixes;
}

function findEndTag(text: string, contentStart: number): number {
  MARKUP_THAT_MATTERS.lastIndex = contentStart;
  let depth = 1;
  for (let match = MARKUP_THAT_MATTERS.exec(text); match; match = MARKUP_THAT_MATTERS.exec(text)) {
    const end = endOfMarkup(text, match.index);
    MARKUP_THAT_MATTERS.lastIndex = end;
    if (match[0][1] === '/') depth--;
    else if (match[0].length > 2 && text[end - 2] !== '/') depth++;
    if (depth === 0) return match.index;
  }
  return text.length;
}
