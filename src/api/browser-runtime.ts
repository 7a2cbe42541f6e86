import core from '#base64/core';
import sax from '#base64/sax';
import type { Runtime } from './runtime.js';

export const browserRuntime: Runtime = {
  coreModule: () => compileBase64(core),
  saxModule: () => compileBase64(sax),
};

function compileBase64(base64: string): Promise<WebAssembly.Module> {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return WebAssembly.compile(bytes);
}
