/** Faults of well-formedness. */
import { Fault, type Token } from '../../../assembly/layout/session.js';
import type { MessageKey } from '../messages/en/index.js';
import type { Description, FaultReport } from './fault-report.js';

const KEYS: Partial<Record<Fault, MessageKey>> = {
  [Fault.MalformedDeclaration]: 'xml-declaration/malformed',
  [Fault.MisplacedDoctype]: 'xml-doctype/misplaced',
  [Fault.UnknownMarkup]: 'xml-syntax/markup',
  [Fault.SecondRoot]: 'xml-root/second',
  [Fault.ExpectedName]: 'xml-syntax/name',
  [Fault.MalformedQName]: 'xml-namespace/qname',
  [Fault.ExpectedSpace]: 'xml-syntax/space',
  [Fault.ExpectedEquals]: 'xml-syntax/equals',
  [Fault.ExpectedQuote]: 'xml-syntax/quote',
  [Fault.ExpectedTagEnd]: 'xml-syntax/tag-end',
  [Fault.LessThanInAttribute]: 'xml-syntax/less-than',
  [Fault.DuplicateAttribute]: 'xml-duplicate-attribute',
  [Fault.MismatchedEndTag]: 'xml-end-tag/mismatched',
  [Fault.StrayEndTag]: 'xml-end-tag/stray',
  [Fault.HyphensInComment]: 'xml-syntax/comment',
  [Fault.CdataEndInText]: 'xml-syntax/cdata-end',
  [Fault.MalformedReference]: 'xml-reference/malformed',
  [Fault.IllegalCharacterReference]: 'xml-character/reference',
  [Fault.RecursiveEntity]: 'xml-entity/recursive',
  [Fault.UnbalancedEntity]: 'xml-entity/unbalanced',
  [Fault.ForbiddenEntity]: 'xml-entity/forbidden',
  [Fault.UnreadEntity]: 'xml-entity/unread',
  [Fault.UnboundPrefix]: 'xml-namespace/unbound',
  [Fault.ReservedNamespace]: 'xml-namespace/reserved',
  [Fault.EmptyNamespace]: 'xml-namespace/empty',
};

/** In the order of `Token`. */
const TRUNCATIONS = ['element', 'tag', 'comment', 'cdata', 'instruction', 'reference', 'doctype'] as const;

/** The HTML entities that people most often bring to XML. */
const HTML_ENTITIES = new Map(
  Object.entries({
    ...{ nbsp: 160, copy: 169, reg: 174, trade: 8482, euro: 8364, pound: 163, deg: 176, sect: 167 },
    ...{ ndash: 8211, mdash: 8212, hellip: 8230, lsquo: 8216, rsquo: 8217, ldquo: 8220, rdquo: 8221 },
    ...{ auml: 228, ouml: 246, uuml: 252, Auml: 196, Ouml: 214, Uuml: 220, szlig: 223, eacute: 233 },
  }),
);

export function codePointName(character: string): string {
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}

export function describeXmlFault(report: FaultReport): Description {
  const { fault, text, element, attribute, related, position } = report;
  const params = { found: text, element, attribute };
  const opened = related && [{ key: 'related/opened' as const, params, position: related }];
  switch (fault) {
    case Fault.IllegalCharacter:
      return { key: 'xml-character', params: { character: codePointName(text) } };
    case Fault.InvalidUtf8:
      return {
        key: 'xml-encoding/utf-8',
        params: { byte: `0x${report.detail.toString(16).toUpperCase()}` },
      };
    case Fault.NoRoot:
      return { key: position.line === 1 && position.column === 1 ? 'xml-root/empty' : 'xml-root/missing' };
    case Fault.MisplacedDeclaration: {
      const followsRoot = report.detail !== 0;
      if (element) return { key: 'xml-declaration/in-element', params };
      return { key: followsRoot ? 'xml-declaration/second-document' : 'xml-declaration/misplaced' };
    }
    case Fault.TextOutsideRoot: {
      const isSecondByteOrderMark = report.detail !== 0;
      if (isSecondByteOrderMark) return { key: 'xml-root/second-document' };
      return { key: position.line === 1 && position.column === 1 ? 'xml-root/not-xml' : 'xml-root/text' };
    }
    case Fault.Truncated:
      return { key: `xml-truncated/${TRUNCATIONS[report.detail as Token]}`, params, related: opened };
    case Fault.UndeclaredEntity: {
      const code = HTML_ENTITIES.get(text);
      return code
        ? { key: 'xml-entity/html', params: { found: text, code } }
        : { key: 'xml-entity/undeclared', params };
    }
    default:
      return { key: KEYS[fault]!, params, related: opened };
  }
}
