/** The index's script. It searches the page's own entries, so there is no data to load. */
export const SEARCH = `const MAX_RESULTS = 100;
const input = document.querySelector('input');
const index = document.querySelector('main');
const results = document.createElement('main');
results.hidden = true;
index.after(results);

// A root is listed twice.
const items = new Map([...index.querySelectorAll('.entries li')].map((item) => [item.firstChild.href, item]));
const entries = [...items.values()].map((item) => ({
  item,
  name: item.firstChild.textContent.toLowerCase(),
  summary: item.querySelector('span')?.textContent.toLowerCase() ?? '',
  fields: item.dataset.fields?.split(' ') ?? [],
}));

/** A lower rank is better, and -1 is no match. "invoice line" finds InvoiceLine. */
function match({ item, name, summary, fields }, words) {
  const query = words.join('');
  const localName = name.replace(/^.*[:@]/, '');
  const hits = fields.filter((field) => field.toLowerCase().includes(query));
  const rank = [
    localName === query || name === query,
    hits.some((field) => field.toLowerCase() === query),
    localName.startsWith(query),
    words.every((word) => name.includes(word)),
    hits.length > 0,
    words.every((word) => name.includes(word) || summary.includes(word)),
  ].indexOf(true);
  return { item, rank, hits, isType: item.dataset.kind.endsWith('type'), length: name.length };
}

function create(tag, ...content) {
  const element = document.createElement(tag);
  element.append(...content);
  return element;
}

function resultOf({ item, hits }) {
  const result = item.cloneNode(true);
  const having = hits.length > 0 ? ', with ' + hits.slice(0, 5).join(', ') : '';
  result.firstChild.after(' ', create('small', item.dataset.kind + having));
  return result;
}

function search() {
  const words = input.value.toLowerCase().match(/\\S+/g);
  index.hidden = words !== null;
  results.hidden = words === null;
  if (!words) return results.replaceChildren();
  const found = entries
    .map((entry) => match(entry, words))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank || a.isType - b.isType || a.length - b.length);
  const count = found.length > MAX_RESULTS ? 'The best ' + MAX_RESULTS + ' of ' + found.length : found.length || 'No';
  const status = create('h2', count + (found.length === 1 ? ' match' : ' matches'));
  const list = create('ul', ...found.slice(0, MAX_RESULTS).map(resultOf));
  list.className = 'results';
  results.replaceChildren(status, list);
}

input.addEventListener('input', () => {
  search();
  scrollTo(0, 0);
  // So that going back returns to these results.
  history.replaceState(null, '', '?' + new URLSearchParams({ q: input.value }));
});
input.form.addEventListener('submit', (event) => {
  event.preventDefault();
  results.querySelector('a')?.click();
});
input.value = new URLSearchParams(location.search).get('q') ?? '';
if (!location.hash) input.focus();
search();
`;
