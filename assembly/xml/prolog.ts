/** The byte-order mark, the XML declaration, and the extent of the DOCTYPE. */
import { readDoctype } from '../host';
import { Fault } from '../layout/session';
import { byteAt, findByte, isText, startsWith } from '../memory/bytes';
import { Char, isLetter, isQuote, isSpace, skipDigits, skipSpace } from './characters';
import { endsInside, input, NEED_MORE } from './input';
import { skipNameCharacters } from './names';
import { discountByteOrderMark } from './position';
import { fail } from './report';
import { checkTokenSize } from './tokens';

export function isByteOrderMark(p: usize): bool {
  return (load<i32>(p) & 0xffffff) == 0xbfbbef;
}

export function scanDocumentStart(p: usize): usize {
  if (isByteOrderMark(p)) {
    discountByteOrderMark();
    p += 3;
  }
  if (endsInside(p, '<?xml ') && !input.final) return NEED_MORE;
  if (startsWith(p, '<?xml') && (isSpace(byteAt(p + 5)) || byteAt(p + 5) == Char.Question)) {
    const close = findByte(p, input.end, Char.GreaterThan);
    if (close == input.end) return NEED_MORE;
    checkTokenSize(p, close + 1);
    p = scanXmlDeclaration(p, close);
  }
  input.started = true;
  return p;
}

// [23] XMLDecl ::= '<?xml' VersionInfo EncodingDecl? SDDecl? S? '?>'
function scanXmlDeclaration(start: usize, close: usize): usize {
  let p = start + 5;
  let value = scanPseudoAttribute(p, 'version');
  if (!value || !startsWith(value, '1.')) fail(Fault.MalformedDeclaration, skipSpace(p));
  p = closeValue(value, value + 2, skipDigits(value + 2, close));
  input.isXml11 = isText(value, p - 1 - value, '1.1');

  value = scanPseudoAttribute(p, 'encoding');
  if (value) {
    if (!isLetter(byteAt(value))) fail(Fault.MalformedDeclaration, value);
    p = closeValue(value, value, skipNameCharacters(value, close));
  }
  value = scanPseudoAttribute(p, 'standalone');
  if (value) {
    const end = skipNameCharacters(value, close);
    input.standalone = isText(value, end - value, 'yes');
    if (!input.standalone && !isText(value, end - value, 'no')) fail(Fault.MalformedDeclaration, value);
    p = closeValue(value, value, end);
  }
  p = skipSpace(p);
  if (!startsWith(p, '?>')) fail(Fault.MalformedDeclaration, p);
  return p + 2;
}

/** Returns the start of the value, or zero if the named pseudo-attribute does not come next. */
function scanPseudoAttribute(p: usize, name: string): usize {
  const start = skipSpace(p);
  if (start == p || !startsWith(start, name)) return 0;
  const equals = skipSpace(start + name.length);
  if (byteAt(equals) != Char.Equals) fail(Fault.MalformedDeclaration, equals);
  const quote = skipSpace(equals + 1);
  if (!isQuote(byteAt(quote))) fail(Fault.MalformedDeclaration, quote);
  return quote + 1;
}

/** The part from `run` to `end` must not be empty, and the opening quote must follow it. */
function closeValue(value: usize, run: usize, end: usize): usize {
  if (end == run || byteAt(end) != byteAt(value - 1)) fail(Fault.MalformedDeclaration, value);
  return end + 1;
}

// [28] doctypedecl ::= '<!DOCTYPE' S Name (S ExternalID)? S? ('[' intSubset ']' S?)? '>'
export function scanDoctype(start: usize, afterRoot: bool): usize {
  if (input.sawDoctype || afterRoot) fail(Fault.MisplacedDoctype, start);
  const end = findDoctypeEnd(start);
  if (end == NEED_MORE) return NEED_MORE;
  checkTokenSize(start, end);
  input.sawDoctype = true;
  input.mayHaveControls = input.isXml11;
  const faultOffset = readDoctype(start, end - start, input.standalone);
  if (faultOffset >= 0) fail(Fault.Doctype, start + faultOffset);
  return end;
}

function findDoctypeEnd(start: usize): usize {
  let inSubset = false;
  for (let p = start + 1; p < input.end; p++) {
    const code = byteAt(p);
    if (isQuote(code)) p = findByte(p + 1, input.end, code);
    else if (startsWith(p, '<!--')) p = findText(p + 4, '-->') + 2;
    else if (startsWith(p, '<?')) p = findText(p + 2, '?>') + 1;
    else if (code == Char.OpenBracket) inSubset = true;
    else if (code == Char.CloseBracket) inSubset = false;
    else if (code == Char.GreaterThan && !inSubset) return p + 1;
  }
  return NEED_MORE;
}

function findText(p: usize, text: string): usize {
  while (p < input.end && !startsWith(p, text)) p++;
  return p;
}
