/* global document */
import { checkXml, loadSchema, SchemaError } from 'xsdkit';
import sampleDocument from './order.xml?raw';
import sampleSchema from './order.xsd?raw';
import { Pane } from './pane.js';

const PAUSE_MS = 120;
const MAX_ERRORS = 200;

/** The schema as it now stands, if it loads. */
let schema;
let isSchemaStale = true;
let timer;
let updating = Promise.resolve();

const schemaPane = new Pane(document.querySelector('#schema'), () => {
  isSchemaStale = true;
  updateSoon();
});
const documentPane = new Pane(document.querySelector('#document'), updateSoon);
schemaPane.open([['order.xsd', sampleSchema]]);
documentPane.open([['order.xml', sampleDocument]]);

function updateSoon() {
  clearTimeout(timer);
  timer = setTimeout(() => (updating = updating.then(update)), PAUSE_MS);
}

async function update() {
  try {
    if (isSchemaStale) await updateSchema();
    await updateDocument();
  } catch (error) {
    isSchemaStale = true;
    documentPane.report(error.message, 'error');
  }
}

async function updateSchema() {
  const { files } = schemaPane;
  isSchemaStale = false;
  schema = undefined;
  // Dropped files have no folders, so links find them by name.
  const resolve = ({ location }) => {
    const name = location?.split(/[/\\]/).pop();
    return files.has(name) ? { location: name, content: files.get(name) } : undefined;
  };
  try {
    schema = await loadSchema(entriesOf(files), { files, resolvers: [{ resolve }] });
    const { warnings } = schema;
    if (warnings.length === 0) schemaPane.report('Valid', 'valid');
    else schemaPane.report(count(warnings, 'warning'), 'warning', warnings);
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    const errors = error.diagnostics.filter(({ severity }) => severity === 'error');
    schemaPane.report(count(errors, 'error'), 'error', error.diagnostics.slice(0, MAX_ERRORS));
  }
}

async function updateDocument() {
  const text = documentPane.editor.value;
  const options = { name: documentPane.name, maxErrors: MAX_ERRORS };
  const { valid, errors, truncated } = schema?.validate(text, options) ?? (await checkXml(text, options));
  if (!valid) documentPane.report((truncated ? 'Over ' : '') + count(errors, 'error'), 'error', errors);
  else if (schema) documentPane.report('Valid', 'valid');
  else documentPane.report('Well-formed, but the schema has errors');
}

/** The files that no other links to. */
function entriesOf(files) {
  const links = [...files.values()].flatMap((text) => [
    ...text.matchAll(/schemaLocation\s*=\s*(["'])(.*?)\1/g),
  ]);
  const linked = new Set(links.map((link) => link[2].split(/[/\\]/).pop()));
  const entries = [...files.keys()].filter((name) => !linked.has(name));
  return entries.length > 0 ? entries : [...files.keys()];
}

function count({ length }, noun) {
  return `${length} ${noun}${length === 1 ? '' : 's'}`;
}
