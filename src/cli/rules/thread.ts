/** What a thread needs for rules. The build keeps it apart, so that other threads start without it. */
import { restoreSchematron, ruleHost } from '../../api/restore-schematron.js';
import { nodeFileSystem } from '../../node/files.js';
import { Validator } from '../../validate/validator.js';
import type { ContentValidator } from '../batch/file-validator.js';
import type { Job } from '../batch/pool.js';
import { withRules } from './with-rules.js';

export function validatorWithRules(
  { module, limits, options, rules }: Job,
  schema: Validator,
): ContentValidator {
  const host = ruleHost(module, { limits, locale: options.locale, fileSystem: nodeFileSystem });
  const restored = restoreSchematron(rules!.models, host);
  return withRules(rules!.hasSchema ? schema : new Validator(host.parser), restored);
}
