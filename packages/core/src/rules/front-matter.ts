import { cascadeExcess } from '../hugo/cascade.ts';
import type { Content } from '../hugo/content.ts';
import type { Fault, Rule } from './engine/rule.ts';

export const frontMatter: Rule = {
  name: 'front-matter',
  severity: 'warning',
  description: 'front matter that Hugo cannot read',
  check: { map: ({ site, files }) => files.flatMap((file) => faultsIn(site.content, file)) },
};

function faultsIn(content: Content, file: string): Fault[] {
  if (!content.outcomesOf(file).some(({ node }) => node)) return [];
  const written = content.frontMatterOf(file);
  const refusal = content.refused.get(file);
  if (refusal) return [{ message: `Not read: ${refusal.problem}`, file }];
  const mistake = written.mistake();
  if (mistake)
    return [{ message: `The front matter is ${mistake.problem}`, file, line: mistake.place?.line }];
  const excess = cascadeExcess(written.get('cascade'));
  return excess ? [{ message: excess, file, line: written.lineOf('cascade') }] : [];
}
