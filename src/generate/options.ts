import { GenerateError } from './errors.js';
import { languageForm, pluginEntryForm } from './extend/forms.js';
import type { PluginEntry } from './extend/plugin.js';
import type { Language } from './language.js';
import { LOG_LEVELS, type LogOptions } from './log.js';
import type { Settings } from './settings.js';
import {
  anything,
  callback,
  findMismatch,
  listOf,
  mapOf,
  object,
  oneOf,
  text,
  textOr,
  toggle,
  type Form,
} from './shape/forms.js';
import { SHAPING_FORMS, type Shaping } from './shape/shaping.js';

/** The options of `generate` and `planOf`, and the keys of a config file. */
export interface GenerateOptions extends Partial<Settings>, Shaping, LogOptions {
  /** It may be left out if a plugin makes files of its own. */
  language?: string | Language;
  plugins?: readonly PluginEntry[];
  /** Liquid sources, by the path or name of the files that each rewrites or adds. `*` stands for any text. */
  templates?: Readonly<Record<string, string>>;
}

const DEFAULTS: Settings = {
  packageName: 'schema',
  packagePerNamespace: false,
  comments: true,
  validation: true,
  strict: false,
  tolerant: false,
  errorLang: 'en',
  interface: false,
  javaTime: false,
  json: false,
  tests: false,
  benchmarks: false,
  project: false,
  typesOnly: false,
};

/** The options that are plain data, and so are the same in a config file. */
export const DATA_FORMS: Record<string, Form> = {
  ...Object.fromEntries(Object.keys(DEFAULTS).map((option) => [option, toggle])),
  packageName: text('com.example.shop', /^[A-Za-z]\w*([-./]\w+)*$/),
  errorLang: oneOf(['en', 'zh']),
  logLevel: oneOf(LOG_LEVELS),
  ...SHAPING_FORMS,
};

const OPTIONS = object({
  ...DATA_FORMS,
  language: textOr(anything, languageForm),
  plugins: listOf(pluginEntryForm),
  templates: mapOf(text('{{ content }}', /^/)),
  onLog: callback,
  onWarning: callback,
  locale: anything,
});

/** Checks all options, and gives those that languages honour. */
export function resolveSettings(options: GenerateOptions): Settings {
  const { locale } = options;
  const mismatch = findMismatch(options, OPTIONS);
  if (mismatch) throw new GenerateError(mismatch.message, locale);
  const settings = { ...DEFAULTS };
  for (const option of Object.keys(DEFAULTS) as (keyof Settings)[]) {
    Object.assign(settings, { [option]: options[option] ?? DEFAULTS[option] });
  }
  if (Object.keys(options.namespacePackages ?? {}).length > 0) settings.packagePerNamespace = true;
  const refuse = (options: (keyof Settings)[], other: string) => {
    const option = options.find((it) => settings[it]);
    if (option)
      throw new GenerateError({ key: 'generate-option/conflict', params: { option, other } }, locale);
  };
  if (settings.typesOnly) refuse(['strict', 'tolerant', 'interface', 'tests', 'benchmarks'], 'typesOnly');
  if (!settings.validation) refuse(['strict', 'interface'], 'validation: false');
  return { ...settings, validation: settings.validation && !settings.typesOnly };
}
