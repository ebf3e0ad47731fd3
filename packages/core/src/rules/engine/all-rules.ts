// Written by `npm run generate` from the files in rules/. Do not edit.
import { aliasLink } from '../alias-link.ts';
import { brokenAnchor } from '../broken-anchor.ts';
import { brokenCallout } from '../broken-callout.ts';
import { brokenImage } from '../broken-image.ts';
import { brokenLink } from '../broken-link.ts';
import { brokenList } from '../broken-list.ts';
import { brokenTable } from '../broken-table.ts';
import { buildError } from '../build-error.ts';
import { emptyPage } from '../empty-page.ts';
import { escapedHtml } from '../escaped-html.ts';
import { frontMatter } from '../front-matter.ts';
import { hiddenEdit } from '../hidden-edit.ts';
import { incompleteMap } from '../incomplete-map.ts';
import { missingSource } from '../missing-source.ts';
import { omittedHtml } from '../omitted-html.ts';
import { overflow } from '../overflow.ts';
import { pageError } from '../page-error.ts';
import { placeholder } from '../placeholder.ts';
import { rawMarkdown } from '../raw-markdown.ts';
import { rawShortcode } from '../raw-shortcode.ts';
import { removedPage } from '../removed-page.ts';
import { scriptError } from '../script-error.ts';
import { swallowedText } from '../swallowed-text.ts';
import { templateError } from '../template-error.ts';
import { urlCollision } from '../url-collision.ts';
import { wrongProduct } from '../wrong-product.ts';
import type { Rule } from './rule.ts';

export const ALL_RULES: readonly Rule[] = [
  aliasLink,
  brokenAnchor,
  brokenCallout,
  brokenImage,
  brokenLink,
  brokenList,
  brokenTable,
  buildError,
  emptyPage,
  escapedHtml,
  frontMatter,
  hiddenEdit,
  incompleteMap,
  missingSource,
  omittedHtml,
  overflow,
  pageError,
  placeholder,
  rawMarkdown,
  rawShortcode,
  removedPage,
  scriptError,
  swallowedText,
  templateError,
  urlCollision,
  wrongProduct,
];
