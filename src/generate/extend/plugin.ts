/** What a plugin is, built in or not, and what it is given. `docs/extending.md` explains it. */
import type { Position } from '../../model/position.js';
import type { WarningDraft, Warning } from '../errors.js';
import type { GeneratedFile, GenerationContext, Language, SchemaSource } from '../language.js';
import type { LogLevel } from '../log.js';
import type { Plan } from '../plan/types.js';
import type { Settings } from '../settings.js';

type Awaitable<T> = T | Promise<T>;

/** The hooks are called in the order below, each for all plugins before the next. */
export interface Plugin<Config extends object = Record<string, unknown>> {
  name: string;
  /** Its config, until the user says otherwise. If it has any, other keys and types are refused. */
  defaults?: Config;
  /** Languages that `language` may then name. */
  languages?: readonly Language[];
  /** Filters for templates. A string that one returns is text, and `raw(…)` is code. */
  helpers?: Readonly<Record<string, (value: never, ...rest: never[]) => unknown>>;
  setUp?(context: PluginContext<Config>): Awaitable<void>;
  checkSchema?(context: PluginContext<Config>): Awaitable<Finding[] | void>;
  /** Edits the plan once it has its fields, and before it has names. To rename, change a `label`. */
  transform?(plan: Plan, context: PluginContext<Config>): void;
  /** Adds files of its own. */
  run?(context: PluginContext<Config> & GenerationContext): Awaitable<GeneratedFile[] | void>;
  /** Gives a file's new content, or nothing to leave it as it is. */
  postProcess?(file: Readonly<GeneratedFile>, context: PluginContext<Config>): Awaitable<string | void>;
  checkCode?(files: readonly GeneratedFile[], context: PluginContext<Config>): Awaitable<Finding[] | void>;
  /** Called in reverse order for each plugin that was set up, even after a failure. */
  cleanUp?(context: PluginContext<Config>): Awaitable<void>;
}

/** A plugin, alone or with its config. */
export type PluginEntry = Plugin<object> | { plugin: Plugin<object>; config?: object };

/** What the generator hands to each hook of a plugin. */
export interface PluginContext<Config extends object = Record<string, unknown>> {
  schema: SchemaSource;
  options: Settings;
  /** The name of the language; absent when only plugins run. */
  language?: string;
  config: Config;
  /** The plugin's own, from `setUp` to `cleanUp`. */
  state: Record<string, unknown>;
  warn: (warning: WarningDraft | Warning) => void;
  log: (level: LogLevel, message: string) => void;
}

/** What a check found. An error stops the generation. */
export interface Finding {
  message: string;
  /** The default is `error`. */
  severity?: 'error' | 'warning';
  position?: Position;
}
