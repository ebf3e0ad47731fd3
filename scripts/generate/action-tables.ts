import { readdirSync } from 'node:fs';
import { markdownCode, markdownTable } from '@docs-review/core/text/markdown';
import { withSection } from '@docs-review/core/text/section';
import { load } from 'js-yaml';

type Entries = Record<string, { description: string; default?: string | number | boolean }>;

/** Each action's README, with its tables filled from action.yml. */
export function actionReadmes(read: (file: string) => string): Record<string, string> {
  const readmes = readdirSync('actions').map((name) => {
    const { inputs, outputs } = load(read(`actions/${name}/action.yml`)) as Record<
      'inputs' | 'outputs',
      Entries
    >;
    const prose = (description: string): string => description.trim().replace(/\s+/g, ' ');
    const inputRows = Object.entries(inputs).map(([key, { description, default: value = '' }]) => [
      markdownCode(key),
      value === '' ? '' : markdownCode(String(value)),
      prose(description),
    ]);
    const outputRows = Object.entries(outputs).map(([key, { description }]) => [
      markdownCode(key),
      prose(description),
    ]);
    const file = `actions/${name}/README.md`;
    const withInputs = withSection(
      read(file),
      'inputs',
      markdownTable(['Input', 'Default', 'Meaning'], inputRows),
    );
    return [
      file,
      withSection(withInputs, 'outputs', markdownTable(['Output', 'Meaning'], outputRows)),
    ] as const;
  });
  return Object.fromEntries(readmes);
}
