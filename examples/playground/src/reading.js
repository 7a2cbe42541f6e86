// From what the user drops or picks to the text of files.
import { isWantedFromFolder } from './file-kinds.js';

/** Each file as `[path, File]`. */
export function pickedFiles({ files }) {
  return [...files]
    .filter(({ webkitRelativePath: path }) => !path || isWantedFromFolder(path))
    .map((file) => [file.webkitRelativePath || file.name, file]);
}

/** The same, with all that is in the folders. A drop can be read only while its event lasts, so call this at once. */
export async function droppedFiles({ items }) {
  const found = [...items]
    .filter(({ kind }) => kind === 'file')
    .map((item) => {
      const entry = item.webkitGetAsEntry();
      const file = item.getAsFile();
      return entry?.isDirectory ? filesInFolder(entry) : [[file.name, file]];
    });
  return (await Promise.all(found)).flat();
}

async function filesInFolder(folder) {
  const reader = folder.createReader();
  const files = [];
  // A reader gives a folder's entries in batches, and then an empty one.
  for (;;) {
    const entries = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return files;
    for (const entry of entries) {
      const path = entry.fullPath.slice(1);
      if (entry.isDirectory) files.push(...(await filesInFolder(entry)));
      else if (isWantedFromFolder(path))
        files.push([path, await new Promise((resolve, reject) => entry.file(resolve, reject))]);
    }
  }
}

const UTF_16_STARTS = {
  '\xff\xfe': 'utf-16le',
  '<\0': 'utf-16le',
  '\xfe\xff': 'utf-16be',
  '\0<': 'utf-16be',
};

/** Goes by the first bytes, or else the XML declaration. Returns nothing for bytes that are no text. */
export function decode(bytes) {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const declared = /^<\?xml[^>]*encoding\s*=\s*["'](?!utf-16)([\w.-]+)/i.exec(head)?.[1];
  try {
    const text = new TextDecoder(UTF_16_STARTS[head.slice(0, 2)] ?? declared, { fatal: true }).decode(bytes);
    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}
