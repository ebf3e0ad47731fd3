// Each of these is sent to the browser as text and runs in the page, so none may refer to anything outside itself.

export interface Layout {
  height: number;
  /** A reader would see nothing, or nothing of the main content. */
  blank: boolean;
  /** Set when the page scrolls sideways: the element that sticks out, where one can be told. */
  overflow?: string;
}

/** A page that picks a tip at random then picks the same one each time. */
export function seedRandom(): void {
  let state = 1;
  Math.random = (): number => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** Starts all that a page puts off until it is scrolled to. */
export async function loadLazyParts(mostHeight: number): Promise<void> {
  for (const image of document.images) image.loading = 'eager';
  const height = Math.min(document.documentElement.scrollHeight, mostHeight);
  for (let top = innerHeight; top < height; top += innerHeight) {
    scrollTo({ top, behavior: 'instant' });
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  }
  scrollTo({ top: 0, behavior: 'instant' });
}

/** With `font-display: optional` or `fallback`, whether a font is used depends on how fast it came. */
export function acceptSlowFonts(): void {
  for (const sheet of document.styleSheets) {
    try {
      for (const rule of sheet.cssRules) {
        if (
          rule instanceof CSSFontFaceRule &&
          /optional|fallback/.test(rule.style.getPropertyValue('font-display'))
        ) {
          rule.style.setProperty('font-display', 'swap');
        }
      }
    } catch {
      // The rules of another origin's sheet cannot be read.
    }
  }
}

/** Resolves to whether the page went `quietMs` without a change, once its fonts and images are in. */
export async function staysStill(quietMs: number): Promise<boolean> {
  let changed = false;
  const observer = new MutationObserver(() => (changed = true));
  observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
  await new Promise((resolve) => setTimeout(resolve, quietMs));
  await document.fonts.ready;
  await Promise.allSettled(
    [...document.images].filter((image) => image.loading !== 'lazy').map((image) => image.decode()),
  );
  observer.disconnect();
  return !changed;
}

export function stopMotion(): void {
  for (const animation of document.getAnimations()) {
    const ends = animation.effect?.getComputedTiming().endTime !== Infinity && animation.playbackRate !== 0;
    if (ends) animation.finish();
    else animation.cancel();
  }
  for (const video of document.querySelectorAll('video')) {
    video.pause();
    video.currentTime = 0;
  }
}

export function readLayout(): Layout {
  const page = document.documentElement;
  const shows = (element: Element): boolean =>
    element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) &&
    element.getBoundingClientRect().height > 0;
  const hasText = (element: Element): boolean =>
    [...element.childNodes].some((node) => node instanceof Text && node.data.trim() !== '');
  const showsContent = (part: Element): boolean =>
    [part, ...part.querySelectorAll('*')].some(
      (element) => (hasText(element) || element.matches('img, svg, canvas, video, iframe')) && shows(element),
    );
  const mains = [...document.querySelectorAll('main, [role=main]')];
  const blank = !(mains.length > 0 ? mains : [page]).some(showsContent);

  const clips = (element: Element): boolean => getComputedStyle(element).overflowX !== 'visible';
  const isClipped = ({ parentElement: parent }: Element): boolean =>
    parent !== null && parent !== document.body && (clips(parent) || isClipped(parent));
  const sticksOut = (element: Element): boolean => {
    const { left, right } = element.getBoundingClientRect();
    const end = clips(element) ? right : Math.max(right, left + element.scrollWidth);
    return end > page.clientWidth + 1 && !isClipped(element);
  };
  const isLocked = [page, document.body].some((element) =>
    /hidden|clip/.test(getComputedStyle(element).overflowX),
  );
  const layout = { height: page.scrollHeight, blank };
  if (isLocked || page.scrollWidth <= page.clientWidth + 1) return layout;

  // Down from the body for as long as a child is to blame for its parent.
  let culprit: Element = document.body;
  while (culprit.getBoundingClientRect().right <= page.clientWidth + 1) {
    const child = [...culprit.children].find(sticksOut);
    if (!child) break;
    culprit = child;
  }
  const name = culprit.localName + (culprit.id ? `#${culprit.id}` : '');
  const text = culprit.textContent.replace(/\s+/g, ' ').trim().slice(0, 60);
  return { ...layout, overflow: `<${name}> ${text}`.trim() };
}
