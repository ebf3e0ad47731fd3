import type { RenderedPage } from './rendered-page.ts';
import { titleParts } from './title.ts';
import { collapseWhitespace } from '../text/plain.ts';

const NOT_FOUND = `(?:page |file )?not found|seite nicht gefunden|page (?:non trouvée|introuvable)|página n(?:o|ão) encontrada|pagina non trovata|страница не найдена|ページが見つかりません|页面未找到|找不到页面|페이지를 찾을 수 없습니다`;
const SERVER_ERROR = 'internal server error|bad gateway|service unavailable|gateway time-?out';
const ERROR_TITLE = new RegExp(
  `^(?:oops[!,.]* )?(?:(?:error )?404|(?:(?:error )?(?:404|50\\d)[ :.–—-]*)?(?:${NOT_FOUND}|${SERVER_ERROR}))[.!]?$`,
  'i',
);
/** The title that Hugo gives its 404 page. */
const HUGO_404_TITLE = '404 Page not found';
/** A longer page is about the error. */
const MAX_ERROR_PAGE_LENGTH = 600;
/** The site's own error page, or a page about errors. */
const ABOUT_ERRORS = /\b(?:404|50\d)\b|not-?found|\berrors?\b|troubleshoot|\bstatus/i;

/** The words with which a page that answered 200 says that it is an error page. */
export function errorWording({ title, blocks }: RenderedPage, url: string): string | undefined {
  const parts = titleParts(title);
  if (parts.includes(HUGO_404_TITLE) && !url.includes('404')) return HUGO_404_TITLE;
  const heading = collapseWhitespace(blocks.find(({ tag }) => tag === 'h1')?.text.slice(0, 100) ?? '');
  const wording = [...parts, heading].find((text) => ERROR_TITLE.test(text));
  if (wording === undefined || ABOUT_ERRORS.test(url)) return undefined;
  return blocks.reduce((sum, { text }) => sum + text.length, 0) <= MAX_ERROR_PAGE_LENGTH
    ? wording
    : undefined;
}
