/**
 * `.xsdkit-LANGUAGE.sum`: what each run generated in a folder. Several packages may share one source root, so the file
 * has a section for each, and for each schema that shares one. A file of version 0.1.0 is one section without a heading.
 *
 *     # package "shop" from ["../shop.xsd"]
 *     9f86d081…  shop/Order.java
 */
import { GENERATED_MARK } from '../generate/print/printer.js';

export interface Origin {
  packageName: string;
  /** Relative to the folder. */
  schemas: string[];
}

export interface Section {
  origin?: Origin;
  /** By path. */
  hashes: Map<string, string>;
}

export function parseManifest(text: string): Section[] {
  const sections: Section[] = [{ hashes: new Map() }];
  for (const line of text.split('\n')) {
    const [, hash, path] = /^([0-9a-f]{64}) {2}(.+)$/.exec(line) ?? [];
    if (hash) sections.at(-1)!.hashes.set(path!, hash);
    else if (line.startsWith('# package ')) sections.push({ origin: parseOrigin(line), hashes: new Map() });
  }
  return sections.filter(({ hashes }) => hashes.size > 0);
}

function parseOrigin(heading: string): Origin | undefined {
  const [, name = '', schemas = ''] = /^# package (".*?") from (\[.*\])$/.exec(heading) ?? [];
  try {
    return { packageName: JSON.parse(name) as string, schemas: JSON.parse(schemas) as string[] };
  } catch {
    // A heading that was damaged still ends the section before it.
    return undefined;
  }
}

/** Sorted by package and schemas, so that the order of the runs does not show. */
export function printManifest(sections: readonly Section[]): string {
  const nameOf = ({ origin }: Section) => [origin?.packageName, origin?.schemas].join(' ');
  const lines = sections
    .toSorted((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1))
    .flatMap(({ origin, hashes }) => [
      ...(origin
        ? [`# package ${JSON.stringify(origin.packageName)} from ${JSON.stringify(origin.schemas)}`]
        : []),
      ...Array.from(hashes, ([path, hash]) => `${hash}  ${path}`),
    ]);
  return `${[`# ${GENERATED_MARK}`, ...lines].join('\n')}\n`;
}
