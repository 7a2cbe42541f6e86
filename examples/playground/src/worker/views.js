// What each tab shows, given a schema that has loaded. A failure becomes the tab's note.

const LONGEST_SHOWN = 500_000;
/** Of the generated files, the one to show first. */
const TYPES_FILE = /^[^/]*(types|model)\.\w+$/i;

export const VIEWS = {
  json({ schema, document: { name, text } }) {
    let note = '';
    const onError = () => (note = 'The document has errors, so this is what could be read of it.');
    const data = schema.decode(text, { name, json: true, validation: 'lax', onError });
    return shortened({ path: 'decoded.json', text: JSON.stringify(data, null, 2), note });
  },

  sample: ({ schema }) => shortened({ path: 'sample.xml', text: schema.sample() }),

  async code({ schema }, { language, path: wanted }) {
    const { generate } = await import('xsdkit/generate');
    const files = await generate(schema, { language, logLevel: 'error' });
    const { path, content } =
      files.find((file) => file.path === wanted) ??
      files.find((file) => TYPES_FILE.test(file.path)) ??
      files[0];
    return shortened({ path, text: content, paths: files.map((file) => file.path) });
  },
};

function shortened({ text, note = '', ...rest }) {
  if (text.length <= LONGEST_SHOWN) return { text, note, ...rest };
  const cut = `Only the first ${LONGEST_SHOWN.toLocaleString('en')} characters are shown.`;
  return { text: text.slice(0, LONGEST_SHOWN), note: `${note} ${cut}`.trim(), ...rest };
}
