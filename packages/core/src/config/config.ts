import type * as v from 'valibot';
import { refuseOtherEncodings } from '../input/encoding.ts';
import type { Root } from '../input/root.ts';
import { validate } from '../input/validate.ts';
import { parseYaml } from '../input/yaml.ts';
import { configSchema } from './schema.ts';

export const CONFIG_FILE = '.github/docs-review.yml';

export type Config = v.InferOutput<typeof configSchema>;

export function readConfig(root: Root): Config {
  const text = root.readText(CONFIG_FILE) ?? '';
  const config = validate(configSchema, parseYaml(text, CONFIG_FILE));
  // In a comment, a letter from a legacy code page does no harm.
  if (JSON.stringify(config).includes('\uFFFD')) refuseOtherEncodings(text, CONFIG_FILE);
  return config;
}
