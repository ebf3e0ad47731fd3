import type { ScannerFactory } from '../use.ts';
import { assetScanner } from './assets.ts';
import { frontMatterScanner, sourceScanner } from './front-matter.ts';
import { HOOK_SCANNERS } from './hooks.ts';
import { includeScanner } from './includes.ts';
import { layoutScanner, sectionListScanner, sectionTextScanner } from './layouts.ts';
import { shortcodeScanner } from './shortcodes.ts';
import { templateScanner } from './templates.ts';

/** Where two routes to a file are as short as each other, the earlier scanner's is the one that is told. */
export const SCANNERS: ScannerFactory[] = [
  sourceScanner,
  frontMatterScanner,
  includeScanner,
  shortcodeScanner,
  ...HOOK_SCANNERS,
  templateScanner,
  assetScanner,
  layoutScanner,
  sectionTextScanner,
  sectionListScanner,
];
