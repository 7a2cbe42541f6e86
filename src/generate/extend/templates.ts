/** The user's Liquid templates, each of which rewrites the files that its name matches, or adds a file. */
import { GenerateError, reasonOf } from '../errors.js';
import type { GeneratedFile, GenerationContext } from '../language.js';
import type { Log } from '../log.js';
import { comment, raw } from '../print/code.js';
import { GENERATED_MARK, print } from '../print/printer.js';
import type { Syntax } from '../print/syntax.js';
import { wildcardRegex } from '../shape/name-patterns.js';
import { syntaxOfFile } from './file-syntax.js';
import { loadRenderer, type Library } from './renderer.js';

export interface TemplateSetting extends Library {
  /** For files whose extension says nothing. */
  syntax?: Syntax;
  log: Log;
}

export async function applyTemplates(
  generated: readonly GeneratedFile[],
  { plan, options }: GenerationContext,
  setting: TemplateSetting,
): Promise<GeneratedFile[]> {
  const render = await loadRenderer(setting, setting.log.locale);
  const files = generated.map((file) => ({ ...file }));
  for (const [name, source] of Object.entries(setting.templates)) {
    if (name.startsWith('_')) continue;
    const regex = wildcardRegex(name);
    const targets = files.filter(({ path }) => regex.test(path) || regex.test(path.split('/').at(-1)!));
    if (targets.length === 0 && /[*?]/.test(name)) {
      setting.log.warn({ key: 'generate-unused/template', params: { name } });
    } else if (targets.length === 0) {
      targets.push({ path: name, content: '' });
      files.push(...targets);
    }
    for (const file of targets) {
      const syntax = syntaxOfFile(file.path, setting.syntax);
      try {
        const [mark, content] = splitMark(file.content, syntax);
        const text = render(source, syntax, { plan, options, path: file.path, content: raw(content) });
        // Nothing may stand before these.
        const prologue = /^(#!|<\?xml |<!doctype ).*\n/i.exec(text)?.[0] ?? '';
        file.content = prologue + mark + text.slice(prologue.length);
      } catch (cause) {
        const params = { name, path: file.path, reason: reasonOf(cause) };
        throw new GenerateError({ key: 'generate-template', params }, setting.log.locale, { cause });
      }
    }
  }
  return files;
}

/** The mark stays at the top, whatever a template does with the rest. */
function splitMark(content: string, syntax: Syntax): [mark: string, rest: string] {
  const line = print(syntax, comment(GENERATED_MARK));
  const mark = line && `${line}\n\n`;
  return [mark, line ? content.replace(mark, '').replace(`${line}\n`, '') : content];
}
