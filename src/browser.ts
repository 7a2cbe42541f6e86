/** The entry for browsers and their workers. */
import { useRuntime } from './api/runtime.js';

// Bundlers recognise exactly this form of URL, and copy the file that it names.
useRuntime({
  coreModule: () => download(new URL('../build/core.wasm', import.meta.url)),
  saxModule: () => download(new URL('../build/sax.wasm', import.meta.url)),
});

/** Not `compileStreaming`, which fails on servers that do not know the media type of `.wasm`. */
async function download(url: URL): Promise<WebAssembly.Module> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`The server answered with status ${response.status}.`);
    return await WebAssembly.compile(await response.arrayBuffer());
  } catch (cause) {
    throw new Error(`xsdkit could not load ${url.href}. ${(cause as Error).message}`, { cause });
  }
}

export * from './api/index.js';
