// The W3C tests have a package for each namespace, since only then can their thousands of units share a runtime.
import { readFileSync, renameSync } from 'node:fs';
import { join, posix } from 'node:path';
import { writeFiles } from '../harness/index.js';
import { buildJobs } from './tools.js';

const MODULE = 'example.com/jobs';
const REGISTRATION = /func init\(\) \{\s+xsd\.XSD_register\(&packageTables\)\s+\}/;

/** Rewrites the generated files that a test picks. */
function rewrite({ folder, paths }, isPicked, target: string, edit: (text: string) => string): void {
  const contentOf = (path) => edit(readFileSync(join(folder, path), 'utf8'));
  writeFiles(
    target,
    paths.filter(isPicked).map((path) => ({ path, content: contentOf(path) })),
  );
}

function build(units, workspace) {
  const runtime = join(workspace, 'xsd');
  rewrite(
    units[0],
    (path) => !path.includes('/'),
    runtime,
    (text) => text.replace(/^package \w+/m, 'package xsd'),
  );
  writeFiles(runtime, [
    { path: 'shared.go', content: readFileSync(new URL('shared_runtime.go', import.meta.url), 'utf8') },
  ]);
  const imports = [`"${MODULE}/xsd"`];
  const entries = units.map((unit) => {
    rewrite(
      unit,
      (path) => path.includes('/'),
      unit.folder,
      (text) =>
        text
          .replace(`xsd "${MODULE}/${unit.name}"`, `"${MODULE}/xsd"`)
          .replace(REGISTRATION, 'var XSD_tables = &packageTables')
          .replaceAll(`/${unit.name}/internal/`, `/${unit.name}/hidden_/`),
    );
    const folders = unit.paths.filter((path) => path.endsWith('/tables.go')).map(posix.dirname);
    const tables = folders.map((folder, index) => {
      imports.push(`${unit.name}${index} "${MODULE}/${unit.name}/${folder.replace(/^internal/, 'hidden_')}"`);
      return `${unit.name}${index}.XSD_tables`;
    });
    // The program that runs the jobs could not import from there.
    if (folders.some((it) => it.startsWith('internal/')))
      renameSync(join(unit.folder, 'internal'), join(unit.folder, 'hidden_'));
    return `"${unit.name}": {func(data []byte) (document, error) { return xsd.ReadWith(data, ${tables}) }, xsd.XSDWriteOptions{}.Marshal},`;
  });
  buildJobs(workspace, MODULE, imports, entries);
}

export const structures = {
  options: (unit) => ({ packageName: `${MODULE}/${unit}`, packagePerNamespace: true }),
  build,
  versions: ['1.0', '1.1'],
};
