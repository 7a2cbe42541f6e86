/** The user's Liquid templates, each of which rewrites the files or declarations that its name matches, or adds a file. */
import { GenerateError, reasonOf } from '../errors.js';
import type { GeneratedFile, GenerationContext } from '../language.js';
import type { Log } from '../log.js';
import { comment, raw } from '../print/code.js';
import { GENERATED_MARK, print } from '../print/printer.js';
import type { Syntax } from '../print/syntax.js';
import { wildcardRegex } from '../shape/name-patterns.js';
import { syntaxOfFile } from './file-syntax.js';
import { isPartTemplate, type Parts } from './parts.js';
import { loadRenderer, type Library } from './renderer.js';

export interface TemplateSetting extends Library {
  /** For files whose extension says nothing. */
  syntax?: Syntax;
  parts: Parts;
  log: Log;
}

export async function applyTemplates(
  generated: readonly GeneratedFile[],
  { plan, options }: GenerationContext,
  setting: TemplateSetting,
): Promise<GeneratedFile[]> {
  const { templates, parts, log } = setting;
  const engine = await loadRenderer(setting, log.locale);
  const render = (name: string, path: string, content: string, variables?: object) => {
    try {
      const syntax = syntaxOfFile(path, setting.syntax);
      return engine(templates[name]!, syntax, { plan, options, path, content: raw(content), ...variables });
    } catch (cause) {
      const params = { name, path, reason: reasonOf(cause) };
      throw new GenerateError({ key: 'generate-template', params }, log.locale, { cause });
    }
  };
  for (const name of parts.unused) log.warn({ key: 'generate-unused/part', params: { name } });
  const files = generated.map((file) => ({
    ...file,
    content: parts.rewrite(file, (name, part, content) =>
      render(name, file.path, content, { [part.kind]: part }),
    ),
  }));
  for (const name of Object.keys(templates)) {
    if (name.startsWith('_') || isPartTemplate(name)) continue;
    const regex = wildcardRegex(name);
    const targets = files.filter(({ path }) => regex.test(path) || regex.test(path.split('/').at(-1)!));
    if (targets.length === 0 && /[*?]/.test(name)) {
      log.warn({ key: 'generate-unused/template', params: { name } });
    } else if (targets.length === 0) {
      targets.push({ path: name, content: '' });
      files.push(...targets);
    }
    for (const file of targets) {
      const [mark, content] = splitMark(file.content, syntaxOfFile(file.path, setting.syntax));
      const text = render(name, file.path, content);
      // Nothing may stand before these.
      const prologue = /^(#!|<\?xml |<!doctype ).*\n/i.exec(text)?.[0] ?? '';
      file.content = prologue + mark + text.slice(prologue.length);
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
