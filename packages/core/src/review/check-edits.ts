import { decodeHTML } from 'entities/decode';
import type { FileDiff } from '../change/diff-lines.ts';
import { lettersOf, newProse, type Phrase } from '../change/new-prose.ts';
import type { EditGroup } from '../compare/group-edits.ts';
import { vocabularyOf } from '../compare/words.ts';
import type { Site } from '../hugo/site.ts';
import type { PageSource } from '../page/page-source.ts';
import type { RawFinding } from '../rules/engine/finding.ts';
import type { RuleRunner } from '../rules/engine/runner.ts';
import { pagesWithTextOf } from '../trace/diff-tracer.ts';

export interface EditCheck {
  site: Site;
  runner: RuleRunner;
  /** The build of the change. */
  source: PageSource;
  /** The only pages that may be asked of it, where asking costs a request. */
  urls?: readonly string[];
  /** What a comparison with the baseline found, where there was one. */
  groups?: readonly EditGroup[];
}

/** Looks for the prose that a change adds on the pages that should show it. */
export async function checkEdits(diffs: readonly FileDiff[], check: EditCheck): Promise<RawFinding[]> {
  const { site, runner, source, groups = [] } = check;
  if (!runner.isOn('hidden-edit')) return [];
  const urls = check.urls && new Set(check.urls);
  const changed = groups.flatMap(({ edits: [{ after }] }) => after.map(({ text }) => text)).join(' ');
  const [letters, words] = [lettersOf(changed), vocabularyOf(changed)];

  const findings: RawFinding[] = [];
  for (const diff of diffs.filter(({ file, isExact }) => isExact && /\.(?:md|markdown|html?)$/i.test(file))) {
    // A draft has no page, and neither has a template.
    const pages = pagesWithTextOf(site, diff.file);
    if (pages.length === 0 || !pages.every((url) => urls?.has(url) ?? true)) continue;
    // A shortcode may rewrite what it holds, as one does that shows YAML as TOML, but the new words will be there.
    const old = vocabularyOf(diff.before);
    const isRewritten = ({ text, inside }: Phrase): boolean => {
      const fresh = [...vocabularyOf(text)].filter((word) => !old.has(word));
      return inside !== undefined && fresh.length > 0 && fresh.every((word) => words.has(word));
    };
    const sought = newProse(diff).filter(
      (phrase) => !letters.includes(lettersOf(phrase.text)) && !isRewritten(phrase),
    );
    const unseen = await notShown(sought, pages, source);
    findings.push(...runner.run('edit', { file: diff.file, pages, unseen }));
  }
  return findings;
}

/** The hidden edits for which no other finding, such as dropped HTML or a lost cell, gives the reason. */
export function unexplainedEdits(hidden: readonly RawFinding[], others: readonly RawFinding[]): RawFinding[] {
  const lost = others.flatMap(({ evidence }) => (evidence?.kind === 'source' ? evidence : []));
  return hidden.filter(
    ({ file, line = 0 }) =>
      !lost.some(
        (one) => one.file === file && one.line <= line && line < one.line + one.written.split('\n').length,
      ),
  );
}

/** Anywhere on a page counts, since a banner or a tooltip shows text too. A page that cannot be read may show it all. */
async function notShown(phrases: Phrase[], urls: readonly string[], source: PageSource): Promise<Phrase[]> {
  let left = phrases;
  for (const url of urls) {
    if (left.length === 0) break;
    const { html, status } = await source.get(url);
    if (html === undefined || status !== 200) return [];
    const shown = lettersOf(decodeHTML(`${html.replace(/<[a-z/][^<>]*>/gi, '')} ${html}`));
    left = left.filter(({ text }) => !shown.includes(lettersOf(text)));
  }
  return left;
}
