import * as v from 'valibot';
import { tidyPath } from '../input/root.ts';
import { closedObject, described, oneOrMany } from '../input/validate.ts';
import { parseSelector } from '../text/selector.ts';
import { RULE_NAMES } from './rule-names.ts';

/** A path as people type one: `/docs/`, `./docs` and `docs` are the same. */
const folder = v.pipe(
  v.string(),
  v.transform((path) => tidyPath(path).replace(/^\//, '')),
);

const pagesRule = closedObject({
  files: described('Globs of changed files, from the root. A leading ! subtracts.', oneOrMany(v.string())),
  urls: described(
    "The pages to review. {product} stands for the changed file's product path, or for each product's.",
    oneOrMany(v.string()),
  ),
});

const pagesSettings = closedObject({
  rules: described(
    'Pages to review when files other than content change. A matching rule replaces the default sample.',
    v.optional(v.array(pagesRule), []),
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

const rules = oneOrMany(v.picklist(RULE_NAMES));

const selector = v.pipe(
  v.string(),
  v.check(
    (text) => parseSelector(text) !== undefined,
    'must be a CSS selector made of tags, classes, ids and attributes. Write it like "main .content".',
  ),
);

const inspectSettings = closedObject({
  content: described(
    "A CSS selector for a page's main content. Default: <main>, or else <article>, or else the body.",
    v.optional(selector),
  ),
  skip: described('Rules that are off on every page.', v.optional(rules, [])),
  ignore: described(
    'Rules that are off on some pages.',
    v.optional(
      v.array(
        closedObject({
          paths: described('Globs of URLs, such as /archive/**.', oneOrMany(v.string())),
          rules: described('The rules that are off there. Default: all.', v.optional(rules)),
        }),
      ),
      [],
    ),
  ),
});

const origin = v.pipe(
  v.string(),
  v.regex(/^https?:\/\/[^\s/?#*@]+\/?$/i, 'must be an origin. Write it like "https://fonts.example.com".'),
);

const browserSettings = closedObject({
  origins: described(
    'Other origins that the browser may load scripts, styles, fonts and images from.',
    v.optional(oneOrMany(origin), []),
  ),
  hide: described(
    'CSS selectors of elements to leave out of screenshots, such as a banner or a build date.',
    v.optional(oneOrMany(v.string()), []),
  ),
});

export type BrowserSettings = v.InferOutput<typeof browserSettings>;

/** The fields in which OpenAPI keeps prose. */
export const PROSE_FIELDS: readonly string[] = ['description', 'summary'];

const openapiSettings = closedObject({
  placeholder: described(
    "The start of a link that stands for the product's own path.",
    v.optional(v.string(), '/influxdb/version/'),
  ),
  fields: described(
    'The keys whose text is rewritten and checked, wherever a spec has them.',
    v.optional(oneOrMany(v.string()), [...PROSE_FIELDS]),
  ),
});

const redirect = closedObject({
  from: described(
    'A path. * stands for the rest of it, and :name for one folder.',
    v.pipe(v.string(), v.startsWith('/', 'must start with a slash. Write it like "/latest/*".')),
  ),
  to: described(
    'A path or a URL. :splat stands for what * matched, and :name for that folder.',
    v.pipe(v.string(), v.regex(/^(\/|https?:\/\/)/, 'must be a path or a URL. Write it like "/v2/:splat".')),
  ),
});

export const configSchema = closedObject({
  site: described(
    "The folder that holds Hugo's configuration, when that is not the root.",
    v.optional(folder, '.'),
  ),
  products: described(
    'The products file. Default: data/products.yml, in the root or the site.',
    v.optional(folder),
  ),
  labels: described('The labels file.', v.optional(folder, 'data/labels.yml')),
  shared: described(
    "Folders of shared content, below the site's content folder.",
    v.optional(oneOrMany(folder), ['shared']),
  ),
  specs: described(
    "The site's folder of OpenAPI specs, laid out by content_path.",
    v.optional(folder, 'api-docs'),
  ),
  generated: described(
    'Globs of URLs that the build makes without a content file. Links to them are not called broken.',
    v.optional(oneOrMany(v.string()), []),
  ),
  redirects: described(
    'Redirects that the host makes, and that no _redirects, netlify.toml or vercel.json shows.',
    v.optional(v.array(redirect), []),
  ),
  pages: v.optional(pagesSettings, {}),
  inspect: v.optional(inspectSettings, {}),
  browser: v.optional(browserSettings, {}),
  openapi: v.optional(openapiSettings, {}),
});
