import { linksIn, type MarkdownLink } from '../../references/markdown/links.ts';
import { fieldOf, jsonPath } from '../scalars.ts';
import { PROSE_FIELDS } from '../../config/schema.ts';
import { sourceMap } from '../source-map.ts';
import type { Spec } from '../spec.ts';
import type { SpecLink } from './checked-link.ts';

/** The links and images in a spec's text. Text that YAML aliases repeat is read once. */
export function linksInSpec({ file, text, scalars, lineOf }: Spec): (SpecLink & { isImage: boolean })[] {
  return scalars.flatMap(({ event, value, uses }) => {
    const links = uses.text ? linksInField(fieldOf(uses.text), value) : [];
    if (links.length === 0) return [];
    const spanOf = sourceMap(text, event, value);
    const path = jsonPath(uses.text);
    return links.map(({ target, offset, isImage }) => {
      return { file, line: lineOf(spanOf(offset).start), path, link: target, isImage };
    });
  });
}

function linksInField(field: string, value: string): Omit<MarkdownLink, 'line'>[] {
  // A field such as `href` holds a link and nothing else.
  if (!PROSE_FIELDS.includes(field) && /^(\/|https?:)\S*\s*$/.test(value)) {
    return [{ target: value.trim(), offset: 0, isImage: false }];
  }
  return /[[<]/.test(value) ? linksIn(value) : [];
}
