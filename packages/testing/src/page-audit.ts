import { audit, joinAudits, type NameAudit } from './audit.js';
import { inPage, PROBE, requiredProbe, type PageLike } from './in-page.js';
import { native, type Native } from './native.js';
import { selectorMaker } from './selectors.js';

/** What is used of Playwright's handle on an object in a page. */
interface Handle {
  evaluate<T>(run: (object: never, other: never) => T, other: Handle): Promise<T>;
  dispose(): Promise<void>;
}

/** What is used of Playwright's `Frame`. */
interface Frame extends PageLike {
  childFrames(): Frame[];
  evaluateHandle(expression: string): Promise<Handle>;
  frameElement(): Promise<Handle>;
  isDetached(): boolean;
  url(): string;
}

/** A frame, and the start of a selector that leads into it. */
interface FoundFrame {
  readonly frame: Frame;
  readonly path: string;
  /** The attribute for test ids: that of its own Xamlet, or else of the nearest around it. */
  readonly attribute: string | undefined;
}

/** What `locator.contentFrame()` adds to a selector. */
const ENTER_FRAME = ' >> internal:control=enter-frame >> ';

/** Playwright sends this function to the page as text. */
function withSelectors(found: NameAudit, native: Native, selectorOf: (element: Element) => string): NameAudit<string> {
  const describe = (node: Element): string =>
    native(node).localName ? selectorOf(node) : (node.constructor?.name ?? 'Object');
  return {
    duplicates: found.duplicates.map(({ elements, hosts, ...rest }) => ({
      ...rest,
      elements: elements.map(describe),
      ...(hosts && { hosts: hosts.map(describe) }),
    })),
    clashes: found.clashes.map(({ name, elements }) => ({ name, elements: elements.map(describe) })),
    unnamed: found.unnamed.map(describe),
  };
}

async function selectorOfFrame(frame: Frame, parent: Frame): Promise<string> {
  const element = await frame.frameElement();
  const tools = await parent.evaluateHandle(`[(${selectorMaker})(${native})]`);
  try {
    return await element.evaluate((own: Element, [selectorOf]: [(of: Element) => string]) => selectorOf(own), tools);
  } finally {
    await Promise.all([element.dispose(), tools.dispose()]);
  }
}

/** A frame that is removed while it is read has nothing left to report. */
async function unlessRemoved<T>(frame: Frame, work: () => Promise<T[]>): Promise<T[]> {
  try {
    return await work();
  } catch (error) {
    if (frame.isDetached()) return [];
    throw error;
  }
}

async function framesFrom(frame: Frame, path: string, outerAttribute?: string): Promise<FoundFrame[]> {
  const attribute = (await inPage<string | undefined>(frame, `${PROBE}?.testIdAttribute()`)) ?? outerAttribute;
  // A lazy frame has no address until it loads, and Playwright would wait for that for ever.
  const children = (frame.childFrames?.() ?? []).filter((child) => child.url());
  const below = children.map((child) =>
    unlessRemoved(child, async () =>
      framesFrom(child, path + (await selectorOfFrame(child, frame)) + ENTER_FRAME, attribute),
    ),
  );
  return [{ frame, path, attribute }, ...(await Promise.all(below)).flat()];
}

function auditFrame(frame: Frame, path: string, attribute: string): Promise<NameAudit<string>> {
  return inPage(
    frame,
    `{
      const native = ${native};
      const selectorOf = (${selectorMaker})(native);
      const found = (${audit})(document, ${JSON.stringify(attribute)}, ${PROBE}, native);
      (${withSelectors})(found, native, (element) => ${JSON.stringify(path)} + selectorOf(element));
    }`,
  );
}

/**
 * `auditNames` for a page or frame, and all frames in it. Each element is given as a selector with which `page.locator`
 * finds it alone, in whichever frame it is.
 */
export async function auditPageNames(page: PageLike): Promise<NameAudit<string>> {
  const top = (page as { mainFrame?(): Frame } | undefined)?.mainFrame?.() ?? (page as Frame);
  const frames = await framesFrom(top, '');
  const usual =
    frames.find(({ attribute }) => attribute)?.attribute ??
    (await inPage<string>(top, `${requiredProbe()}.testIdAttribute()`));
  const audits = frames.map(({ frame, path, attribute = usual }) => {
    const work = async (): Promise<NameAudit<string>[]> => [await auditFrame(frame, path, attribute)];
    return frame === top ? work() : unlessRemoved(frame, work);
  });
  return joinAudits((await Promise.all(audits)).flat());
}
