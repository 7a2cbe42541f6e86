import type { Locale } from '../diagnostics/locale.js';
import type { Phrase } from '../diagnostics/problem.js';
import { renderPhrase } from '../diagnostics/render.js';
import type { Position } from '../model/position.js';
import { renderCaveat, type Caveat, type Warning } from './errors.js';

/** Each includes those before it. */
export const LOG_LEVELS = ['error', 'warn', 'info', 'debug'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

export interface LogEntry {
  level: LogLevel;
  message: string;
  /** A warning has these. */
  code?: string;
  position?: Position;
}

export interface LogOptions {
  /** The least that `onLog` hears of. The default is `warn`. */
  logLevel?: LogLevel;
  onLog?: (entry: LogEntry) => void;
  /** Hears of whatever the code will not keep or check, at any log level. */
  onWarning?: (warning: Warning) => void;
  /** The language of warnings and errors. */
  locale?: Locale;
}

export class Log {
  readonly locale?: Locale;

  constructor(private readonly options: LogOptions) {
    this.locale = options.locale;
  }

  readonly warn = (given: Caveat | Warning): void => {
    const warning = 'key' in given ? renderCaveat(given, this.locale) : given;
    this.options.onWarning?.(warning);
    this.write('warn', warning.message, warning);
  };

  info(phrase: Phrase): void {
    this.write('info', renderPhrase(phrase, this.locale));
  }

  debug(phrase: Phrase): void {
    this.write('debug', renderPhrase(phrase, this.locale));
  }

  write(level: LogLevel, message: string, details?: Partial<LogEntry>): void {
    const { logLevel = 'warn', onLog } = this.options;
    if (LOG_LEVELS.indexOf(level) <= LOG_LEVELS.indexOf(logLevel)) onLog?.({ ...details, level, message });
  }
}
