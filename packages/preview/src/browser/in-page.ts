// Each of these is sent to the browser as text and runs in the page, so none may refer to anything outside itself.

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

/** Whether a reader would see nothing, or nothing of the main content. */
export function isBlank(): boolean {
  const shows = (element: Element): boolean =>
    element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) &&
    element.getBoundingClientRect().height > 0;
  const isContent = (element: Element): boolean =>
    element.matches('img, svg, canvas, video, iframe') ||
    element.shadowRoot !== null ||
    [...element.childNodes].some((node) => node instanceof Text && node.data.trim() !== '');
  const mains = [...document.querySelectorAll('main, [role=main]')];
  return !(mains.length > 0 ? mains : [document.body]).some((part) =>
    [part, ...part.querySelectorAll('*')].some((element) => isContent(element) && shows(element)),
  );
}

/** The element that makes the page scroll sideways, unless it is within one that `ignored` selects. */
export function findOverflow(ignored: string): { selector: string; excerpt: string } | undefined {
  const { documentElement: page, body } = document;
  const edge = page.clientWidth + 1;
  const overflowOf = (element: Element): string => getComputedStyle(element).overflowX;
  if (page.scrollWidth <= edge || [page, body].some((element) => /hidden|clip/.test(overflowOf(element)))) {
    return undefined;
  }
  const endOf = (element: Element): number => {
    const { left, right } = element.getBoundingClientRect();
    return overflowOf(element) === 'visible' ? Math.max(right, left + element.scrollWidth) : right;
  };
  // Down from the body, for as long as a child is to blame for its parent.
  let culprit: Element = body;
  while (culprit.getBoundingClientRect().right <= edge) {
    const wide = [...culprit.children].filter((child) => endOf(child) > edge);
    const child = wide.find((one) => !one.matches(ignored)) ?? wide[0];
    if (!child) break;
    culprit = child;
  }
  if (culprit.closest(ignored)) return undefined;
  // Few words, so that an edit further on does not make an old finding look new.
  const text = culprit.textContent.trim().split(/\s+/, 4).join(' ').slice(0, 60);
  // A code block's class names its language, which has no say in its width.
  const [name] = [...culprit.classList].filter((one) => !one.startsWith('language-'));
  return {
    selector: culprit.localName + (name === undefined ? '' : `.${name}`),
    excerpt: `<${culprit.localName}${culprit.id && `#${culprit.id}`}> ${text}`.trim(),
  };
}

/** The addresses of the images within elements that `ignored` selects. */
export function imagesWithin(ignored: string): string[] {
  return [...document.images]
    .filter((image) => image.closest(ignored))
    .map((image) => image.currentSrc || image.src);
}

export function pageHeight(): number {
  return document.documentElement.scrollHeight;
}
