import fc from 'fast-check';
import * as xamlet from 'xamlet';
import { parserProperties } from './parser-properties.js';

describe('the parsers, given random text', () => {
  for (const [claim, property] of Object.entries(parserProperties(xamlet))) {
    it(claim, () => fc.assert(property, { seed: 1, numRuns: 1000 }));
  }
});
