// Answers the questions of `background.js`, one at a time and in order.
import { checkXml } from 'xsdkit';
import { loadProject } from './loading.js';
import { withRanges } from './ranges.js';
import { VIEWS } from './views.js';

const MAX_ERRORS = 200;

/** The files of the last check, and what was loaded from them. */
let current = {};

const TASKS = {
  async check({ schema: { revision, files, entry }, document }) {
    if (revision !== current.revision) current = { revision, ...(await loadProject(files, entry)) };
    current.document = document;
    const diagnostics = withRanges(current.diagnostics.slice(0, MAX_ERRORS), files);
    return { schema: verdictOf(diagnostics), document: await checkDocument(current) };
  },

  show: ({ tab, ...choices }) =>
    current.schema ? VIEWS[tab](current, choices) : { note: 'This needs a schema without errors.' },

  async whyUnreadable(bytes) {
    const [error] = (await checkXml(bytes)).errors;
    if (!error) return 'It is well-formed, but this browser cannot show its encoding.';
    const { message, hints = [], position } = error;
    return [`Line ${position.line}, column ${position.column}: ${message}`, ...hints].join(' ');
  },
};

async function checkDocument({ schema, rules, document: { name, text }, diagnostics: loadDiagnostics }) {
  const options = { name, maxErrors: MAX_ERRORS };
  let result;
  if (schema) result = schema.validate(text, { ...options, schematron: rules && [rules] });
  else result = rules?.validate(text, options) ?? (await checkXml(text, options));

  const diagnostics = [...result.errors, ...(result.warnings ?? []).slice(0, MAX_ERRORS)];
  const verdict = verdictOf(withRanges(diagnostics, new Map([[name, text]])));
  if (result.truncated) return { ...verdict, status: `Over ${MAX_ERRORS} errors` };
  const isFullCheck = !loadDiagnostics.some(isError) && (schema || rules);
  return result.valid && !isFullCheck ? { ...verdict, status: 'Not fully checked', tone: '' } : verdict;
}

const isError = ({ severity }) => severity === 'error';

function verdictOf(diagnostics) {
  const errors = diagnostics.filter(isError).length;
  const count = (number, noun) => `${number} ${noun}${number === 1 ? '' : 's'}`;
  if (errors > 0) return { status: count(errors, 'error'), tone: 'error', diagnostics };
  if (diagnostics.length > 0)
    return { status: `Valid, ${count(diagnostics.length, 'warning')}`, tone: 'warning', diagnostics };
  return { status: 'Valid', tone: 'valid', diagnostics };
}

let answering = Promise.resolve();

self.onmessage = ({ data: { task, input } }) => {
  answering = answering
    .then(() => TASKS[task](input))
    .then(
      (answer) => self.postMessage({ answer }),
      (error) => self.postMessage({ error: error.message }),
    );
};
