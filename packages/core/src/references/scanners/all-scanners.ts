import type { Site } from '../../hugo/site.ts';
import type { Templates } from '../templates.ts';
import type { ReferenceScanner } from '../use.ts';
import { assetScanner } from './assets.ts';
import { frontMatterScanner } from './front-matter.ts';
import { hookScanner } from './hooks.ts';
import { includeScanner } from './includes.ts';
import { layoutScanner, sectionScanner } from './layouts.ts';
import { shortcodeScanner } from './shortcodes.ts';
import { templateScanner } from './templates.ts';

/** Where two routes to a file are as short as each other, the earlier scanner's is the one that is told. */
export const SCANNERS: ((site: Site, templates: Templates) => ReferenceScanner)[] = [
  frontMatterScanner,
  includeScanner,
  shortcodeScanner,
  hookScanner,
  templateScanner,
  assetScanner,
  layoutScanner,
  sectionScanner,
];
