import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import * as path from 'node:path';

/** Points the temporary folder at a new one, and returns the function that removes it. vitest's global set-up. */
export default function useOwnTemporaryFolder(): () => void {
  const folder = mkdtempSync(path.join(tmpdir(), 'dr-'));
  process.env.TMPDIR = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
