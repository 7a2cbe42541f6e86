import { SchemaError, ValidationError } from '../diagnostics/errors.js';
import { parseArguments } from './arguments.js';
import { Exit } from './command.js';
import { COMMANDS } from './commands/index.js';
import { printError, UsageError } from './failure.js';
import { commandHelp, generalHelp } from './help.js';
import { stderr, stdout } from './output.js';
import type { ReportFlags } from './report.js';
import { didYouMean } from './suggest.js';
import { version } from './version.js';

export async function main(args: string[]): Promise<Exit> {
  const [name, ...rest] = args[0] === 'help' ? [...args.slice(1, 2), '--help'] : args;
  if (name === undefined) {
    stderr.write(generalHelp());
    return Exit.Failed;
  }
  const entry = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  let flags = {};
  try {
    if (!entry) return answerWithoutCommand(name);
    const { command } = await entry.load();
    const parsed = parseArguments(rest, command.flags);
    if (typeof parsed === 'string') {
      stdout.write(parsed === 'help' ? commandHelp(name, command) : `${version()}\n`);
      return Exit.Done;
    }
    flags = parsed.flags;
    return await command.run(parsed.flags, parsed.operands);
  } catch (error) {
    return await reportFailure(error, entry ? `xsdkit ${name}` : 'xsdkit', flags);
  }
}

function answerWithoutCommand(word: string): Exit {
  if (['--help', '-h'].includes(word)) {
    stdout.write(generalHelp());
  } else if (['--version', '-V', '-v'].includes(word)) {
    stdout.write(`${version()}\n`);
  } else if (word.startsWith('-')) {
    throw new UsageError(`A command must come before '${word}'.${didYouMean(word, ['--help', '--version'])}`);
  } else {
    throw new UsageError(`There is no command '${word}'.${didYouMean(word, Object.keys(COMMANDS))}`);
  }
  return Exit.Done;
}

/**
 * Tells the user what stopped a command, and never with a stack trace. A `ValidationError` gives exit code 1,
 * and anything else 2.
 */
async function reportFailure(error: unknown, commandLine: string, flags: ReportFlags): Promise<Exit> {
  if (error instanceof SchemaError || error instanceof ValidationError) {
    const { printDiagnostics } = await import('./report.js');
    printDiagnostics(error.diagnostics, flags);
    return error instanceof SchemaError ? Exit.Failed : Exit.Invalid;
  }
  printError(error instanceof Error ? error.message : String(error));
  if (error instanceof UsageError) stderr.write(`Run '${commandLine} --help' for usage.\n`);
  return Exit.Failed;
}
