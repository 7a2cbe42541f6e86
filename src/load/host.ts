import type { MessageDraft, DiagnosticDraft } from '../diagnostics/draft.js';
import type { Limits } from '../xml/limits.js';

/** All that loading needs of the runtime, which may be Node, a browser or a Worker. */
export interface LoadHost {
  /** Absent where there are no local files. */
  readonly fileSystem?: FileSystem;
  /** `sax-wasm/lib/sax-wasm.wasm`. Give the same object each time: its instance is reused. */
  saxModule(): WebAssembly.Module | Promise<WebAssembly.Module>;
  checkWellFormed(utf8: Uint8Array, file: string, limits: Limits): DiagnosticDraft[];
}

/** Every `url` here is a `file:` URL. */
export interface FileSystem {
  /** The file's bytes, or why there are none. Past `maxSize` the reason is `limit-schema-size`. */
  read(url: string, maxSize: number): Uint8Array | MessageDraft | Promise<Uint8Array | MessageDraft>;
  /** A relative path starts from `folderUrl`, or else from the working directory. */
  toUrl(path: string, folderUrl?: string): string;
  /** The name that diagnostics show. */
  display(url: string): string;
  /** The URL of the file that a system which ignores case would open. */
  findIgnoringCase(url: string): string | undefined;
  /** The same for all paths to one file. */
  identify(url: string): string;
}
