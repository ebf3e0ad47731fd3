import { globMatcher } from '../text/globs.ts';
import { isSpecFormat } from '../hugo/spec-product.ts';
import { InputError } from '../input/input-error.ts';
import { pathBelow, tidyPath, type Root } from '../input/root.ts';

const WILDCARD = /[*?[{(]/;

/**
 * The specs that files, folders and globs name; one that starts with `!` subtracts. Folders and globs pass over
 * what an earlier run wrote to `outputDir`.
 */
export function findSpecs(root: Root, patterns: readonly string[], outputDir: string | undefined): string[] {
  const excluded = patterns
    .filter((pattern) => pattern.startsWith('!'))
    .map((glob) => tidyPath(glob.slice(1)));
  const isExcluded = globMatcher(excluded.flatMap((glob) => [glob, `${glob}/**`]));
  const named = patterns
    .filter((pattern) => !pattern.startsWith('!'))
    .flatMap((pattern) => {
      const files = filesNamed(root, pattern, outputDir);
      if (files.length > 0) return files;
      const fix = 'Give the path or glob of a YAML or JSON file, from the root.';
      throw new InputError(`No spec matches "${pattern}". ${fix}`);
    });
  const specs = [...new Set(named)].filter((file) => !isExcluded(file));
  if (specs.length > 0) return specs;
  throw new InputError(`No spec matches "${patterns.join(', ')}". Its "!" globs leave nothing.`);
}

function filesNamed(root: Root, pattern: string, outputDir: string | undefined): string[] {
  const typed = tidyPath(pattern);
  const real = root.relative(typed);
  // A symlink keeps its own name, since where it lies says which product it is for.
  const path = /^(\/|\.\.(\/|$)|[a-z]:\/)/i.test(typed) ? real : typed;
  if (root.isFile(path)) return [path];

  const steps = path.split('/');
  const wildcard = root.isFolder(path) ? -1 : steps.findIndex((step) => WILDCARD.test(step));
  const folder = wildcard === -1 ? path : steps.slice(0, wildcard).join('/');
  const matches = wildcard === -1 ? () => true : globMatcher([path]);
  const isOutput = (file: string): boolean =>
    outputDir !== undefined &&
    pathBelow(outputDir, file) !== undefined &&
    pathBelow(outputDir, folder) === undefined;
  return root
    .walk(folder)
    .filter((file) => isSpecFormat(file) && matches(file) && !isOutput(file))
    .sort();
}
