/** Values outside any document: the facets and defaults of a schema, and the datatypes as an API. */
import { Fault, Want } from '../layout/session';
import { SimpleRecord } from '../layout/tables';
import { open } from '../state/frames';
import { checkValue, describeOutcome } from '../values/check';
import { key } from '../values/key';
import { findNamespace } from '../xml/namespace-numbers';
import { bind, internPrefix } from '../xml/namespaces';
import { reportWithPath } from '../xml/report';

export function bindPrefix(prefix: usize, prefixLength: usize, uri: usize, uriLength: usize): void {
  bind(internPrefix(prefix, prefixLength), findNamespace(uri, uriLength), uri, uriLength, 1);
}

/** Checks text that holds only legal characters, and reports its fault if it has one. */
export function checkLiteral(type: SimpleRecord, text: usize, length: usize, want: Want): Fault {
  const fault = checkValue(type, text, length, want);
  if (fault) {
    describeOutcome();
    reportWithPath(fault, open.document.position, null);
  }
  return fault;
}

export function keyStart(): usize {
  return key.start;
}

export function keyLength(): usize {
  return key.length;
}
