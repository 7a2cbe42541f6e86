/** The config file. JSON is YAML too, so one parser reads both. `docs/generate.md` describes the format. */
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Node } from 'yaml';
import type { MessageDraft } from '../diagnostics/draft.js';
import type { Locale } from '../diagnostics/locale.js';
import { GenerateError, reasonOf } from './errors.js';
import type { LogLevel } from './log.js';
import { DATA_FORMS } from './options.js';
import { isModulePath, languageNames } from './registry.js';
import type { Settings } from './settings.js';
import {
  anything,
  findMismatch,
  isObject,
  listOf,
  mapOf,
  object,
  oneOf,
  text,
  textOr,
  type Form,
  type Mismatch,
} from './shape/forms.js';
import type { Shaping } from './shape/shaping.js';

/** Paths are relative to the file. */
export interface Config extends LanguageConfig {
  /** Of the format. A file without it is of version 1. */
  version?: 1;
  /** A name, or the path of a module. */
  language?: string;
  /** What differs for each language. Without a `language`, all of these are generated. */
  languages?: Record<string, LanguageConfig>;
}

export interface LanguageConfig extends Partial<Settings>, Shaping {
  schemas?: string[];
  catalogs?: string[];
  output?: string;
  logLevel?: LogLevel;
  /** The path of each template, by the files that it applies to. */
  templates?: Record<string, string>;
  plugins?: (string | { module: string; config?: object })[];
}

const modulePath = text('./plugin.js');
const LANGUAGE_FORMS = {
  schemas: listOf(text('shop.xsd')),
  catalogs: listOf(text('catalog.xml')),
  output: text('generated'),
  templates: mapOf(text('header.liquid')),
  plugins: listOf(textOr(modulePath, object({ module: modulePath, config: mapOf(anything) }, ['module']))),
  ...DATA_FORMS,
};
const SECTION = object(LANGUAGE_FORMS);

/** A key is a language's name or the path of its module. With plugins, which may bring languages, any name will do. */
function languagesForm({ plugins }: Record<string, unknown>): Form {
  const builtIn = object(Object.fromEntries(languageNames().map((name) => [name, SECTION])));
  return mapOf((section, path) => {
    const name = String(path.at(-1));
    return plugins || isModulePath(name)
      ? SECTION(section, path)
      : builtIn({ [name]: section }, path.slice(0, -1));
  });
}

const formOf = (config: Record<string, unknown>) =>
  object({ version: oneOf([1]), language: text('go'), languages: languagesForm(config), ...LANGUAGE_FORMS });

export function parseConfig(source: string, file: string, locale?: Locale): Config {
  const lineCounter = new LineCounter();
  const errorAt = (index: number, message: MessageDraft) => {
    const { line } = lineCounter.linePos(index);
    const column = [...source.slice(lineCounter.lineStarts[line - 1], index)].length + 1;
    const offset = new TextEncoder().encode(source.slice(0, index)).length;
    return new GenerateError({ ...message, position: { file, line, column, offset } }, locale);
  };
  const unreadable = (index: number, cause: unknown) =>
    errorAt(index, { key: 'generate-config', params: { reason: reasonOf(cause) } });

  const document = parseDocument(source, { lineCounter, prettyErrors: false, logLevel: 'error' });
  const [error] = [...document.errors, ...document.warnings];
  if (error) throw unreadable(error.pos[0], error);
  let config: unknown;
  try {
    config = document.toJS();
  } catch (error) {
    throw unreadable(0, error);
  }
  if (!isObject(config)) throw errorAt(0, { key: 'generate-config/empty' });
  // A later version may have other keys, so a wrong version is reported first.
  const form = formOf(config);
  const mismatch = findMismatch({ version: config.version }, form) ?? findMismatch(config, form);
  if (mismatch) throw errorAt(nodeAt(document.contents!, mismatch).range?.[0] ?? 0, mismatch.message);
  return config;
}

/** The YAML node at the path of a mismatch. If the path leads through an alias, it is that alias. */
function nodeAt(node: Node, { path, isKey }: Mismatch): Node {
  for (const [index, step] of path.entries()) {
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step)
      : undefined;
    const wantsKey = isKey && index === path.length - 1;
    const next = isSeq(node) ? node.items[Number(step)] : wantsKey ? pair?.key : (pair?.value ?? pair?.key);
    if (!isNode(next)) break;
    node = next;
  }
  return node;
}
