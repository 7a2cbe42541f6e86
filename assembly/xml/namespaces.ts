/**
 * Prefixes and what they are bound to. A prefix has one record for as long as the core lives, so whatever
 * was learned about a written name stays true while `prefix.namespace` has the value that it had then.
 */
import { Namespace, Text } from '../layout/tables';
import { Buffer } from '../memory/buffer';
import { copyVectors, sameBytes } from '../memory/bytes';
import { allocate, allocateFixed, canLearn, Lifetime, release } from '../memory/heap';
import { bytesOf } from '../memory/records';
import { Entry, Table } from '../memory/table';
import { namespaceName } from './namespace-numbers';

const XMLNS_URI = 'http://www.w3.org/2000/xmlns/';

@unmanaged
export class Prefix extends Entry {
  namespace: i32;
  uri: usize;
  uriLength: usize;
  /** It came when the core could learn no more, and lasts only while it is bound. */
  temporary: bool;

  @inline isBoundTo(uri: usize, length: usize): bool {
    return (
      this.uriLength == length && this.namespace != Namespace.Unbound && sameBytes(this.uri, uri, length)
    );
  }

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
const temporaryPrefixes = changetype<Table>(memory.data(offsetof<Table>(), 8));
const retiredPrefixes = changetype<Table>(memory.data(offsetof<Table>(), 8));
const listed = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));

export function initializeNamespaces(): void {
  prefixes.initialize(offsetof<Prefix>(), Lifetime.Learned);
  const xml = changetype<Prefix>(prefixes.add(0, fixedText('xml'), 3));
  assignKnown(xml, Namespace.Xml);
  declarationPrefix.namespace = Namespace.Foreign;
  declarationPrefix.uri = fixedText(XMLNS_URI);
  declarationPrefix.uriLength = XMLNS_URI.length;
}

function fixedText(text: string): usize {
  const bytes = allocateFixed(text.length);
  for (let i = 0; i < text.length; i++) store<u8>(bytes + i, text.charCodeAt(i));
  return bytes;
}

/** Call this before the heap is reset. */
export function resetNamespaces(): void {
  unbindDeeperThan(0);
  listed.forget();
  temporaryPrefixes.initialize(offsetof<Prefix>(), Lifetime.Document);
}

/** @inline */
export function nameOfPrefix(prefix: Prefix): usize {
  return prefixes.keyOf(prefix);
}

export function isXmlnsUri(uri: usize, length: usize): bool {
  return length == declarationPrefix.uriLength && sameBytes(uri, declarationPrefix.uri, length);
}

export function findPrefix(name: usize, length: usize): Prefix | null {
  const prefix = prefixes.find(0, name, length);
  return changetype<Prefix | null>(prefix ? prefix : temporaryPrefixes.find(0, name, length));
}

export function internPrefix(name: usize, length: usize): Prefix {
  if (length == 0) return defaultPrefix;
  const known = findPrefix(name, length);
  if (known) return known;
  const temporary = !canLearn();
  if (temporary && temporaryPrefixes.count > 2 * bindings.count + 1024) dropUnboundTemporaryPrefixes();
  const prefix = changetype<Prefix>((temporary ? temporaryPrefixes : prefixes).add(0, name, length));
  prefix.namespace = Namespace.Unbound;
  prefix.temporary = temporary;
  return prefix;
}

/** Keeps memory flat in documents that invent a new prefix for every element. */
function dropUnboundTemporaryPrefixes(): void {
  memory.copy(changetype<usize>(retiredPrefixes), changetype<usize>(temporaryPrefixes), offsetof<Table>());
  temporaryPrefixes.initialize(offsetof<Prefix>(), Lifetime.Document);
  for (let binding = bindings.top; binding; binding = binding!.below) {
    const old = binding.prefix;
    if (!old.temporary) continue;
    binding.prefix = changetype<Prefix>(temporaryPrefixes.add(0, retiredPrefixes.keyOf(old), old.length));
    memory.copy(changetype<usize>(binding.prefix), changetype<usize>(old), offsetof<Prefix>());
  }
  retiredPrefixes.dispose();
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

/** Namespaces in XML 1.1 lets `xmlns:p=""` undeclare a prefix. */
export function unbind(prefix: Prefix, depth: u32): void {
  bind(prefix, Namespace.None, 0, 0, depth);
  prefix.namespace = Namespace.Unbound;
}

function assignKnown(prefix: Prefix, namespace: i32): void {
  const uri = namespaceName(namespace);
  prefix.namespace = namespace;
  prefix.uri = bytesOf(uri);
  prefix.uriLength = uri.length;
}

/** @inline */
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

/** Messages ask for the bindings once for each fault, so a hostile number or size of them is cut. */
const MAX_LISTED_SIZE: usize = 32 << 10;

/**
 * The namespaces in scope, so that a message can spell names as the document would: each prefix and its
 * namespace name, with a zero after each.
 */
export function spellBindings(): Text {
  listed.length = 0;
  listed.push<u32>(0);
  for (let binding = bindings.top; binding; binding = binding!.below) {
    const prefix = binding.prefix;
    if (prefix.namespace == Namespace.Unbound) continue;
    if (listed.length + prefix.length + prefix.uriLength > MAX_LISTED_SIZE) break;
    listed.append(prefixes.keyOf(prefix), prefix.length);
    listed.push<u8>(0);
    listed.append(prefix.uri, prefix.uriLength);
    listed.push<u8>(0);
  }
  const text = changetype<Text>(listed.start);
  text.length = listed.length - offsetof<Text>();
  return text;
}
