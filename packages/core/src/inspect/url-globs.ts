import { globMatcher } from '../input/globs.ts';

/** Tests URLs against globs. The slash at either end is optional, and `/a/**` takes in `/a/` itself. */
export function urlMatcher(globs: readonly string[]): (url: string) => boolean {
  if (globs.length === 0) return () => false;
  const matches = globMatcher(globs.map((glob) => glob.replace(/^(!?)\//, '$1').replace(/\/$/, '') || HOME));
  return (url) => matches(`${url.replace(/^\/|\/$/g, '') || HOME}/`);
}

/** Stands in for the empty path, which no glob matches. */
const HOME = 'index.html';
