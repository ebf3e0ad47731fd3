import { touchedPaths } from '@docs-review/core/change/change';
import type { Site } from '@docs-review/core/hugo/site';
import { Root } from '@docs-review/core/input/root';
import type { Review } from '@docs-review/core/report/review';
import { bySeverity, type Finding } from '@docs-review/core/rules/engine/finding';
import { mergeFindings } from '@docs-review/core/rules/engine/fingerprint';
import { RuleRunner } from '@docs-review/core/rules/engine/runner';
import type { FailedBuild } from '@docs-review/core/rules/engine/subjects';
import { SiteBuilder, type BuildOptions } from './build/site-builder.ts';
import { reviewPages, type Inspection } from './review-pages.ts';
import { folderSite } from './source/folder-site.ts';
import type { ServedSite } from './source/served-site.ts';

export interface BuildRequest extends BuildOptions {
  /** The commit to compare with. */
  base: string;
  /** The commit under review. Default: the working tree. */
  head?: string;
  /** Render only the pages that the source points to. */
  quick?: boolean;
  /** Gets a sentence as each step starts. */
  onStep?: (step: string) => void;
}

/** Builds the change and its base, and reviews the one against the other. */
export async function reviewBuilds(listed: Review, request: BuildRequest, inspection: Inspection): Promise<Review> {
  const { site, change, skip } = inspection;
  const { base, head, quick, onStep } = request;
  const headName = head === undefined ? 'the working tree' : `commit ${head.slice(0, 7)}`;
  const baseName = `commit ${base.slice(0, 7)}`;
  const errorsOf = (failure: FailedBuild, rules: RuleRunner): Finding[] =>
    mergeFindings(rules.run('build', { failure, files: touchedPaths(change?.files ?? []) }));
  const serve = (folder: string, name: string): ServedSite => folderSite(new Root(folder), name, site.hugo.baseUrl);

  const builder = new SiteBuilder(site, request, quick ? logicalPaths(site, listed) : undefined);
  try {
    // The change goes first, so that nobody waits for the base only to learn that their own build fails.
    onStep?.(`Building ${headName}`);
    const after = await builder.build(head);
    if ('failure' in after) {
      const { command, problem } = after.failure;
      const errors = errorsOf(after.failure, new RuleRunner(site.config, skip));
      return {
        ...listed,
        build: 'failed',
        unavailable: `the build command "${command}" ${problem}.`,
        findings: [...errors, ...listed.findings].sort(bySeverity),
      };
    }

    const kept = builder.keptBuild(base);
    onStep?.(`${kept ? 'Re-using the last build of' : 'Building'} the base, ${baseName}`);
    const before = kept ?? (await builder.buildAndKeep(base));
    const notes = [...listed.notes];
    if ('failure' in before) {
      const why = errorsOf(before.failure, new RuleRunner(site.config))[0]?.message ?? '';
      notes.push(
        `The base, ${baseName}, could not be built, so no changes are shown and every finding counts as new. ${why}`.trim(),
      );
    }
    onStep?.('Checking the pages');
    const baseline = 'folder' in before ? serve(before.folder, baseName) : undefined;
    return await reviewPages({ ...listed, notes, build: quick ? 'quick' : 'full' }, serve(after.folder, headName), {
      ...inspection,
      baseline,
    });
  } finally {
    builder.close();
  }
}

/** Hugo picks the pages of a segment by these. The home page shows which address a build was made for. */
function logicalPaths(site: Site, { pages }: Review): string[] {
  const paths = pages.flatMap(({ url }) => {
    const target = site.targetAt(url);
    if (target?.kind !== 'page') return url.toLowerCase().replace(/(?<=.)\/$/, '');
    return site.content.outcomesOf(target.page.file).flatMap(({ node }) => node?.identity.path ?? []);
  });
  return [...new Set(['/', ...paths])].sort();
}
