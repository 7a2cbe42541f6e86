// Replays a document through every execution path of the core, and demands the same result of each.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { Mode } from '../../assembly/layout/session.js';
import { loadParts } from '../../src/api/load-schema.js';
import '../../src/node.js';
import * as xpathSupport from '../../src/validate/assertions/index.js';
import { Engine } from '../../src/validate/engine.js';
import { Validator } from '../../src/validate/validator.js';
import { PROJECT_ROOT } from './shared.js';

/** It asserts bounds and null pointers, and poisons memory that is not in use. */
const debugCore = new WebAssembly.Module(readFileSync(join(PROJECT_ROOT, 'build/core.debug.wasm')));

export const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"';
export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

export function* cut(whole, nextSize) {
  for (let at = 0; at < whole.length;) yield whole.slice(at, (at += nextSize()));
}

export class Replay {
  /** `body` is what goes inside `xs:schema`, and `attributes` what goes on it. */
  static of(body, attributes = '', options = {}) {
    return Replay.load({ content: `<xs:schema ${XS} ${attributes}>${body}</xs:schema>` }, options);
  }

  static async load(entry, options = {}) {
    return new Replay((await loadParts([entry], options)).engine);
  }

  release;
  debug;
  general;

  constructor(engine) {
    const defaults = {
      limits: engine.limits,
      xpath: engine.compiled.notes.usesXPath ? xpathSupport : undefined,
    };
    this.release = new Validator(engine);
    this.debug = new Validator(new Engine(debugCore, engine.compiled, defaults));
    this.general = new Validator(
      new Engine(debugCore, engine.compiled, { ...defaults, mode: Mode.NoFastPath }),
    );
  }

  /** The fast path takes only what it has learned, so each validator goes twice. */
  validate(document, options = {}) {
    const result = this.general.validate(document, options);
    for (const validator of [this.debug, this.debug, this.release, this.release]) {
      assert.equal(
        validator.validate(document, options),
        result,
        `the fast path differs on ${excerpt(document)}`,
      );
    }
    assert.is(this.release.isValid(document, options), result.valid);
    return result;
  }

  /** Also cuts the document into chunks, by default of one byte. */
  async validateInChunks(document, options = {}, nextSize = () => 1) {
    const result = this.validate(document, options);
    const bytes = typeof document === 'string' ? new TextEncoder().encode(document) : document;
    const streamed = await this.debug.validateStream(cut(bytes, nextSize), options);
    assert.equal(streamed, result, `chunks make a difference to ${excerpt(document)}`);
    return result;
  }

  async codes(document, options = {}) {
    return (await this.validateInChunks(document, options)).errors.map(({ code }) => code);
  }

  /** Each case is a document, followed by the codes of its errors. */
  async expect(cases) {
    for (const [document, ...codes] of cases) assert.equal(await this.codes(document), codes, document);
  }
}

function excerpt(document) {
  return JSON.stringify(
    (typeof document === 'string' ? document : Buffer.from(document).toString()).slice(0, 600),
  );
}
