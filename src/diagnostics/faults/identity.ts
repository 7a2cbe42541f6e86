/** Faults of IDs and identity constraints. */
import { Fault } from '../../../assembly/layout/session.js';
import type { ConstraintNote } from '../../model/notes.js';
import { placeOf, type Description, type FaultReport } from './fault-report.js';

export function describeIdentityFault({
  fault,
  text,
  element,
  declaration,
  detail,
  related,
}: FaultReport): Description {
  const firstUse = related ? [{ key: 'related/first-use' as const, position: related }] : [];
  const named = { params: { value: text }, actual: text };
  if (fault === Fault.DuplicateId) return { key: 'cvc-id.2', ...named, related: firstUse };
  if (fault === Fault.DanglingIdRef) return { key: 'cvc-id.1', ...named };
  if (fault === Fault.UnknownEntityValue) return { key: 'cvc-simple-type.2', ...named };

  const { kind, name, fields, referencedKey } = declaration as ConstraintNote;
  const values = text.split('\0');
  const params = { element, constraint: name.localName, fields, field: fields[detail]!, values };
  const actual = values.join(', ');
  const declared = placeOf(declaration, 'related/declared', { name: name.localName });
  switch (fault) {
    case Fault.DuplicateKey: {
      const key = kind === 'key' ? 'cvc-identity-constraint.4.2.2' : 'cvc-identity-constraint.4.1';
      return { key, params, actual, related: [...firstUse, ...declared] };
    }
    case Fault.DanglingKeyRef:
      return {
        key: 'cvc-identity-constraint.4.3',
        params: { ...params, key: referencedKey!.localName },
        actual,
        related: declared,
      };
    case Fault.MissingKeyField:
      return { key: 'cvc-identity-constraint.4.2.1', params, related: declared };
    case Fault.NillableKeyField:
      return { key: 'cvc-identity-constraint.4.2.3', params, related: declared };
    case Fault.AmbiguousField:
      return { key: 'cvc-identity-constraint.3/ambiguous', params, related: declared };
    default:
      return { key: 'cvc-identity-constraint.3/complex', params, related: declared };
  }
}
