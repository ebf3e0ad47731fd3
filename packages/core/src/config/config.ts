import * as v from 'valibot';
import { impactSettings } from '../impact/settings.ts';
import type { Root } from '../input/root.ts';
import { closedObject, described, oneOrMany, validate } from '../input/validate.ts';
import { parseYaml } from '../input/yaml.ts';
import { browserSettings } from '../inspect/browser-settings.ts';
import { inspectSettings } from '../inspect/settings.ts';
import { openapiSettings } from '../openapi/settings.ts';
import { folder } from './folder.ts';

export const CONFIG_FILE = '.github/docs-review.yml';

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
  pages: v.optional(impactSettings, {}),
  inspect: v.optional(inspectSettings, {}),
  browser: v.optional(browserSettings, {}),
  openapi: v.optional(openapiSettings, {}),
});

export type Config = v.InferOutput<typeof configSchema>;

export function readConfig(root: Root): Config {
  return validate(configSchema, parseYaml(root.readText(CONFIG_FILE) ?? '', CONFIG_FILE));
}
