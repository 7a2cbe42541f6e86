import { deepStrictEqual } from 'node:assert';
import { loadParts } from '../../../src/api/load-schema.js';
import { Schema } from '../../../src/api/schema.js';
import { Codec } from '../../../src/data/codec.js';
import '../../../src/node.js';
import { differenceBetween, leewayOf } from './compare.js';

const throughJson = (data) => JSON.parse(JSON.stringify(data));

/** Returns a function that takes a valid document's bytes there and back, and throws if anything is lost. */
export async function roundTripper(entries, options = {}) {
  const parts = await loadParts(entries, options);
  const schema = new Schema(parts);
  // As in a bundle.
  const modelless = options.mappingAsJson
    ? new Codec(parts.engine, () => throughJson(parts.mapping()))
    : schema;
  const leeway = leewayOf(parts.model);
  const demandSame = (original, copy) => {
    const difference = differenceBetween(original, copy, leeway);
    if (difference) throw new Error(difference);
  };

  return (bytes) => {
    // Defaults would add to the document.
    demandSame(bytes, schema.encode(schema.decode(bytes, { useDefaults: false })));
    const json = throughJson(modelless.decode(bytes, { useDefaults: false, json: true, keepPrefixes: true }));
    demandSame(bytes, modelless.encode(json, { indent: 2 }));
    const data = schema.decode(bytes);
    deepStrictEqual(schema.decode(schema.encode(data)), data);
  };
}
