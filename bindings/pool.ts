import { Core } from './core.js';

const MAX_IDLE = 4;

/** The cores of one schema. Each document in progress has one to itself, and a later one inherits what it learned. */
export class CorePool {
  private readonly idle: Core[] = [];
  /** How many are taken. */
  busy = 0;

  constructor(
    private readonly module: WebAssembly.Module,
    private readonly tables: Uint8Array,
  ) {}

  take(): Core {
    const core = this.idle.pop() ?? new Core(this.module, this.tables);
    this.busy++;
    return core;
  }

  giveBack(core: Core): void {
    this.busy--;
    core.end();
    if (this.idle.length < MAX_IDLE && core.isWorthKeeping) this.idle.push(core);
  }
}
