import sax from '#base64/sax';
import type { Runtime } from '../api/runtime.js';
import { compileBase64, coreModule } from './core-module.js';
import { nodeFileSystem } from './files.js';

export const nodeRuntime: Runtime = {
  coreModule,
  saxModule: () => compileBase64(sax),
  fileSystem: nodeFileSystem,
};
