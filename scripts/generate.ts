// Writes the files that are made from other files. With `--check` it writes nothing, and fails if one is stale.
import { Root } from '@docs-review/core/input/root';
import { ruleList } from './generate/rule-list.ts';

const root = new Root('.');

function read(file: string): string {
  const text = root.readText(file);
  if (text === undefined) throw new Error(`${file} does not exist.`);
  return text;
}

function write(files: Record<string, string>): void {
  for (const [file, text] of Object.entries(files)) {
    if (root.readText(file) === text) continue;
    if (process.argv.includes('--check')) {
      console.error(`${file} is stale. Run "npm run generate" and commit the result.`);
      process.exitCode = 1;
    } else {
      root.write(file, text);
      console.log(`Wrote ${file}`);
    }
  }
}

// The list of rules is source code that the other generators import, so they are loaded after it is written.
write(ruleList());
write((await import('./generate/rule-table.ts')).ruleTable(read));
write((await import('./generate/schemas.ts')).schemas());
write((await import('./generate/action-tables.ts')).actionReadmes(read));
write((await import('./generate/root-action.ts')).rootAction(read));
write((await import('./generate/label-guide.ts')).labelGuide());
write((await import('./generate/starters.ts')).starters(read));
