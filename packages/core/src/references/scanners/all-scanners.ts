import type { Site } from '../../hugo/site.ts';
import type { Templates } from '../templates.ts';
import type { ReferenceScanner } from '../use.ts';
import { frontMatterScanner } from './front-matter.ts';
import { layoutScanner } from './layouts.ts';
import { shortcodeScanner } from './shortcodes.ts';
import { templateScanner } from './templates.ts';

export const SCANNERS: ((site: Site, templates: Templates) => ReferenceScanner)[] = [
  frontMatterScanner,
  shortcodeScanner,
  templateScanner,
  layoutScanner,
];
