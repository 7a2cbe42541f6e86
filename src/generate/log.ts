import type { Locale } from '../diagnostics/locale.js';
import type { MessageDraft } from '../diagnostics/draft.js';
import type { Position } from '../model/position.js';
import { renderWarning, type WarningDraft, type Warning } from './errors.js';
import { renderMessage } from './messages.js';

/** Each includes those before it. */
export const LOG_LEVELS = ['error', 'warn', 'info', 'debug'] as const;
/** How much the generator logs. */
export type LogLevel = (typeof LOG_LEVELS)[number];

/** A line of the generator's log. */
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

  readonly warn = (given: WarningDraft | Warning): void => {
    const warning = 'key' in given ? renderWarning(given, this.locale) : given;
    this.options.onWarning?.(warning);
    this.write('warn', warning.message, warning);
  };

  info(message: MessageDraft): void {
    this.write('info', renderMessage(message, this.locale));
  }

  debug(message: MessageDraft): void {
    this.write('debug', renderMessage(message, this.locale));
  }

  write(level: LogLevel, message: string, details?: Partial<LogEntry>): void {
    const { logLevel = 'warn', onLog } = this.options;
    if (LOG_LEVELS.indexOf(level) <= LOG_LEVELS.indexOf(logLevel)) onLog?.({ ...details, level, message });
  }
}
