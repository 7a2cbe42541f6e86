import { Buffer } from 'node:buffer';
import core from '#base64/core';

export function compileBase64(base64: string): WebAssembly.Module {
  return new WebAssembly.Module(Buffer.from(base64, 'base64'));
}

export function coreModule(): WebAssembly.Module {
  return compileBase64(core);
}
