/** Checking one file against rules, on any thread. Rules see a whole document, so nothing is printed before its end. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Schematron } from '../../schematron/schematron.js';
import type { Validator } from '../../validate/validator.js';
import type { ContentValidator } from '../batch/file-validator.js';
import { ExcerptRecorder, positionsOf, type Excerpts } from '../excerpts.js';

export function withRules(schema: Pick<Validator, 'validateStream'>, rules: Schematron): ContentValidator {
  return async ({ name, content, isReadOnce }, { rootOptions, locale, maxErrors, ...wishes }) => {
    const kept: Uint8Array[] = [];
    async function* chunks(): AsyncGenerator<Uint8Array, void> {
      for await (const chunk of content) {
        if (wishes.wantsExcerpts && isReadOnce()) kept.push(new Uint8Array(chunk));
        yield chunk;
      }
    }
    const report = wishes.wantsSvrl ? rules.startReport() : undefined;
    const schematron = report?.rules ?? rules;
    const result = await schema.validateStream(chunks(), {
      ...rootOptions,
      name,
      locale,
      maxErrors,
      schematron,
    });
    const { valid, errors, truncated } = result;
    if (report) return { valid, errors: [], svrl: report.finish(errors) };
    const warnings = wishes.wantsWarnings ? (result.warnings ?? []) : [];
    const excerpts = kept.length > 0 ? excerptsFrom(kept, name, [...errors, ...warnings]) : undefined;
    return { valid, errors, warnings, truncated, excerpts };
  };
}

function excerptsFrom(
  chunks: readonly Uint8Array[],
  name: string,
  diagnostics: readonly Diagnostic[],
): Excerpts {
  if (diagnostics.length === 0) return new Map();
  const recorder = new ExcerptRecorder();
  for (const { file, offset } of diagnostics.flatMap(positionsOf)) if (file === name) recorder.want(offset);
  for (const chunk of chunks) recorder.push(chunk);
  return recorder.finish();
}
