import { ALL_RULES } from '@docs-review/core/rules/engine/all-rules';
import { bySeverity } from '@docs-review/core/rules/engine/finding';
import { markdownTable } from '@docs-review/core/text/markdown';
import { withSection } from '@docs-review/core/text/section';

const RULES_PAGE = 'docs/rules.md';

/** The table at the top of the rules' page, from the rules themselves. */
export function ruleTable(read: (file: string) => string): Record<string, string> {
  const rows = ALL_RULES.toSorted(bySeverity).map(({ name, description, severity }) => [
    `[\`${name}\`](#${name})`,
    description,
    severity,
  ]);
  const table = markdownTable(['Rule', 'Finds', 'Usual severity'], rows);
  return { [RULES_PAGE]: withSection(read(RULES_PAGE), 'rules', table) };
}
