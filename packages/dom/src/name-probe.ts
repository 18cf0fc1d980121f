import { storeOf, subtreeOf } from '@xamlet/properties';
import { itemClaim, ownClaim } from './claim.js';
import { instanceAt } from './instance.js';
import { scopeAround } from './scopes.js';
import { qualifierOf, testIdAttribute } from './test-ids.js';

/** What tools read names with. A test driver can't import the page's copy of the library, so it is also a global. */
export const nameProbe = {
  testIdAttribute,
  ownClaim,
  itemClaim,
  instanceAt,
  scopeAround,
  qualifierOf,
  subtreeOf,
  storeOf,
};

export type NameProbe = typeof nameProbe;
