import { storeOf, subtreeOf } from '@xamlet/properties';
import { itemClaim, ownClaim } from '../claims/claim.js';
import { scopeAround } from '../scopes/scopes.js';
import { instanceAt } from '../scopes/template-instance.js';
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
