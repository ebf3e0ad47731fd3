// Written by `npm run generate` from the files in rules/. Do not edit.

export const RULE_NAMES = [
  'alias-link',
  'broken-anchor',
  'broken-image',
  'broken-link',
  'broken-table',
  'build-error',
  'empty-page',
  'escaped-html',
  'front-matter',
  'hidden-edit',
  'incomplete-map',
  'missing-source',
  'overflow',
  'page-error',
  'placeholder',
  'raw-markdown',
  'raw-shortcode',
  'removed-page',
  'script-error',
  'template-error',
  'url-collision',
  'wrong-product',
] as const;
export type RuleName = (typeof RULE_NAMES)[number];
