import { Minimatch } from 'minimatch';

/** Tests paths against globs. A glob that starts with `!` subtracts from the others. */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const compile = (glob: string): Minimatch => new Minimatch(glob, { dot: true, nocomment: true });
  const included = globs.filter((glob) => !glob.startsWith('!')).map(compile);
  const excluded = globs.filter((glob) => glob.startsWith('!')).map((glob) => compile(glob.slice(1)));
  return (path) => included.some((glob) => glob.match(path)) && !excluded.some((glob) => glob.match(path));
}
