import { storeOf } from '@xamlet/properties';

/** A text for Xamlet to write. Its store tells it from a text that foreign code has made. */
export const ownText = (): Text => storeOf(new Text()).target as Text;
