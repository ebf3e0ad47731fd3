import { cascadeExcess } from '../hugo/cascade.ts';
import type { Content } from '../hugo/content.ts';
import { unreadableDateKeys } from '../hugo/page-node.ts';
import { asList, asWords } from '../hugo/values.ts';
import { isMapping } from '../input/yaml.ts';
import type { Fault, Rule } from './engine/rule.ts';

export const frontMatter: Rule = {
  name: 'front-matter',
  severity: 'warning',
  description: 'front matter that Hugo cannot read',
  check: { map: ({ site, files }) => files.flatMap((file) => faultsIn(site.content, file)) },
};

/** Says what is wrong with a key's value, which is undefined where the key is absent or empty. */
type ValueCheck = (value: unknown, key: string) => string | undefined;

const isPath: ValueCheck = (value, key) => {
  const paths = asWords(value);
  if (key !== 'slug' && paths.some((path) => /^https?:\/\//.test(path)))
    return `Hugo stops at a full address in "${key}". Write only its path, such as /install/.`;
  return paths.some((path) => path.includes('\uFFFD'))
    ? `"${key}" holds text that is not UTF-8. Save the file as UTF-8.`
    : undefined;
};

const isMap: ValueCheck = (value, key) =>
  value === undefined || asList(value).every(isMapping)
    ? undefined
    : `Hugo stops unless "${key}" is a map. Indent its keys below it, or give yours another name.`;

const VALUE_CHECKS: Record<string, ValueCheck> = {
  url: isPath,
  slug: isPath,
  aliases: isPath,
  build: isMap,
  params: isMap,
  cascade: (value, key) => isMap(value, key) ?? cascadeExcess(value),
};

function faultsIn(content: Content, file: string): Fault[] {
  const node = content.outcomesOf(file).find((outcome) => outcome.node)?.node;
  if (!node) return [];
  const written = content.frontMatterOf(file);
  const refusal = content.refused.get(file);
  if (refusal) return [{ message: `Not read: ${refusal.problem}`, file }];
  const mistake = written.mistake();
  if (mistake)
    return [{ message: `The front matter is ${mistake.problem}`, file, line: mistake.place?.line }];
  // A date that cascades is reported on no page, since it is written on none of them.
  const dates = unreadableDateKeys(node).filter((key) => written.get(key) !== undefined);
  return [
    ...dates.map(
      (key) =>
        [
          key,
          `Hugo cannot read "${key}" as a date, and stops. Write it like 2024-05-01 or 2024-05-01T09:30:00Z.`,
        ] as const,
    ),
    ...Object.entries(VALUE_CHECKS).map(
      ([key, check]) => [key, check(written.get(key) ?? undefined, key)] as const,
    ),
  ].flatMap(([key, message]) => (message === undefined ? [] : { message, file, line: written.lineOf(key) }));
}
