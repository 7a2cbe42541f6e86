/** From flags and a config file to the options of `generate`: reads templates, and imports the user's modules. */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Locale } from '../../diagnostics/locale.js';
import type { Config } from '../../generate/config.js';
import { reasonOf } from '../../generate/errors.js';
import type { Plugin } from '../../generate/extend/plugin.js';
import type { Language } from '../../generate/language.js';
import type { GenerateOptions } from '../../generate/options.js';
import { isModulePath } from '../../generate/registry.js';
import { readTextFile } from '../text.js';

export interface Job {
  schemas?: string[];
  catalogs?: string[];
  output?: string;
  options: GenerateOptions;
}

/** A job for each language. Flags win over the file's section for that language, and that over the rest of the file. */
export async function jobsOf(flags: Config, configFile: string | undefined, locale?: Locale): Promise<Job[]> {
  const given = await load(flags, '.');
  if (configFile === undefined) return [given];
  const { parseConfig } = await import('../../generate/config.js');
  const { language, languages = {}, ...common } = parseConfig(readTextFile(configFile), configFile, locale);
  const chosen = flags.language ?? language;
  const names = chosen === undefined && Object.keys(languages).length > 0 ? Object.keys(languages) : [chosen];
  const folder = dirname(configFile);
  const jobs = [];
  for (const name of names) {
    const section = name !== undefined && Object.hasOwn(languages, name) ? languages[name] : {};
    const own = await load({ ...section, language: flags.language ? undefined : name }, folder);
    jobs.push([await load(common, folder), own, given].reduce(overlay));
  }
  return jobs;
}

/** A later value replaces an earlier one, except that mappings, checks, packages, templates and plugins add up. */
function overlay(stored: Job, given: Job): Job {
  const [first, second] = [stored.options, given.options];
  return {
    schemas: given.schemas ?? stored.schemas,
    catalogs: given.catalogs ?? stored.catalogs,
    output: given.output ?? stored.output,
    options: {
      ...first,
      ...second,
      language: second.language ?? first.language,
      mappings: { ...first.mappings, ...second.mappings },
      checks: { ...first.checks, ...second.checks },
      namespacePackages: { ...first.namespacePackages, ...second.namespacePackages },
      templates: { ...first.templates, ...second.templates },
      plugins: [...first.plugins!, ...second.plugins!],
    },
  };
}

async function load(config: Config, folder: string): Promise<Job> {
  const { schemas, catalogs, output, language, templates = {}, plugins: entries = [], ...data } = config;
  delete data.version;
  const locate = (path: string) =>
    folder === '.' || isAbsolute(path) || /^\w\w+:/.test(path) ? path : join(folder, path);
  const plugins = [];
  for (const entry of entries) {
    const { module, config } = typeof entry === 'string' ? { module: entry, config: undefined } : entry;
    plugins.push({ plugin: await importFrom<Plugin>(module, folder, 'plugin'), config });
  }
  const isModule = language !== undefined && isModulePath(language);
  const sources = Object.entries(templates).map(
    ([name, path]) => [name, readTextFile(locate(path))] as const,
  );
  return {
    schemas: schemas?.map(locate),
    catalogs: catalogs?.map(locate),
    output: output && locate(output),
    options: {
      ...data,
      language: isModule ? await importFrom<Language>(language, folder, 'language') : language,
      templates: Object.fromEntries(sources),
      plugins,
    },
  };
}

/** A file, or else a package. It exports the thing under the name `kind`, or as its default. */
async function importFrom<Exported>(specifier: string, folder: string, kind: string): Promise<Exported> {
  let exports: Partial<Record<string, unknown>>;
  try {
    const path = resolve(folder, specifier);
    const isFile = /\.[cm]?[jt]s$/.test(path) && existsSync(path);
    const file = isFile ? path : createRequire(resolve(folder, 'index.js')).resolve(specifier);
    exports = (await import(pathToFileURL(file).href)) as typeof exports;
  } catch (cause) {
    const [reason] = reasonOf(cause).split('\n');
    throw new Error(`The ${kind} '${specifier}' could not be loaded: ${reason}`, { cause });
  }
  const exported = exports[kind] ?? exports.default;
  if (typeof exported === 'object' && exported && 'name' in exported) return exported as Exported;
  throw new Error(
    `The module '${specifier}' must export an object with a name, as '${kind}' or as its default.`,
  );
}
