import { UsageError } from '../failure.js';
import { repeated, text, type FlagValues } from '../flag.js';

export const RULE_FLAGS = {
  schematron: repeated('RULES', 'A file of ISO Schematron rules; repeat it for several'),
  phase: text('NAME', "The phase of the rules to run, or '#ALL' (default: their defaultPhase)"),
};
export type RuleFlags = FlagValues<typeof RULE_FLAGS>;

/** `others` are flags, as they are written, that mean nothing without rules either. */
export function checkRuleFlags({ schematron, phase }: RuleFlags, others: Record<string, boolean>): void {
  const given = Object.entries({ '--phase': phase !== undefined, ...others }).find(([, isGiven]) => isGiven);
  if (given && schematron.length === 0) throw new UsageError(`${given[0]} needs --schematron RULES.`);
}
