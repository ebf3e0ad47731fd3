import { readdirSync } from 'node:fs';

const CORE = 'packages/core/src';
const NOTICE = '// Written by `npm run generate` from the files in rules/. Do not edit.';

/** The list of rules, and of their names. Each file directly in rules/ is one, exported under its name in camel case. */
export function ruleList(): Record<string, string> {
  const names = readdirSync(`${CORE}/rules`)
    .flatMap((file) => /^([a-z-]+)\.ts$/.exec(file)?.[1] ?? [])
    .sort();
  const exported = (name: string): string =>
    name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const lines = (line: (name: string) => string): string => names.map(line).join('\n');
  return {
    [`${CORE}/config/rule-names.ts`]: `${NOTICE}

export const RULE_NAMES = [
${lines((name) => `  '${name}',`)}
] as const;
export type RuleName = (typeof RULE_NAMES)[number];
`,
    [`${CORE}/rules/engine/all-rules.ts`]: `${NOTICE}
${lines((name) => `import { ${exported(name)} } from '../${name}.ts';`)}
import type { Rule } from './rule.ts';

export const ALL_RULES: readonly Rule[] = [
${lines((name) => `  ${exported(name)},`)}
];
`,
  };
}
