/** What runs in a bundle that has Schematron rules, in place of `runtime.ts` alone. */
import { restoreSchematron, ruleHost } from '../api/restore-schematron.js';
import type { RuleSet } from '../schematron/model.js';
import type { Schematron } from '../schematron/schematron.js';
import { Archive } from './archive.js';
import type { Documents } from './runtime.js';

export { open, ValidationError } from './runtime.js';

export interface RuleDocuments extends Pick<Documents, 'settings'> {
  rules: RuleSet[];
}

/** The rules are compiled now, since a Worker has more time to start than to answer. */
export function openRules(module: WebAssembly.Module): Schematron {
  const archive = new Archive<RuleDocuments>(module);
  return restoreSchematron(archive.document('rules'), ruleHost(module, archive.document('settings')));
}
