import puppeteer, { type Browser } from 'puppeteer-core';

/**
 * The browser has no network of its own: no name or address resolves. network.ts answers a page's requests
 * for it, so whatever gets around that, such as a WebSocket, a service worker or a pop-up, reaches nothing.
 */
const NO_NETWORK = [
  '--host-resolver-rules=MAP * ~NOTFOUND',
  '--no-proxy-server',
  '--webrtc-ip-handling-policy=disable_non_proxied_udp',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
];

const SAME_PIXELS_EACH_TIME = [
  '--disable-gpu',
  '--disable-partial-raster',
  '--disable-skia-runtime-opts',
  '--disable-lcd-text',
  '--font-render-hinting=none',
  // Animated images stay on their first frame.
  '--blink-settings=imageAnimationPolicy=2',
];

/**
 * Even headless, each new window draws its address bar's pop-ups, which costs more than most pages, and starts a spare
 * process for a next page that never comes.
 */
const NO_IDLE_WORK =
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,SpareRendererForSitePerProcess';

/** Starts the first of the browsers that will start. Rejects with the first one's error when none does. */
export async function launch(executables: readonly string[]): Promise<Browser> {
  // Chromium refuses to run its sandbox as root. Anybody else keeps it, since the pages come from contributors.
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const errors: unknown[] = [];
  for (const executablePath of executables) {
    try {
      return await puppeteer.launch({
        executablePath,
        args: [...NO_NETWORK, ...SAME_PIXELS_EACH_TIME, NO_IDLE_WORK, ...sandbox],
        // A pop-up would put the page in the background, where it is not drawn.
        ignoreDefaultArgs: ['--disable-popup-blocking'],
        // The browser ends when the pipe closes, which leaves signals to the action.
        pipe: true,
        handleSIGINT: false,
        handleSIGTERM: false,
        handleSIGHUP: false,
      });
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[0];
}
