import { Datatypes } from '../../src/compile/datatypes.js';
import { nodeRuntime } from '../../src/node/runtime.js';

const core = await nodeRuntime.coreModule();

export const createDatatypes = (): Datatypes => new Datatypes(core);
