import { createHash } from 'node:crypto';
import { parsePatch } from 'diff';
import type { ChangedFile } from '../../change/change.ts';
import type { Finding } from '../../rules/engine/finding.ts';
import { markdownCode, markdownText } from '../../text/markdown.ts';
import { fixText } from './apply-fixes.ts';

/** A review comment that offers a new text for one line. */
export interface Suggestion {
  path: string;
  line: number;
  /** Markdown, which starts with `marker`. */
  body: string;
  /** A hidden line that stays the same for as long as the suggestion does, wherever its line moves. */
  marker: string;
}

/**
 * A suggestion for each line of the diff that has fixes. GitHub refuses a whole review for one comment elsewhere.
 * `files` are as GitHub lists them, and `pathOf` spells a fix's file in that way.
 */
export function planSuggestions(
  findings: readonly Finding[],
  files: readonly ChangedFile[],
  pathOf: (file: string) => string,
): Suggestion[] {
  const fixable = findings.filter(({ fix }) => fix !== undefined);
  return files.flatMap(({ filename: path, patch }) => {
    const here = fixable.filter(({ fix }) => fix && pathOf(fix.file) === path);
    const timesSeen = new Map<string, number>();
    return (here.length > 0 ? linesInDiff(patch) : []).flatMap(({ line, text }) => {
      const twin = timesSeen.get(text) ?? 0;
      timesSeen.set(text, twin + 1);
      const { fixed, reasons } = fixLine(
        text,
        here.filter(({ fix }) => fix?.line === line),
      );
      if (fixed === text) return [];
      const hash = createHash('sha256').update(JSON.stringify([path, text, fixed, twin]));
      const marker = `<!-- docs-review suggestion ${hash.digest('hex').slice(0, 16)} -->`;
      return { path, line, marker, body: [marker, ...reasons, suggestionBlock(fixed)].join('\n\n') };
    });
  });
}

function fixLine(text: string, findings: readonly Finding[]): { fixed: string; reasons: string[] } {
  const byFix = new Map(
    findings.flatMap((finding) => (finding.fix ? [[{ ...finding.fix, line: 1 }, finding]] : [])),
  );
  const { fixed, applied } = fixText(text, [...byFix.keys()]);
  const reasons = applied
    .flatMap((fix) => byFix.get(fix) ?? [])
    .map(({ message, rule }) => `${markdownText(message)} (${markdownCode(rule)})`);
  return { fixed, reasons: [...new Set(reasons)] };
}

/** The new file's lines that a patch shows, context included. */
function linesInDiff(patch: string = ''): { line: number; text: string }[] {
  return parsePatch(`${patch}\n`)
    .flatMap(({ hunks }) => hunks)
    .flatMap(({ newStart, lines }) =>
      lines
        .filter((line) => /^[ +]/.test(line))
        .map((line, index) => ({ line: newStart + index, text: line.slice(1).replace(/\r$/, '') })),
    );
}

function suggestionBlock(text: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  return `${fence}suggestion\n${text}\n${fence}`;
}
