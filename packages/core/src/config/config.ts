import type * as v from 'valibot';
import type { Root } from '../input/root.ts';
import { validate } from '../input/validate.ts';
import { parseYaml } from '../input/yaml.ts';
import { configSchema } from './schema.ts';

export const CONFIG_FILE = '.github/docs-review.yml';

export type Config = v.InferOutput<typeof configSchema>;

export function readConfig(root: Root): Config {
  return validate(configSchema, parseYaml(root.readText(CONFIG_FILE) ?? '', CONFIG_FILE));
}
