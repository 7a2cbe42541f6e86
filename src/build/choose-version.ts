/** Which version of XSD a schema is read as. */
import type { Datatypes } from '../compile/datatypes.js';
import type { DiagnosticDraft } from '../diagnostics/draft.js';
import type { SchemaDocument } from '../load/documents.js';
import { asksForXsd11 } from '../load/versioning.js';
import type { XsdVersion } from '../model/components.js';
import { NeedsXsd11, type BuildOptions } from './context.js';
import { buildModel, type BuildResult } from './index.js';

export interface VersionOptions extends Pick<BuildOptions, 'lax' | 'limits'> {
  xsdVersion: XsdVersion | undefined;
  createDatatypes(version: XsdVersion): Promise<Datatypes>;
}

type VersionedResult = BuildResult & { datatypes: Datatypes };

export function checkXsdVersion(version: unknown): XsdVersion | undefined {
  if (version === undefined || version === '1.0' || version === '1.1') return version;
  throw new RangeError(`xsdVersion must be the string '1.0' or '1.1', but it is ${JSON.stringify(version)}.`);
}

/**
 * Unless the version is given, a valid schema of XSD 1.0 is 1.0. Any other is 1.1 if it uses syntax or types that
 * only 1.1 has, or if the root of one of its documents asks for 1.1.
 */
export async function buildInRightVersion(
  documents: readonly SchemaDocument[],
  options: VersionOptions,
): Promise<VersionedResult> {
  const build = async (version: XsdVersion, isVersionOpen = false) => {
    const datatypes = await options.createDatatypes(version);
    return {
      ...buildModel(documents, { lax: options.lax, limits: options.limits, datatypes, isVersionOpen }),
      datatypes,
    };
  };
  if (options.xsdVersion) return build(options.xsdVersion);

  let trial;
  try {
    trial = await build('1.0', true);
  } catch (error) {
    if (error instanceof NeedsXsd11) return build('1.1');
    throw error;
  }
  const errors = trial.diagnostics.filter(isError);
  if (errors.length === 0 && !trial.hasToleratedFault) return trial;
  if (documents.some(({ root }) => asksForXsd11(root))) return build('1.1');

  const [first] = errors;
  const isOverLimit = errors.some(({ key }) => key.startsWith('limit-'));
  // XSD 1.1 forbids a needless escape too, although it only warns of one.
  const mayBe11 = first && !isOverLimit && first.key !== 'load-invalid-pattern/needless-escape';
  if (mayBe11 && !(await build('1.1')).diagnostics.some(isError)) {
    first.hints = [...(first.hints ?? []), { key: 'hint/schema-valid-in-1.1' }];
  }
  return trial;
}

function isError({ severity }: DiagnosticDraft): boolean {
  return severity !== 'warning';
}
