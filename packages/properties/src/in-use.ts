/**
 * The parts of the engine that the program has used so far. Each is switched on by the one function that starts its
 * use, so where that function is left out of a bundle, the bundler drops the code that the flag guards as well.
 */
export const inUse = {
  /** A template has stamped something. */
  stamps: false,
  logicalChildren: false,
  /** Something other than a metadata callback hears of changes: an observer, a binding or the object itself. */
  listeners: false,
};

/** Only stamped nodes and logical children remember their ancestors. */
export const takesShortcuts = (): boolean => inUse.stamps || inUse.logicalChildren;
