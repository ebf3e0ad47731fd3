import { existsSync } from 'node:fs';
import * as path from 'node:path';

// Chrome comes first: on Ubuntu 24.04, and so on GitHub's runners, AppArmor lets only Chrome start its sandbox.
const COMMANDS = ['google-chrome-stable', 'google-chrome', 'chromium', 'chromium-browser'];
const MAC_APPLICATIONS = ['Google Chrome', 'Chromium'];

/** The browsers on this machine, best first. CHROME_PATH names the only one to use. */
export function findBrowsers(env: NodeJS.ProcessEnv = process.env): string[] {
  const folders = (env.PATH ?? '').split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  const usual = [
    ...COMMANDS.flatMap((command) => folders.map((folder) => path.join(folder, command))),
    ...MAC_APPLICATIONS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...[env.PROGRAMFILES, env.LOCALAPPDATA].flatMap((folder) =>
      folder ? [path.join(folder, 'Google/Chrome/Application/chrome.exe')] : [],
    ),
  ];
  return (env.CHROME_PATH ? [env.CHROME_PATH] : usual).filter((file) => existsSync(file));
}
