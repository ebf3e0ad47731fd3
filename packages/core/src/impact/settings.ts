import * as v from 'valibot';
import { closedObject, described, oneOrMany } from '../input/validate.ts';

const rule = closedObject({
  files: described('Globs of changed files, from the root. A leading ! subtracts.', oneOrMany(v.string())),
  urls: described(
    "The pages to review. {product} stands for the changed file's product path, or for each product's.",
    oneOrMany(v.string()),
  ),
});

export const impactSettings = closedObject({
  rules: described(
    'Pages to review when files other than content change. A matching rule replaces the default sample.',
    v.optional(v.array(rule), []),
  ),
  skip: described(
    'Findings about the map of pages to leave out.',
    v.optional(
      v.array(
        v.picklist([
          'url-collision',
          'removed-page',
          'broken-link',
          'front-matter',
          'missing-source',
          'incomplete-map',
        ]),
      ),
      [],
    ),
  ),
});
