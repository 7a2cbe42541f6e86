// Reads generated references as a browser or a Markdown viewer would, and finds their faults.
import { docsPlugin, generate } from '../../src/generate.js';

/** The files' contents by path. */
export async function referenceOf(schema, config = {}) {
  const files = await generate(schema, { plugins: [{ plugin: docsPlugin, config }] });
  return new Map(files.map(({ path, content }) => [path, content]));
}

const FENCED = /^(`{3,})(\w+)\n(.*?)\n\1$/gms;
const ESCAPE_OR_CODE = /\\.|(`+)(?!`).*?(?<!`)\1(?!`)/g;
const OWN_TAGS = {
  html: /^(html|meta|title|link|header|form|input|main|nav|h[123]|p|a|code|wbr|details|summary|d[ltd]|ul|li|span|small|table|thead|tbody|t[rhd]|figure|figcaption|div|b|i|pre)$/,
  md: /^(a|br|details|summary)$/,
};

const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, capture]) => capture);

export const textOf = (html) =>
  html.replace(/<[^>]*>/g, '').replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(code));

function pageOf(path, content) {
  const format = path.split('.').at(-1);
  if (format === 'html') {
    const markup = content.replace('<script src="search.js" defer></script>', '');
    const links = captures(content, / (?:href|src|action)="(?!data:,)(.*?)"/g);
    return { format, markup, links, examples: captures(content, /<pre.*?>(.*?)<\/pre>/gs).map(textOf) };
  }
  const markup = content.replace(FENCED, '').replace(ESCAPE_OR_CODE, '');
  const examples = [...content.matchAll(FENCED)]
    .filter((fence) => fence[2] === 'xml')
    .map((fence) => fence[3]);
  return { format, markup, links: captures(markup, /\]\((.*?)\)/g), examples };
}

/** Dead links, anchors that repeat, tags that are not ours, and invalid examples. */
export function inspect(files, schema) {
  const pages = [...files]
    .filter(([path]) => /\.(html|md)$/.test(path))
    .map(([path, content]) => [path, pageOf(path, content)]);
  const anchors = new Map(pages.map(([path, { markup }]) => [path, captures(markup, / id="(.*?)"/g)]));
  const faults = [];
  const counts = { links: 0, examples: 0 };
  for (const [path, { format, markup, links, examples }] of pages) {
    if (new Set(anchors.get(path)).size < anchors.get(path).length) faults.push(`${path} repeats an anchor`);
    for (const link of links) {
      const [file, anchor] = decodeURI(link).split('#');
      const isLive = anchor ? anchors.get(file || path)?.includes(anchor) : files.has(file);
      if (!isLive) faults.push(`${path} links to ${link}`);
    }
    for (const tag of captures(markup, /<\/?(\w+)/g)) {
      if (!OWN_TAGS[format].test(tag)) faults.push(`${path} has <${tag}>`);
    }
    for (const xml of examples) if (!schema.isValid(xml)) faults.push(`${path} has an invalid example`);
    counts.links += links.length;
    counts.examples += examples.length;
  }
  return { faults, ...counts };
}
