/** Calls the hooks of plugins, and names the plugin in whatever goes wrong. */
import { describePlace, GenerateError, reasonOf } from '../errors.js';
import { isFileList, type GeneratedFile, type GenerationContext } from '../language.js';
import type { Log } from '../log.js';
import type { Plan } from '../plan/types.js';
import { findMismatch, shapeLike } from '../shape/forms.js';
import type { Finding, Plugin, PluginContext, PluginEntry } from './plugin.js';

interface Instance {
  plugin: Plugin<object>;
  context: PluginContext<object>;
}

export const pluginOf = (entry: PluginEntry): Plugin<object> => ('plugin' in entry ? entry.plugin : entry);

export class Plugins {
  private readonly instances: Instance[];
  private readonly started: Instance[] = [];

  constructor(
    entries: readonly PluginEntry[],
    shared: Pick<PluginContext, 'schema' | 'options' | 'language'>,
    private readonly log: Log,
  ) {
    this.instances = entries.map((entry) => {
      const plugin = pluginOf(entry);
      const given = ('plugin' in entry && entry.config) || {};
      const mismatch = plugin.defaults && findMismatch(given, shapeLike(plugin.defaults));
      if (mismatch) {
        const params = { plugin: plugin.name, fault: mismatch.message };
        throw new GenerateError({ key: 'generate-plugin/config', params }, log.locale);
      }
      const context: PluginContext<object> = {
        ...shared,
        config: { ...plugin.defaults, ...given },
        state: {},
        warn: log.warn,
        log: (level, message) => log.write(level, `${plugin.name}: ${message}`),
      };
      return { plugin, context };
    });
  }

  /** Does the work between set-up and clean-up. The first failure is the one that is thrown. */
  async around<Result>(work: () => Promise<Result>): Promise<Result> {
    const failures: unknown[] = [];
    const result = await this.setUp()
      .then(work)
      .catch((error) => void failures.push(error));
    for (const instance of this.started.reverse()) {
      await this.call(instance, 'cleanUp', () => instance.plugin.cleanUp?.(instance.context)).catch((error) =>
        failures.push(error),
      );
    }
    for (const failure of failures.slice(1)) this.log.write('error', reasonOf(failure));
    if (failures.length > 0) throw failures[0];
    return result as Result;
  }

  private async setUp(): Promise<void> {
    for (const instance of this.instances) {
      await this.call(instance, 'setUp', () => instance.plugin.setUp?.(instance.context));
      this.started.push(instance);
    }
  }

  checkSchema(): Promise<void> {
    return this.check('checkSchema', ({ plugin, context }) => plugin.checkSchema?.(context));
  }

  /** Planning goes on after the transforms, and trips if they leave the plan broken. */
  planning<Result>(plan: (transform: (plan: Plan) => void) => Result): Result {
    let transformers: string[] = [];
    try {
      return plan((unnamed) => {
        this.transform(unnamed);
        transformers = this.instances.flatMap(({ plugin }) => (plugin.transform ? plugin.name : []));
      });
    } catch (cause) {
      if (transformers.length === 0) throw cause;
      const params = { plugins: transformers, reason: reasonOf(cause) };
      throw new GenerateError({ key: 'generate-plugin/plan', params }, this.log.locale, { cause });
    }
  }

  private transform(plan: Plan): void {
    for (const instance of this.instances) {
      let result: unknown;
      try {
        result = instance.plugin.transform?.(plan, instance.context);
      } catch (error) {
        throw this.failure(instance, 'transform', error);
      }
      if (!(result instanceof Promise)) continue;
      result.catch(() => undefined);
      throw this.wrongResult(instance, 'transform', 'undefined');
    }
  }

  async run(generation: GenerationContext): Promise<GeneratedFile[]> {
    const files: GeneratedFile[][] = [];
    for (const instance of this.instances) {
      const { plugin, context } = instance;
      const added =
        (await this.call(instance, 'run', () => plugin.run?.({ ...generation, ...context }))) ?? [];
      if (!isFileList(added)) throw this.wrongResult(instance, 'run', '{ path, content }[]');
      files.push(added);
    }
    return files.flat();
  }

  async postProcess(file: GeneratedFile): Promise<GeneratedFile> {
    for (const instance of this.instances) {
      const { plugin, context } = instance;
      const content = await this.call(instance, 'postProcess', () => plugin.postProcess?.(file, context));
      if (typeof content === 'string') file = { ...file, content };
      else if (content !== undefined) throw this.wrongResult(instance, 'postProcess', 'string');
    }
    return file;
  }

  checkCode(files: readonly GeneratedFile[]): Promise<void> {
    return this.check('checkCode', ({ plugin, context }) => plugin.checkCode?.(files, context));
  }

  private async check(hook: keyof Plugin, find: (instance: Instance) => unknown): Promise<void> {
    const errors: GenerateError[] = [];
    for (const instance of this.instances) {
      const findings = (await this.call(instance, hook, () => find(instance))) ?? [];
      if (!isFindingList(findings)) throw this.wrongResult(instance, hook, '{ message }[]');
      for (const { message, severity, position } of findings) {
        const params = { plugin: instance.plugin.name, message };
        const draft = { key: 'generate-check', params, position } as const;
        if (severity === 'warning') this.log.warn(draft);
        else errors.push(new GenerateError(draft, this.log.locale));
      }
    }
    const [first, ...others] = errors;
    if (!first) return;
    for (const { message, position } of others) first.message += `\n${describePlace(position)}${message}`;
    throw first;
  }

  private async call<Result>(instance: Instance, hook: keyof Plugin, action: () => Result) {
    const { plugin } = instance;
    if (!plugin[hook]) return undefined;
    if (hook !== 'postProcess')
      this.log.debug({ key: 'phrase/log-hook', params: { plugin: plugin.name, hook } });
    try {
      return await action();
    } catch (error) {
      throw this.failure(instance, hook, error);
    }
  }

  private failure({ plugin }: Instance, hook: string, cause: unknown): GenerateError {
    const params = { plugin: plugin.name, hook, reason: reasonOf(cause) };
    return new GenerateError({ key: 'generate-plugin', params }, this.log.locale, { cause });
  }

  private wrongResult({ plugin }: Instance, hook: string, type: string): GenerateError {
    const params = { plugin: plugin.name, hook, type };
    return new GenerateError({ key: 'generate-plugin/result', params }, this.log.locale);
  }
}

function isFindingList(value: unknown): value is Finding[] {
  return Array.isArray(value) && value.every((item?: Finding) => typeof item?.message === 'string');
}
