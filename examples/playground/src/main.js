import { Background } from './background.js';
import { EXAMPLES, NEW_RULES } from './examples.js';
import { isRules, isSchema } from './file-kinds.js';
import { Pane } from './pane.js';
import { Results } from './results.js';

/** How long typing must pause before the files are checked. */
const PAUSE_MS = 150;

const background = new Background();
const exampleChooser = document.querySelector('#example');
const entryChooser = document.querySelector('#entry');
const schemaPane = new Pane(document.querySelector('#schema'), background, onSchemaChange, keptSchemaFiles);
const documentPane = new Pane(document.querySelector('#document'), background, updateSoon);
const results = new Results(document.querySelector('#results'), updateSoon, reveal);

/** Counts changes, so that an answer about an older state of the page is dropped. */
let revision = 0;
let schemaRevision = 0;
let timer;

exampleChooser.append(...EXAMPLES.map(({ title }) => new Option(title)));
exampleChooser.onchange = openExample;
entryChooser.onchange = onSchemaChange;
document.querySelector('#add-rules').onclick = () => schemaPane.add('rules.sch', NEW_RULES);
openExample();

function openExample() {
  const { schemaFiles, documentFiles } = EXAMPLES[exampleChooser.selectedIndex];
  schemaPane.open(schemaFiles);
  documentPane.open(documentFiles);
}

/** New rules join the schema that is there, but a new schema starts afresh. */
function keptSchemaFiles(present, arriving) {
  if (arriving.some(isSchema)) return [];
  return arriving.some(isRules) ? present.filter((path) => !isRules(path)) : present;
}

function onSchemaChange() {
  const schemas = schemaPane.paths.filter(isSchema);
  const chosen = entryChooser.value;
  entryChooser.replaceChildren(
    new Option('all top files', ''),
    ...schemas.map((path) => new Option(path, path, false, path === chosen)),
  );
  document.querySelector('#entry-label').hidden = schemas.length < 2;
  schemaRevision++;
  updateSoon();
}

function updateSoon() {
  revision++;
  clearTimeout(timer);
  timer = setTimeout(update, PAUSE_MS);
}

async function update() {
  const asked = revision;
  const project = {
    schema: { revision: schemaRevision, files: schemaPane.texts(), entry: entryChooser.value },
    document: { name: documentPane.path, text: documentPane.text },
  };
  try {
    const verdicts = await background.askLatest('check', project);
    if (asked !== revision) return;
    schemaPane.report(verdicts.schema);
    documentPane.report(verdicts.document);
    results.listProblems(verdicts);

    const { view } = results;
    if (view.tab === 'problems') return;
    const output = await background.askLatest('show', view);
    if (asked === revision) results.show(output);
  } catch (error) {
    if (asked === revision) results.show({ note: error.message });
  }
}

function reveal(pane, diagnostic) {
  (pane === 'schema' ? schemaPane : documentPane).reveal(diagnostic);
}
