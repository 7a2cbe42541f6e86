import { execute } from '../harness/index.js';

export const NUNIT = '/usr/lib/cli/nunit.framework-2.6.3/nunit.framework.dll';

const LIBRARIES = [
  'System.ComponentModel.DataAnnotations',
  'System.Numerics',
  'System.Runtime.Serialization',
];

/** Compiles as C# 7, with every warning an error. */
export function mcs(folder: string, ...args: string[]): string {
  return execute(
    'mcs',
    ['-langversion:7', '-warn:4', '-warnaserror', `-r:${LIBRARIES.join()}`, ...args],
    folder,
  );
}

export const mono = (folder: string, ...args: string[]): string =>
  execute('mono', args, folder, { LC_ALL: 'C.UTF-8' });
