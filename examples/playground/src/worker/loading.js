import { loadSchema, SchemaError } from 'xsdkit';
import { baseName, isRules, isSchema } from '../file-kinds.js';

const LINK = /\b(?:schemaLocation|location|href)\s*=\s*(["'])(.*?)\1/g;
const CATALOG_NAMESPACE = 'urn:oasis:names:tc:entity:xmlns:xml:catalog';

/** Loads the schema and the rules among some files, which are text by path. Either may be absent. */
export async function loadProject(files, entry) {
  const paths = [...files.keys()];
  const options = {
    files,
    catalog: paths.filter((path) => !isSchema(path) && files.get(path).includes(CATALOG_NAMESPACE)),
    resolvers: [{ resolve: ({ location }) => findByName(files, location) }],
  };
  const diagnostics = [];

  async function attempt(entries, load) {
    if (entries.length === 0) return undefined;
    try {
      const loaded = await load(entries, options);
      diagnostics.push(...loaded.warnings);
      return loaded;
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      diagnostics.push(...error.diagnostics);
      return undefined;
    }
  }

  const schema = await attempt(entry ? [entry] : topFiles(paths.filter(isSchema), files), loadSchema);
  const rules = await attempt(topFiles(paths.filter(isRules), files), loadRules);
  return { schema, rules, diagnostics };
}

async function loadRules(entries, options) {
  const { loadSchematron } = await import('xsdkit/schematron');
  return loadSchematron(entries, options);
}

/** Files that were dropped without their folders can be found only by name. So can copies of remote ones. */
function findByName(files, location = '') {
  const [path, ...others] = [...files.keys()].filter((each) => baseName(each) === baseName(location));
  return path && others.length === 0 ? { location: path, content: files.get(path) } : undefined;
}

/** Those that no other links to. */
function topFiles(paths, files) {
  const links = paths.flatMap((path) => [...files.get(path).matchAll(LINK)]);
  const linked = new Set(links.map((link) => baseName(link[2])));
  const top = paths.filter((path) => !linked.has(baseName(path)));
  return top.length > 0 ? top : paths;
}
