import { Datatypes } from '../../src/compile/datatypes.js';
import type { XsdVersion } from '../../src/model/components.js';
import { nodeRuntime } from '../../src/node/runtime.js';
import * as xpath from '../../src/validate/assertions/index.js';

const core = await nodeRuntime.coreModule();

export const createDatatypes = (version?: XsdVersion): Datatypes =>
  new Datatypes(core, version, version === '1.1' ? xpath : undefined);
