import { fuzzCharacters } from './characters.js';
import { fuzzContentModels } from './content-models.js';
import { fuzzContentModels11, fuzzRestrictions } from './content-models-1.1.js';
import { fuzzDocuments } from './documents.js';
import { fuzzFastPath } from './fast-path.js';
import { fuzzKeyScopes } from './key-scopes.js';
import { fuzzAgainstLibxml2 } from './libxml2.js';
import { fuzzNumbers } from './numbers.js';
import { fuzzPatternShapes } from './pattern-shapes.js';
import { fuzzPatterns } from './patterns.js';
import { fuzzSchemas } from './schemas.js';
import { fuzzShortcuts } from './shortcuts.js';
import { fuzzAssertions } from './xpath/assertions.js';
import { fuzzAgainstOracles } from './xpath/oracles.js';
import { fuzzRewrites } from './xpath/rewrites.js';
import { fuzzSyntax } from './xpath/syntax.js';

/** Each runs one round from a generator. `rounds` is how many the tests run. */
export const FUZZERS = {
  characters: { run: fuzzCharacters, rounds: 500, needs: [] },
  documents: { run: fuzzDocuments, rounds: 400, needs: [] },
  'fast-path': { run: fuzzFastPath, rounds: 100, needs: [] },
  'key-scopes': { run: fuzzKeyScopes, rounds: 200, needs: [] },
  schemas: { run: fuzzSchemas, rounds: 150, needs: [] },
  patterns: { run: fuzzPatterns, rounds: 30, needs: [] },
  'pattern-shapes': { run: fuzzPatternShapes, rounds: 30, needs: [] },
  'content-models': { run: fuzzContentModels, rounds: 100, needs: [] },
  'content-models-1.1': { run: fuzzContentModels11, rounds: 100, needs: [] },
  restrictions: { run: fuzzRestrictions, rounds: 150, needs: [] },
  numbers: { run: fuzzNumbers, rounds: 60, needs: [] },
  shortcuts: { run: fuzzShortcuts, rounds: 30, needs: [] },
  'xpath-syntax': { run: fuzzSyntax, rounds: 200, needs: [] },
  'xpath-rewrites': { run: fuzzRewrites, rounds: 150, needs: [] },
  'xpath-oracles': { run: fuzzAgainstOracles, rounds: 200, needs: [] },
  assertions: { run: fuzzAssertions, rounds: 40, needs: [] },
  libxml2: { run: fuzzAgainstLibxml2, rounds: 12, needs: ['shared', 'xmllint'] },
};
