// Runs the built command, `dist/cli.cjs`, in temporary folders.
import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { PROJECT_ROOT } from './shared.js';

export const COMMAND = join(PROJECT_ROOT, 'dist/cli.cjs');

const ROOT = realpathSync(mkdtempSync(join(tmpdir(), 'xsdkit-command-')));
process.on('exit', () => rmSync(ROOT, { recursive: true, force: true }));

interface RunOptions {
  cwd?: string;
  input?: string | Uint8Array;
  env?: Record<string, string>;
}

/** A new folder with these files in it. */
export function folderWith(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(ROOT, 'case-'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

const USER_SETTINGS = /^(?:NO_COLOR|FORCE_COLOR|XML_CATALOG_FILES|\w+_PROXY)$/i;

/** The user's colours, catalogs, proxies and cache do not reach a test. */
function environment(env: RunOptions['env']): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !USER_SETTINGS.test(name));
  return { ...Object.fromEntries(inherited), XSDKIT_CACHE_DIR: join(ROOT, 'cache'), ...env };
}

/** A string is split at its spaces. */
const toArguments = (args: string | string[]) => [
  COMMAND,
  ...(typeof args === 'string' ? args.split(' ') : args),
];

export function xsdkit(args: string | string[], { cwd = ROOT, input = '', env }: RunOptions = {}) {
  const options = {
    cwd,
    input,
    env: environment(env),
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 120_000,
  } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, toArguments(args), options);
  return { status, stdout, stderr };
}

/** For a test that must act while the command runs. */
export function startXsdkit(args: string | string[], { cwd = ROOT, env }: RunOptions = {}) {
  const child = spawn(process.execPath, toArguments(args), { cwd, env: environment(env), timeout: 120_000 });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text: string) => (output[name] += text));
  }
  const finished = new Promise<typeof output & { status: number | null; signal: string | null }>((resolve) =>
    child.on('close', (status, signal) => resolve({ status, signal, ...output })),
  );
  return { child, finished };
}

export const schemaOf = (body: string, attributes = ''): string =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>\n${body}\n</xs:schema>`;

/** A `list` of integers `n`, each with an optional unique `id` and `note`. */
export const LIST_SCHEMA = schemaOf(`<xs:element name="list">
  <xs:complexType><xs:sequence><xs:element ref="n" minOccurs="0" maxOccurs="unbounded"/></xs:sequence></xs:complexType>
</xs:element>
<xs:element name="n"><xs:complexType><xs:simpleContent><xs:extension base="xs:int">
  <xs:attribute name="id" type="xs:ID"/><xs:attribute name="note"/>
</xs:extension></xs:simpleContent></xs:complexType></xs:element>`);
export const GOOD_LIST = '<list><n>1</n></list>';
export const BAD_LIST = '<list>\n  <n>one</n>\n</list>';
