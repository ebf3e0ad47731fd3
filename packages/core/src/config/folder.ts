import * as v from 'valibot';
import { tidyPath } from '../input/root.ts';

/** A path as people type one: `/docs/`, `./docs` and `docs` are the same. */
export const folder = v.pipe(
  v.string(),
  v.transform((path) => tidyPath(path).replace(/^\//, '')),
);
