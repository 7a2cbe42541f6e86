/** A bundle tells nothing of where it was made, so its rules move to a folder that exists nowhere. */
import { resolveUrl } from '../load/locations.js';
import type { Position } from '../model/position.js';
import { compileRuleSet } from './compile/index.js';
import type { RuleSet } from './model.js';

const NOWHERE = 'memory:/';

export function toPortable(model: RuleSet): RuleSet {
  const { url, folderUrl, fileUrls, codeLists, ...content } = model;
  const top = commonFolder(url, [...Object.values(fileUrls), ...Object.keys(codeLists)]);
  const nameOf = (from: string) => {
    const { host, pathname } = new URL(from);
    return from.startsWith(top) ? pathname.slice(new URL(top).pathname.length) : host + pathname;
  };
  const move = (from: string) => NOWHERE + nameOf(from);

  // A name in the rules must lead to the same list as before, whether it is relative or absolute.
  const askedAs = new Map<string, string>();
  for (const { href, bases } of compileRuleSet(model).fileReferences) {
    if (href === undefined) continue;
    askedAs.set(resolveUrl(href, move(bases[0]!)) ?? href, resolveUrl(href, bases[0]) ?? href);
  }
  const asked = new Set(askedAs.values());
  for (const list of Object.keys(codeLists)) if (!asked.has(list)) askedAs.set(move(list), list);
  const lists = [...askedAs]
    .filter(([, list]) => list in codeLists)
    .map(([to, list]) => [to, codeLists[list]!] as const);

  return {
    ...withFileNames(content, (file) => nameOf(fileUrls[file] ?? url)),
    url: move(url),
    folderUrl: folderUrl && resolveUrl('.', move(url)),
    fileUrls: Object.fromEntries(Object.values(fileUrls).map((from) => [nameOf(from), move(from)])),
    codeLists: Object.fromEntries(lists),
  };
}

/** The innermost folder around `url` that also holds those of the others which are on its host. */
function commonFolder(url: string, others: readonly string[]): string {
  const origin = resolveUrl('/', url)!;
  let folder = resolveUrl('.', url)!;
  for (const other of others.filter((each) => each.startsWith(origin))) {
    while (!other.startsWith(folder)) folder = resolveUrl('..', folder)!;
  }
  return folder;
}

function withFileNames<Data>(data: Data, rename: (file: string) => string): Data {
  const json = JSON.stringify(data, (key, value: Position) =>
    key === 'position' && value.file !== undefined ? { ...value, file: rename(value.file) } : value,
  );
  return JSON.parse(json) as Data;
}
