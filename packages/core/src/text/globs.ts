import { Minimatch } from 'minimatch';

/** Tests paths against globs. A glob that starts with `!` subtracts from the others. */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const compile = (glob: string): Minimatch => new Minimatch(glob, { dot: true, nocomment: true });
  const included = globs.filter((glob) => !glob.startsWith('!')).map(compile);
  const excluded = globs.filter((glob) => glob.startsWith('!')).map((glob) => compile(glob.slice(1)));
  return (path) => included.some((glob) => glob.match(path)) && !excluded.some((glob) => glob.match(path));
}

/** Tests URLs against globs. The slash at either end is optional, and `/a/**` takes in `/a/` itself. */
export function urlMatcher(globs: readonly string[]): (url: string) => boolean {
  if (globs.length === 0) return () => false;
  const matches = globMatcher(globs.map((glob) => glob.replace(/^(!?)\//, '$1').replace(/\/$/, '') || HOME));
  return (url) => matches(`${url.replace(/^\/|\/$/g, '') || HOME}/`);
}

/** Stands in for the empty path, which no glob matches. */
const HOME = 'index.html';
