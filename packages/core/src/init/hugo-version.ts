import type { Site } from '../hugo/site.ts';
import { inFolder } from '../input/paths.ts';

const VERSION = String.raw`v?(0\.\d+\.\d+)`;
const SETTING = new RegExp(String.raw`\bHUGO[_-]VERSION["']?\s*[:=]\s*["']?${VERSION}`, 'i');

/** What the live site is built with. */
const HOST_FILES = /(^|\/)(netlify\.toml|vercel\.json|wrangler\.toml)$/;
/** The other places where repositories pin Hugo. */
const PINS: [file: RegExp, pin: RegExp][] = [
  [/^\.github\/workflows\//, SETTING],
  [
    /(^|\/)\.tool-versions$/,
    new RegExp(String.raw`^(?:go)?hugo(?:-extended)?\s+(?:extended[_-])?${VERSION}`, 'm'),
  ],
  [
    /(^|\/)\.?mise\.toml$/,
    new RegExp(String.raw`hugo(?:-extended)?"?\s*=\s*["'](?:extended[_-])?${VERSION}`),
  ],
  [/(^|\/)\.(hvm|hugo-version)$/, new RegExp(VERSION)],
  [/(^|\/)package\.json$/, new RegExp(String.raw`"hugo-extended"\s*:\s*"[~^=]?${VERSION}`)],
  [/(^|\/)(Dockerfile|Makefile|\.env|\.gitlab-ci\.yml|build\.sh)$/, SETTING],
];
/** `module.hugoVersion`, in any of Hugo's formats. */
const MINIMUM = new RegExp(String.raw`hugoVersion\b[^]{0,200}?\bmin["']?\s*[:=]\s*["']?${VERSION}`, 'i');

export interface HugoPin {
  version: string;
  file: string;
}

/** The version of Hugo that the site's host uses, or else the newest that is named: an older one is likely forgotten. */
export function findHugoVersion({ root, config, hugo }: Site): HugoPin | undefined {
  const folders = new Set([config.site, '', '.github/workflows']);
  const files = [...folders].flatMap((folder) =>
    root.list(folder).files.map((name) => inFolder(folder, name)),
  );
  const named = (names: RegExp): string[] => files.filter((file) => names.test(file));
  const pinsIn = (some: readonly string[], pin: RegExp): HugoPin[] =>
    some.flatMap((file) => {
      const version = pin.exec(root.readText(file)?.replace(/^\s*#.*/gm, '') ?? '')?.[1];
      return version === undefined ? [] : { version, file };
    });

  const others = [
    ...PINS.flatMap(([names, pin]) => pinsIn(named(names), pin)),
    ...pinsIn(hugo.files, MINIMUM),
  ];
  others.sort((a, b) => b.version.localeCompare(a.version, 'en', { numeric: true }));
  return pinsIn(named(HOST_FILES), SETTING)[0] ?? others[0];
}
