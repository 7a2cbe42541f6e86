import type { Datatypes } from '../compile/datatypes.js';
import type { DataMapping } from '../data/mapping.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Dependency } from '../load/index.js';
import type { SchemaModel } from '../model/components.js';
import type { Engine } from '../validate/engine.js';

/** All that comes of loading a schema. */
export interface SchemaParts {
  model: SchemaModel;
  datatypes: Datatypes;
  engine: Engine;
  /** Builds what decoding and encoding need of the model. */
  mapping: () => DataMapping;
  /** It was loaded from a WSDL. */
  isService: boolean;
  warnings: Diagnostic[];
  dependencies: Dependency[];
}
