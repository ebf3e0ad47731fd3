import type { Block } from '../../page/rendered-page.ts';

/** Stands for each character of code or mathematics. The patterns write it as `\0`. */
const HIDDEN = '\0';

/** Every fault in prose has one of these. Most blocks have none, and are looked at no further. */
const TELLTALE =
  /[{`|*]|<[a-z/]|\] ?[([]|\[[!^]|##|~~|&[a-z#]|\b_|\n {0,9}- |%!|:::|!!!|TODO|FIXME|TBD|Zgotm|HAHAHUGO/;
/** TeX that a script will typeset. */
const MATHEMATICS = /\$\$[^$]+\$\$|\\\((?:[^\\]|\\[^()]){1,2000}\\\)|\\\[(?:[^\\]|\\[^[\]]){1,2000}\\\]/g;

/** A block's text with its code hidden and every offset kept, or '' when there is nothing in it to look at. */
export function proseOf({ text, code, language }: Block): string {
  if (language !== undefined || !TELLTALE.test(text)) return '';
  let prose = '';
  for (const [start, end] of code) prose += text.slice(prose.length, start) + HIDDEN.repeat(end - start);
  prose += text.slice(prose.length);
  return TELLTALE.test(prose) ? prose.replace(MATHEMATICS, (formula) => HIDDEN.repeat(formula.length)) : '';
}
