import { Core } from './core.js';

/** The memory that idle cores may hold, beyond the one that is always kept. */
const IDLE_BUDGET = 16 * 2 ** 20;

/** The cores of one schema. Each document in progress has one to itself, and a later one inherits what it learned. */
export class CorePool {
  private readonly idle: Core[] = [];
  private idleSize = 0;
  /** How many cores are at work on a document. */
  busy = 0;

  constructor(
    private readonly module: WebAssembly.Module,
    private readonly tables: Uint8Array,
  ) {}

  take(): Core {
    const reused = this.idle.pop();
    this.idleSize -= reused?.size ?? 0;
    const core = reused ?? new Core(this.module, this.tables);
    this.busy++;
    return core;
  }

  giveBack(core: Core): void {
    this.busy--;
    core.end();
    const fitsBudget = this.idle.length === 0 || this.idleSize + core.size <= IDLE_BUDGET;
    if (!core.isWorthKeeping || !fitsBudget) return;
    this.idle.push(core);
    this.idleSize += core.size;
  }
}
