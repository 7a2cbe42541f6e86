// Reads the manual's pages, and runs their commands. The head of docs.test.ts says how examples are written.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import * as assert from 'uvu/assert';
import { PROJECT_ROOT } from './shared.js';

const FENCE = /^( *)(`{3,})(\w*)(.*)\n([^]*?)^\1\2$/gm;

export const pagesIn = (folder) =>
  readdirSync(join(PROJECT_ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `${folder}/${name.replaceAll(sep, '/')}`);

export function blocksOf(markdown) {
  const page = markdown.replaceAll('\r\n', '\n');
  return [...page.matchAll(FENCE)].map(({ 1: indent, 3: language, 4: info, 5: body, index }) => ({
    language,
    words: info.split(/\s+/),
    title: /title="(.+?)"/.exec(info)?.[1],
    text: body.replace(new RegExp(`^${indent}`, 'gm'), ''),
    line: page.slice(0, index).split('\n').length,
  }));
}

export const withoutBlocks = (markdown) => markdown.replaceAll('\r\n', '\n').replace(FENCE, '');

export function commandsOf(text, language) {
  if (language === 'sh')
    return text
      .trim()
      .split(/(?<!\\)\n/)
      .map((command) => ({ command }));
  return [...text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)].map(([, command, output]) => ({
    command,
    output,
  }));
}

export function runCommands(commands, folder) {
  const xsdkit = `xsdkit() { "${process.execPath}" "${join(PROJECT_ROOT, 'dist/cli.cjs')}" "$@"; }; npx() { "$@"; }`;
  const env = { ...process.env, NO_COLOR: '1', XSDKIT_CACHE_DIR: join(folder, '.cache') };
  for (const { command, output } of commands) {
    const { status, stdout, stderr } = spawnSync('bash', ['-c', `${xsdkit}; ${command}`], {
      cwd: folder,
      env,
      encoding: 'utf8',
    });
    assert.ok(
      status === 0 || (status === 1 && /\b(validate|check)\b/.test(command) && stdout),
      `${command}\n${stderr}`,
    );
    if (output !== undefined) assert.is(stdout, output);
  }
}

export function quickstartFiles() {
  const read = (name) => readFileSync(join(PROJECT_ROOT, 'examples/quickstart', name), 'utf8');
  return { 'order.xsd': read('order.xsd'), 'order.xml': read('good.xml'), 'inbox/bad.xml': read('bad.xml') };
}
