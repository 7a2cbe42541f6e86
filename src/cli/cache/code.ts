/** Loads the command's own files with the bytecode that V8 made of them in an earlier run. */
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Script } from 'node:vm';
import { digest, Store } from './store.js';

/** A file with fewer bytes is compiled in less time than its bytecode takes to read. */
const SIZE_WORTH_CACHING = 4096;

/** Bytecode suits only the same V8 with the same flags. */
const COMPILER = JSON.stringify([process.version, process.arch, process.execArgv, process.env.NODE_OPTIONS]);

interface Module {
  exports: unknown;
}
type ModuleBody = (module: Module, require: (specifier: string) => unknown, filename: string) => void;

export class CodeCache {
  private readonly store = new Store('code');
  private readonly modules = new Map<string, Module>();
  private readonly unsaved = new Map<string, Script>();

  /** `requirePackage` is Node's own, for its modules and for the package's dependencies. */
  constructor(private readonly requirePackage: (specifier: string) => unknown) {}

  /** As Node's `require`, for the absolute path of a CommonJS file that the build wrote. */
  require(path: string): unknown {
    const loaded = this.modules.get(path);
    if (loaded) return loaded.exports;
    const module = { exports: {} };
    this.modules.set(path, module);
    const requireFromFile = (specifier: string): unknown =>
      specifier.startsWith('.')
        ? this.require(join(dirname(path), specifier))
        : this.requirePackage(specifier);
    const body = this.compile(path).runInThisContext() as ModuleBody;
    body(module, requireFromFile, path);
    return module.exports;
  }

  /** V8 compiles a function when it is first called, so there is most to save when the work is done. */
  save(): void {
    for (const [key, script] of this.unsaved) this.store.write(key, script.createCachedData());
  }

  private compile(filename: string): Script {
    const content = readFileSync(filename);
    const source = `(function (module, require, __filename) {${content.toString()}\n})`;
    if (content.length < SIZE_WORTH_CACHING) return new Script(source, { filename });
    // V8 itself compares only the length of the source.
    const key = digest(COMPILER, content);
    const cachedData = this.store.read(key);
    const script = new Script(source, { filename, cachedData });
    if (!cachedData || script.cachedDataRejected) this.unsaved.set(key, script);
    return script;
  }
}
