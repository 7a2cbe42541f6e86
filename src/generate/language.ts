/** What a language is, built in or not, and what it is given. */
import type { SchemaModel } from '../model/components.js';
import type { SampleOptions } from '../sample/index.js';
import type { WarningDraft, Warning } from './errors.js';
import type { Scope } from './plan/naming.js';
import type { Conventions } from './plan/planner.js';
import type { Element, EnumType, Plan, RecordType } from './plan/types.js';
import type { Printable } from './print/code.js';
import type { Syntax } from './print/syntax.js';
import type { RuntimeMessages } from './runtime-messages.js';
import type { Settings } from './settings.js';

/** What generation needs of a `Schema`. */
export interface SchemaSource {
  readonly model: SchemaModel;
  sample(options: SampleOptions): string;
}

export interface GeneratedFile {
  /** Relative to the output folder, with `/` between its parts. */
  path: string;
  content: string;
}

export function isFileList(value: unknown): value is GeneratedFile[] {
  const isFile = (file?: GeneratedFile) => typeof file?.path === 'string' && typeof file.content === 'string';
  return Array.isArray(value) && value.every(isFile);
}

export interface Language extends Conventions {
  name: string;
  /** How templates escape text in files whose extension xsdkit does not know. */
  syntax?: Syntax;
  generate(context: GenerationContext): GeneratedFile[] | Promise<GeneratedFile[]>;
}

export interface GenerationContext {
  plan: Plan;
  model: SchemaModel;
  options: Settings;
  /** The main package's names. Claim here whatever else is declared beside the types. */
  scope: Scope;
  /** The names of the package that a namespace is in. Without `packagePerNamespace`, that is `scope`. */
  scopeOf: (namespace: string) => Scope;
  /** What generated validators say, in the language of `errorLang`. */
  messages: RuntimeMessages;
  /** Valid documents, if `tests` or `benchmarks` is on. */
  samples: Sample[];
  /** Pass each declaration through this, so that a template for that record or enumeration can rewrite it. */
  mark: (part: RecordType | EnumType, declaration: Printable) => Printable;
  /** For whatever the code will not keep or check. */
  warn: (warning: WarningDraft | Warning) => void;
}

export interface Sample {
  root: Element;
  xml: string;
}
