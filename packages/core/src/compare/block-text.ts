import type { Block, Range, Reference } from '../page/rendered-page.ts';
import { collapseWhitespace, detached } from '../text/plain.ts';

const EMPHASIS_NAMES = { strong: 'bold', em: 'italic', del: 'struck out' };
export const HEADING: RegExp = /^h[1-6]$/;
/** Characters that take no room, and the signs with which themes link to a heading. */
const INVISIBLE = /[\u00ad\u200b\u2060\ufeff]/g;
export const HEADING_SIGN: RegExp = /^[\s#¶§🔗\ue000-\uf8ff]*$/u;

/** Code keeps its lines and their indentation. Elsewhere a line break is a space. */
export function readableText({ text, tag, language, references }: Block): string {
  if (language !== undefined) {
    const lines = text
      .replace(INVISIBLE, '')
      .split(/\r?\n/)
      .map((line) => line.trimEnd());
    return detached(lines.join('\n').replace(/^\n+/, '').trimEnd());
  }
  if (!HEADING.test(tag)) return collapseWhitespace(withLinksApart(text, references).replace(INVISIBLE, ''));
  const sign = references.find((link) => link.text !== '' && HEADING_SIGN.test(link.text));
  const words = sign ? text.slice(0, sign.offset) + text.slice(sign.offset + sign.text.length) : text;
  return collapseWhitespace(words.replace(INVISIBLE, ''));
}

/** Links with nothing between them are buttons or cards, which a stylesheet sets apart. */
function withLinksApart(text: string, references: readonly Reference[]): string {
  return references.reduceRight((rest, { offset }, at) => {
    const previous = references[at - 1];
    const touches = previous?.kind === 'link' && previous.offset + previous.text.length === offset;
    return touches ? `${rest.slice(0, offset)} ${rest.slice(offset)}` : rest;
  }, text);
}

/** Its level, its language, and which words are code, emphasised or a link. */
export function stylesOf({ text, tag, language, code, emphasis, references, hasBreak }: Block): string[] {
  const styled = (style: string, range: Range): string[] => {
    const words = text
      .slice(...range)
      .replace(/\s+/g, ' ')
      .trim();
    return HEADING_SIGN.test(words) ? [] : [`${style} “${words}”`];
  };
  return [
    ...(HEADING.test(tag) ? [`level ${tag.slice(1)}`] : []),
    ...(language ? [`language ${language}`] : []),
    ...(hasBreak && language === undefined ? ['forced line break'] : []),
    ...joined(code, text).flatMap((range) => styled('code', range)),
    ...emphasis.flatMap((one) => styled(EMPHASIS_NAMES[one.tag], one.range)),
    ...references.flatMap(({ kind, offset, text: { length } }) =>
      kind === 'link' ? styled(kind, [offset, offset + length]) : [],
    ),
  ];
}

/** A minifier may move the space between two pieces of code into one of them. */
function joined(ranges: readonly Range[], text: string): Range[] {
  const all: Range[] = [];
  for (const [start, end] of ranges) {
    const last = all.at(-1);
    if (last && text.slice(last[1], start).trim() === '') last[1] = end;
    else all.push([start, end]);
  }
  return all;
}
