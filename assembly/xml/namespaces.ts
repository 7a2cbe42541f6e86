/**
 * Prefixes and what they are bound to. A prefix has one record for as long as the core lives, so whatever
 * was learned about a written name stays true while `prefix.namespace` has the value that it had then.
 */
import { Fault } from '../layout/session';
import { Namespace, Text } from '../layout/tables';
import { Buffer } from '../memory/buffer';
import { copyVectors, isText, sameBytes } from '../memory/bytes';
import { allocate, canLearn, keep, release } from '../memory/heap';
import { Entry, Table } from '../memory/table';
import { fail, report, setAttribute } from '../report';
import { bytesOf, findNamespace, itemAt, schema } from '../schema';
import { Attribute } from './tag';

export const XMLNS_URI = 'http://www.w3.org/2000/xmlns/';

@unmanaged
export class Prefix extends Entry {
  namespace: i32;
  uri: usize;
  uriLength: usize;
  /** It came when the core could learn no more, and lasts only while it is bound. */
  passing: bool;

  hasSameNamespace(other: Prefix): bool {
    if (this.namespace != other.namespace) return false;
    if (this.namespace != Namespace.Foreign) return true;
    return this.uriLength == other.uriLength && sameBytes(this.uri, other.uri, this.uriLength);
  }
}

/** A declaration in force, with what it hides. A foreign namespace's name follows it. */
@unmanaged
class Binding {
  below: Binding | null;
  depth: u32;
  size: usize;
  prefix: Prefix;
  hiddenNamespace: i32;
  hiddenUri: usize;
  hiddenUriLength: usize;
}

@unmanaged
class Bindings {
  top: Binding | null;
  count: u32;
}

/** Stands for the missing prefix of an element, and of an attribute. */
export const defaultPrefix = changetype<Prefix>(memory.data(offsetof<Prefix>(), 8));
export const noPrefix = changetype<Prefix>(memory.data(offsetof<Prefix>(), 8));
/** `xmlns`, which only declarations may use. */
export const declarationPrefix = changetype<Prefix>(memory.data(offsetof<Prefix>(), 8));

const bindings = changetype<Bindings>(memory.data(offsetof<Bindings>(), 8));
const prefixes = changetype<Table>(memory.data(offsetof<Table>(), 8));
const passingPrefixes = changetype<Table>(memory.data(offsetof<Table>(), 8));
const retiredPrefixes = changetype<Table>(memory.data(offsetof<Table>(), 8));

export function initializeNamespaces(): void {
  prefixes.initialize(offsetof<Prefix>(), true);
  const xml = changetype<Prefix>(prefixes.add(0, keepText('xml'), 3));
  assignKnown(xml, Namespace.Xml);
  declarationPrefix.namespace = Namespace.Foreign;
  declarationPrefix.uri = keepText(XMLNS_URI);
  declarationPrefix.uriLength = XMLNS_URI.length;
}

function keepText(text: string): usize {
  const bytes = keep(text.length);
  for (let i = 0; i < text.length; i++) store<u8>(bytes + i, text.charCodeAt(i));
  return bytes;
}

/** Call this before the heap is reset. */
export function resetNamespaces(): void {
  unbindDeeperThan(0);
  passingPrefixes.initialize(offsetof<Prefix>(), false);
}

export function findPrefix(name: usize, length: usize): Prefix | null {
  const prefix = prefixes.find(0, name, length);
  return changetype<Prefix | null>(prefix ? prefix : passingPrefixes.find(0, name, length));
}

export function internPrefix(name: usize, length: usize): Prefix {
  if (length == 0) return defaultPrefix;
  const known = findPrefix(name, length);
  if (known) return known;
  const passing = !canLearn();
  if (passing && passingPrefixes.count > 2 * bindings.count + 1024) dropUnboundPassingPrefixes();
  const prefix = changetype<Prefix>((passing ? passingPrefixes : prefixes).add(0, name, length));
  prefix.namespace = Namespace.Unbound;
  prefix.passing = passing;
  return prefix;
}

/** Keeps memory flat in documents that invent a new prefix for every element. */
function dropUnboundPassingPrefixes(): void {
  memory.copy(changetype<usize>(retiredPrefixes), changetype<usize>(passingPrefixes), offsetof<Table>());
  passingPrefixes.initialize(offsetof<Prefix>(), false);
  for (let binding = bindings.top; binding; binding = binding!.below) {
    const old = binding.prefix;
    if (!old.passing) continue;
    binding.prefix = changetype<Prefix>(passingPrefixes.add(0, retiredPrefixes.keyOf(old), old.length));
    memory.copy(changetype<usize>(binding.prefix), changetype<usize>(old), offsetof<Prefix>());
  }
  retiredPrefixes.dispose();
}

// NSAttName ::= 'xmlns' | 'xmlns:' NCName
export function declareNamespace(attribute: Attribute, depth: u32): void {
  const name = attribute.localName;
  const length = attribute.localOffset ? attribute.localLength : 0;
  const namespace = findNamespace(attribute.value, attribute.valueLength);
  const reserved =
    isText(name, length, 'xml') != (namespace == Namespace.Xml) ||
    isText(name, length, 'xmlns') ||
    isText(attribute.value, attribute.valueLength, XMLNS_URI);
  if (reserved || (length > 0 && namespace == Namespace.None)) {
    setAttribute(attribute.start, attribute.length);
    fail(reserved ? Fault.ReservedNamespace : Fault.EmptyNamespace, attribute.place);
  }
  bind(internPrefix(name, length), namespace, attribute.value, attribute.valueLength, depth);
}

export function bind(prefix: Prefix, namespace: i32, uri: usize, uriLength: usize, depth: u32): void {
  const size = offsetof<Binding>() + (namespace == Namespace.Foreign ? uriLength + 16 : 0);
  const binding = changetype<Binding>(allocate(size));
  binding.below = bindings.top;
  binding.depth = depth;
  binding.size = size;
  binding.prefix = prefix;
  binding.hiddenNamespace = prefix.namespace;
  binding.hiddenUri = prefix.uri;
  binding.hiddenUriLength = prefix.uriLength;
  bindings.top = binding;
  bindings.count++;

  if (namespace != Namespace.Foreign) return assignKnown(prefix, namespace);
  prefix.namespace = namespace;
  prefix.uri = changetype<usize>(binding) + offsetof<Binding>();
  prefix.uriLength = uriLength;
  copyVectors(prefix.uri, uri, uriLength);
}

function assignKnown(prefix: Prefix, namespace: i32): void {
  const uri = itemAt<Text>(schema.namespaces, namespace);
  prefix.namespace = namespace;
  prefix.uri = bytesOf(uri);
  prefix.uriLength = uri.length;
}

export function hasBindingsAt(depth: u32): bool {
  const top = bindings.top;
  return top != null && top.depth == depth;
}

export function unbindDeeperThan(depth: u32): void {
  for (let binding = bindings.top; binding && binding.depth > depth; binding = bindings.top) {
    const prefix = binding.prefix;
    prefix.namespace = binding.hiddenNamespace;
    prefix.uri = binding.hiddenUri;
    prefix.uriLength = binding.hiddenUriLength;
    bindings.top = binding.below;
    bindings.count--;
    release(changetype<usize>(binding), binding.size);
  }
}

export function setReportNamespace(prefix: Prefix): void {
  report.namespace = prefix.uri;
  report.namespaceLength = prefix.uriLength;
}

/** Messages ask for the bindings once for each fault, so a hostile number or size of them is cut. */
const MAX_LISTED_SIZE: usize = 32 << 10;

/** Appends each prefix that is bound and its namespace name, with a zero after each. */
export function appendBindings(to: Buffer): void {
  for (let binding = bindings.top; binding; binding = binding!.below) {
    const prefix = binding.prefix;
    if (to.length + prefix.length + prefix.uriLength > MAX_LISTED_SIZE) break;
    to.append(prefixes.keyOf(prefix), prefix.length);
    to.push<u8>(0);
    to.append(prefix.uri, prefix.uriLength);
    to.push<u8>(0);
  }
}
