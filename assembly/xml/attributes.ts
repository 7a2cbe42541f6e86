/** What XML and Namespaces in XML do to the attributes of a start tag before a schema sees them. */
import { Fault } from '../layout/session';
import { Namespace } from '../layout/tables';
import { byteAt, findByte, isText, sameBytes } from '../memory/bytes';
import { Lifetime } from '../memory/heap';
import { Entry, Table } from '../memory/table';
import { settings } from '../settings';
import { Char } from './characters';
import { chargeExpansion, DeclaredAttribute, declaredAttributes } from './dtd';
import { input } from './input';
import { findNamespace } from './namespace-numbers';
import {
  bind,
  declarationPrefix,
  defaultPrefix,
  findPrefix,
  internPrefix,
  isXmlnsUri,
  noPrefix,
  unbind,
} from './namespaces';
import { openElements } from './open-elements';
import { appendAttributeValue } from './references';
import { fail, setAttribute, setText } from './report';
import {
  addAttribute,
  Attribute,
  attributeAt,
  attributeCount,
  AttributeFlag,
  normalizedValues,
  tag,
  WrittenName,
} from './tag';

/** Up to this many attributes, comparing all pairs is quicker than hashing. */
const FEW_ATTRIBUTES: u32 = 16;

const seen = changetype<Table>(memory.data(offsetof<Table>(), 8));

/** Normalises values, adds the DTD's defaults, binds and resolves prefixes, and refuses duplicates. */
export function completeAttributes(): void {
  normalizedValues.length = 0;
  for (let i: u32 = 0, count = attributeCount(); i < count; i++) {
    if (attributeAt(i).flags & AttributeFlag.Raw) copyNormalized(attributeAt(i));
  }
  if (declaredAttributes.count) applyDeclarations();

  const count = attributeCount();
  for (let i: u32 = 0; i < count; i++) {
    const attribute = attributeAt(i);
    if (attribute.flags & AttributeFlag.Copied) attribute.value += normalizedValues.start;
    if (isNamespaceDeclaration(attribute)) {
      attribute.flags |= AttributeFlag.NamespaceDeclaration;
      attribute.prefix = attribute.localOffset ? declarationPrefix : noPrefix;
      declareNamespace(attribute, openElements.innermost.depth + 1);
    }
  }
  if (tag.localOffset) resolvePrefix(tag, tag.start);
  else tag.prefix = defaultPrefix;
  for (let i: u32 = 0; i < count; i++) {
    const attribute = attributeAt(i);
    if (attribute.flags & AttributeFlag.NamespaceDeclaration) continue;
    if (attribute.localOffset) resolvePrefix(attribute, attribute.place);
    else attribute.prefix = noPrefix;
  }
  if (count > FEW_ATTRIBUTES) refuseDuplicatesByHash(count);
  else refuseDuplicatesByPairs(count);
}

function copyNormalized(attribute: Attribute): void {
  const offset = normalizedValues.length;
  appendAttributeValue(normalizedValues, attribute.value, attribute.value + attribute.valueLength);
  attribute.flags = AttributeFlag.Copied;
  attribute.value = offset;
  attribute.valueLength = normalizedValues.length - offset;
}

function applyDeclarations(): void {
  const list = changetype<DeclaredAttribute | null>(declaredAttributes.find(0, tag.start, tag.length));
  if (!list) return;
  tag.serial++;
  for (let i: u32 = 0, count = attributeCount(); i < count; i++) {
    const attribute = attributeAt(i);
    const declared = changetype<DeclaredAttribute | null>(
      declaredAttributes.find(changetype<usize>(list), attribute.start, attribute.length),
    );
    if (!declared) continue;
    declared.givenIn = tag.serial;
    if (!declared.cdata) collapseSpaces(attribute);
  }
  for (let declared = list.next; declared; declared = declared!.next) {
    if (declared.givenIn != tag.serial) addDefault(declared);
  }
}

/** The further normalisation of tokenised types. It touches the space character alone. */
function collapseSpaces(attribute: Attribute): void {
  if (!(attribute.flags & AttributeFlag.Copied)) copyNormalized(attribute);
  const start = normalizedValues.start + attribute.value;
  let to = start;
  for (let from = start; from < start + attribute.valueLength; from++) {
    const code = byteAt(from);
    if (code != Char.Space || (to > start && byteAt(to - 1) != Char.Space)) store<u8>(to++, code);
  }
  if (to > start && byteAt(to - 1) == Char.Space) to--;
  attribute.valueLength = to - start;
}

function addDefault(declared: DeclaredAttribute): void {
  const place = tag.start - 1;
  chargeExpansion(declared.length + declared.valueLength, place);
  if (attributeCount() >= settings.maxAttributes) fail(Fault.AttributeLimit, place);
  const attribute = addAttribute(0, place, declared.value, declared.valueLength);
  const name = declaredAttributes.keyOf(declared);
  const colon = findByte(name, name + declared.length, Char.Colon) - name;
  attribute.start = name;
  attribute.length = declared.length;
  attribute.localOffset = colon < declared.length ? colon + 1 : 0;
}

function isNamespaceDeclaration(name: WrittenName): bool {
  return isText(name.start, name.localOffset ? name.localOffset - 1 : name.length, 'xmlns');
}

// NSAttName ::= 'xmlns' | 'xmlns:' NCName
function declareNamespace(attribute: Attribute, depth: u32): void {
  const name = attribute.localName;
  const length = attribute.localOffset ? attribute.localLength : 0;
  const namespace = findNamespace(attribute.value, attribute.valueLength);
  const reserved =
    isText(name, length, 'xml') != (namespace == Namespace.Xml) ||
    isText(name, length, 'xmlns') ||
    isXmlnsUri(attribute.value, attribute.valueLength);
  const undeclares = length > 0 && namespace == Namespace.None;
  if (reserved || (undeclares && !input.isXml11)) {
    setAttribute(attribute.start, attribute.length);
    fail(reserved ? Fault.ReservedNamespace : Fault.EmptyNamespace, attribute.place);
  }
  if (undeclares) unbind(internPrefix(name, length), depth);
  else bind(internPrefix(name, length), namespace, attribute.value, attribute.valueLength, depth);
}

function resolvePrefix(name: WrittenName, place: usize): void {
  const prefix = findPrefix(name.start, name.localOffset - 1);
  if (prefix && prefix.namespace != Namespace.Unbound) {
    name.prefix = prefix;
  } else {
    setText(name.start, name.localOffset - 1);
    fail(Fault.UnboundPrefix, place);
  }
}

function refuseDuplicatesByPairs(count: u32): void {
  for (let i: u32 = 1; i < count; i++) {
    const later = attributeAt(i);
    for (let j: u32 = 0; j < i; j++) {
      const earlier = attributeAt(j);
      if (earlier.localLength != later.localLength) continue;
      if (!sameBytes(earlier.localName, later.localName, later.localLength)) continue;
      if (earlier.prefix.hasSameNamespace(later.prefix)) failAtDuplicate(later);
    }
  }
}

function refuseDuplicatesByHash(count: u32): void {
  seen.initialize(offsetof<Entry>(), Lifetime.Document);
  for (let i: u32 = 0; i < count; i++) {
    const attribute = attributeAt(i);
    const namespace = seen.add(0, attribute.prefix.uri, attribute.prefix.uriLength);
    const before = seen.count;
    seen.add(changetype<usize>(namespace), attribute.localName, attribute.localLength);
    if (seen.count == before) failAtDuplicate(attribute);
  }
  seen.dispose();
}

function failAtDuplicate(attribute: Attribute): void {
  setAttribute(attribute.start, attribute.length);
  fail(Fault.DuplicateAttribute, attribute.place);
}
