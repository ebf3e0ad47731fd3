import type { Site } from '../hugo/site.ts';
import { inFolder } from '../input/paths.ts';

const VERSION = String.raw`v?(0\.\d+\.\d+)`;
const SETTING = new RegExp(String.raw`\bHUGO[_-]VERSION["']?\s*[:=]\s*["']?${VERSION}`, 'i');

/** Where repositories pin Hugo, with what the live site is built from first. */
const PINS: [file: RegExp, pin: RegExp][] = [
  [/(^|\/)(netlify\.toml|vercel\.json|wrangler\.toml)$/, SETTING],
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
/** `module.hugoVersion`, in any of Hugo's formats. It is only the oldest version that works, so it comes last. */
const MINIMUM = new RegExp(String.raw`hugoVersion\b[^]{0,200}?\bmin["']?\s*[:=]\s*["']?${VERSION}`, 'i');

/** The version of Hugo that the repository builds with, where it says so. */
export function findHugoVersion({ root, config, hugo }: Site): string | undefined {
  const folders = new Set([config.site, '', '.github/workflows']);
  const files = [...folders].flatMap((folder) =>
    root.list(folder).files.map((name) => inFolder(folder, name)),
  );
  const places = [
    ...PINS.flatMap(([names, pin]) =>
      files.filter((file) => names.test(file)).map((file) => ({ file, pin })),
    ),
    ...hugo.files.map((file) => ({ file, pin: MINIMUM })),
  ];
  for (const { file, pin } of places) {
    const uncommented = root.readText(file)?.replace(/^\s*#.*/gm, '') ?? '';
    const version = pin.exec(uncommented)?.[1];
    if (version !== undefined) return version;
  }
  return undefined;
}
