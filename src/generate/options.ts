import type { Locale } from '../diagnostics/locale.js';
import { GenerateError, type Warning } from './errors.js';
import type { Language } from './language.js';
import type { TypeMapping } from './plan/types.js';

/** What every language honours. */
export interface Settings {
  /** Words with `.`, `/` or `-` between them, which each language spells its own way. The default is `schema`. */
  packageName: string;
  /** The schema's documentation becomes comments. On by default. */
  comments: boolean;
  /** Code that checks constraints. On by default. */
  validation: boolean;
  /** Every read and write validates. */
  strict: boolean;
  /** The language of the generated code's messages. */
  errorLang: 'en' | 'zh';
  /** A common interface for all that can be validated. */
  interface: boolean;
  /** JSON names or tags. */
  json: boolean;
  tests: boolean;
  benchmarks: boolean;
  /** A build file, so that the folder builds as it stands. */
  project: boolean;
  /** Declarations only: no reading, writing or validation. */
  typesOnly: boolean;
}

export interface GenerateOptions extends Partial<Settings> {
  language: string | Language;
  /** Your own types for simple types: by `{namespace}name`, by local name, or as `xs:name`. */
  mappings?: Readonly<Record<string, TypeMapping>>;
  /** Hears of whatever the code will not keep or check. */
  onWarning?: (warning: Warning) => void;
  /** The language of warnings and errors. */
  locale?: Locale;
}

const DEFAULTS: Settings = {
  packageName: 'schema',
  comments: true,
  validation: true,
  strict: false,
  errorLang: 'en',
  interface: false,
  json: false,
  tests: false,
  benchmarks: false,
  project: false,
  typesOnly: false,
};

const FORMS: Partial<Record<keyof Settings, RegExp>> = {
  packageName: /^[A-Za-z]\w*([-./]\w+)*$/,
  errorLang: /^(en|zh)$/,
};

export function settle(options: GenerateOptions): Settings {
  const { locale } = options;
  const settings = { ...DEFAULTS };
  for (const option of Object.keys(DEFAULTS) as (keyof Settings)[]) {
    const value = options[option] ?? DEFAULTS[option];
    if (typeof value !== typeof DEFAULTS[option] || FORMS[option]?.test(String(value)) === false) {
      const params = { option, value: JSON.stringify(value), example: JSON.stringify(DEFAULTS[option]) };
      throw new GenerateError({ key: 'generate-option/value', params }, locale);
    }
    Object.assign(settings, { [option]: value });
  }
  const refuse = (options: (keyof Settings)[], other: string) => {
    const option = options.find((it) => settings[it]);
    if (option)
      throw new GenerateError({ key: 'generate-option/conflict', params: { option, other } }, locale);
  };
  if (settings.typesOnly) refuse(['strict', 'interface', 'tests', 'benchmarks'], 'typesOnly');
  if (!settings.validation) refuse(['strict', 'interface'], 'validation: false');
  return { ...settings, validation: settings.validation && !settings.typesOnly };
}
