import { Parser } from 'htmlparser2';

const MARKER = 'docs-review-commit';

/** Where the partial goes, from the site's folder. */
export const COMMIT_PARTIAL_FILE: string = `layouts/partials/${MARKER}.html`;

/** By default Hugo's getenv reads only names that start with HUGO_. */
export const COMMIT_PARTIAL: string = `{{ with getenv "HUGO_COMMIT" }}<meta name="${MARKER}" content="{{ . }}">{{ end -}}\n`;

/** The commit that a page says it was built from: one of `expected`, or else as the page abbreviates it. */
export function commitOnPage(html: string, expected: readonly string[]): string | undefined {
  const marked = markedCommit(html);
  // A site's own marker counts too, since the preview of an earlier commit cannot name this one.
  return (
    expected.find((sha) => (marked === undefined ? html.includes(sha) : sha.startsWith(marked))) ?? marked
  );
}

function markedCommit(html: string): string | undefined {
  if (!html.includes(MARKER)) return undefined;
  let commit: string | undefined;
  new Parser({
    onopentag(tag, { name, content = '' }): void {
      if (tag === 'meta' && name === MARKER && /^[\da-f]{7,64}$/i.test(content.trim())) {
        commit ??= content.trim().toLowerCase();
      }
    },
  }).end(html);
  return commit;
}
