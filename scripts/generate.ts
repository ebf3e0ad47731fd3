// Writes the files that are made from other files. With `--check` it writes nothing, and fails if one is stale.
import { Root } from '@docs-review/core/input/root';
import { actionReadmes } from './generate/action-tables.ts';
import { labelGuide } from './generate/label-guide.ts';
import { schemas } from './generate/schemas.ts';
import { starters } from './generate/starters.ts';

const root = new Root('.');
function read(file: string): string {
  const text = root.readText(file);
  if (text === undefined) throw new Error(`${file} does not exist.`);
  return text;
}

for (const [file, text] of Object.entries({
  ...actionReadmes(read),
  ...labelGuide(),
  ...schemas(),
  ...starters(read),
})) {
  if (root.readText(file) === text) continue;
  if (process.argv.includes('--check')) {
    console.error(`${file} is stale. Run "pnpm generate" and commit the result.`);
    process.exitCode = 1;
  } else {
    root.write(file, text);
    console.log(`Wrote ${file}`);
  }
}
