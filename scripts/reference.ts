/** Builds the API reference, with the list of error codes, into `build/reference`. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Application, ReflectionKind, type DeclarationReflection } from 'typedoc';
import { errorCodesPage } from './reference/error-codes.js';

/** What users import, by the file that is its entry. */
const ENTRIES = new Map([
  ['node', 'xsdkit'],
  ['schematron', 'xsdkit/schematron'],
  ['generate', 'xsdkit/generate'],
]);
const ERROR_CODES = 'build/Error codes.md';
const OUTPUT = 'build/reference';

function isDocumented({ kind, comment, signatures }: DeclarationReflection): boolean {
  return kind === ReflectionKind.Reference || Boolean(comment ?? signatures?.[0]?.comment);
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
mkdirSync('build', { recursive: true });
writeFileSync(ERROR_CODES, errorCodesPage());

const typedoc = await Application.bootstrap({
  name: 'xsdkit',
  entryPoints: [...ENTRIES.keys()].map((name) => `src/${name}.ts`),
  projectDocuments: [ERROR_CODES],
  readme: 'none',
  tsconfig: 'tsconfig.json',
  excludeInternal: true,
  disableSources: true,
  skipErrorChecking: true,
  logLevel: 'Warn',
});
const project = await typedoc.convert();
if (!project) process.exit(1);

for (const entry of project.children ?? []) {
  entry.name = ENTRIES.get(entry.name)!;
  for (const { name } of entry.children?.filter((child) => !isDocumented(child)) ?? []) {
    console.error(`The export ${name} of ${entry.name} has no doc comment.`);
    process.exitCode = 1;
  }
}
await typedoc.generateDocs(project, OUTPUT);
console.log(`The reference is at ${OUTPUT}/index.html.`);
