import { Datatypes } from '../../src/compile/datatypes.js';
import type { XsdVersion } from '../../src/model/components.js';
import { nodeRuntime } from '../../src/node/runtime.js';

const core = await nodeRuntime.coreModule();

export const createDatatypes = (version?: XsdVersion): Datatypes => new Datatypes(core, version);
