/** Comments, CDATA sections and processing instructions. */
import { Fault } from '../layout/session';
import { byteAt, findByte, isText, startsWith } from '../memory/bytes';
import { Char, isWhiteSpace, LOWER_CASE } from './characters';
import { endsInside, input, NEED_MORE, Section } from './input';
import { skipNcName } from './names';
import { openElements } from './open-elements';
import { scanDoctype } from './prolog';
import { fail, failAtCharacter, report } from './report';

/** At `<!`. */
export function scanDeclarationMarkup(p: usize, afterRoot: bool): usize {
  if (startsWith(p, '<!--')) return openSection(Section.Comment, p + 4);
  if (startsWith(p, '<!DOCTYPE')) return scanDoctype(p, afterRoot);
  if (startsWith(p, '<![CDATA[')) {
    if (openElements.innermost.depth == 0) fail(Fault.TextOutsideRoot, p);
    return openSection(Section.Cdata, p + 9);
  }
  if (!endsInside(p, '<!--') && !endsInside(p, '<!DOCTYPE') && !endsInside(p, '<![CDATA[')) {
    fail(Fault.UnknownMarkup, p);
  }
  return NEED_MORE;
}

// [16] PI ::= '<?' PITarget (S (Char* - (Char* '?>' Char*)))? '?>'
export function scanInstruction(p: usize, afterRoot: bool): usize {
  const target = p + 2;
  const end = skipNcName(target, input.end);
  if (endsInside(end, '?>')) return NEED_MORE;
  if (end == target) failAtCharacter(Fault.ExpectedName, target);
  if (end - target == 3 && isXmlInAnyCase(target)) {
    report.detail = u32(afterRoot);
    fail(isText(target, 3, 'xml') ? Fault.MisplacedDeclaration : Fault.MalformedDeclaration, p);
  }
  if (!isWhiteSpace(byteAt(end)) && !startsWith(end, '?>')) failAtCharacter(Fault.ExpectedSpace, end);
  return openSection(Section.Instruction, end);
}

function isXmlInAnyCase(p: usize): bool {
  const XML = 0x6c6d78;
  return ((load<i32>(p) | (LOWER_CASE * 0x010101)) & 0xffffff) == XML;
}

function openSection(section: Section, body: usize): usize {
  input.section = section;
  return body;
}

/** @inline */
function closerOf(section: Section): string {
  return section == Section.Comment ? '-->' : section == Section.Cdata ? ']]>' : '?>';
}

/** Skips the text of the open section up to its end, or as far as is safe when the input ends first. */
export function skipSectionText(start: usize): usize {
  const closer = closerOf(input.section);
  const first = closer.charCodeAt(0);
  let p = findByte(start, input.end, first);
  while (!startsWith(p, closer) && !endsInside(p, closer)) {
    // [15] Comment ::= '<!--' ((Char - '-') | ('-' (Char - '-')))* '-->'
    if (input.section == Section.Comment && byteAt(p + 1) == Char.Hyphen) fail(Fault.HyphensInComment, p);
    p = findByte(p + 1, input.end, first);
  }
  return p;
}

/** Closes the open section if its end is at `p`, and returns what follows. */
export function scanSectionEnd(p: usize): usize {
  const closer = closerOf(input.section);
  if (!startsWith(p, closer)) return p;
  input.section = Section.None;
  return p + closer.length;
}
