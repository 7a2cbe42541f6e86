import { applyRole } from '../identity/ids';
import { Role, Shortcut, SimpleRecord } from '../layout/tables';
import { isPlainText, isValidValue } from '../values/shortcuts';
import { input } from '../xml/input';
import { Attribute } from '../xml/tag';

/**
 * Accepts a valid value, and acts on its role, if that needs no list of its atoms. It belongs to an attribute, or
 * else to the innermost element. What this does not accept gets the full check.
 * @inline
 */
export function acceptAtOnce(
  type: SimpleRecord,
  text: usize,
  length: usize,
  attribute: Attribute | null,
): bool {
  if (input.mayHaveControls) return false;
  if (type.role == Role.None) return isValidValue(type, text, length);
  if (type.shortcut != Shortcut.Text || !isPlainText(type, text, length)) return false;
  applyRole(type.role, text, length, attribute);
  return true;
}
