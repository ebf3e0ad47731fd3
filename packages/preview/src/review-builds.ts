import { touchedPaths } from '@docs-review/core/change/change';
import type { Site } from '@docs-review/core/hugo/site';
import { InputError } from '@docs-review/core/input/input-error';
import { Root } from '@docs-review/core/input/root';
import type { Review } from '@docs-review/core/report/review';
import { buildError } from '@docs-review/core/rules/build-error';
import { bySeverity } from '@docs-review/core/rules/engine/finding';
import { mergeFindings } from '@docs-review/core/rules/engine/fingerprint';
import { RuleRunner } from '@docs-review/core/rules/engine/runner';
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
export async function reviewBuilds(
  listed: Review,
  request: BuildRequest,
  inspection: Inspection,
): Promise<Review> {
  const { site, change, skip } = inspection;
  const { base, head, quick, onStep } = request;
  const headName = head === undefined ? 'the working tree' : `commit ${head.slice(0, 7)}`;
  const baseName = `commit ${base.slice(0, 7)}`;
  const serve = (folder: string, name: string): ServedSite => ({
    ...folderSite(new Root(folder), name, site.hugo.baseUrl),
    isPartial: quick,
  });

  const builder = new SiteBuilder(site, request, quick ? logicalPaths(site, listed) : undefined);
  try {
    const notes = [
      ...builder
        .missingSubmodules()
        .map(
          (name) =>
            `The submodule ${name} is not checked out, so the site was built without it. Run "git submodule update --init --recursive".`,
        ),
      ...listed.notes,
    ];
    // The change goes first, so that nobody waits for the base only to learn that their own build fails.
    onStep?.(`Building ${headName}`);
    const after = await builder.build(head);
    if ('failure' in after) {
      const { command, problem } = after.failure;
      const files = touchedPaths(change?.files ?? []);
      const errors = mergeFindings(
        new RuleRunner(site.config, skip).run('build', { failure: after.failure, files }),
      );
      // The usual reasons are another version of Hugo and packages that are not installed, which stop the base too.
      const isOwn = errors.some(({ file = '' }) => files.includes(file));
      const baseFails = !isOwn && (await buildBase(builder, request)).folder === undefined;
      const advice = `The base, ${baseName}, does not build either, so this change may not be the cause. Check that the site's packages, its submodules and the version of Hugo that it needs are installed.`;
      return {
        ...listed,
        notes: baseFails ? [...notes, advice] : notes,
        build: 'failed',
        unavailable: `the build command "${command}" ${problem}.`,
        findings: [...errors, ...listed.findings].sort(bySeverity),
      };
    }

    const { folder, problem } = await buildBase(builder, request);
    const unbuilt = `The base, ${baseName}, could not be built, so no changes are shown and every finding counts as new.`;
    if (problem !== undefined) notes.push(`${unbuilt} ${problem}`);
    onStep?.('Checking the pages');
    const baseline = folder === undefined ? undefined : serve(folder, baseName);
    return await reviewPages(
      { ...listed, notes, build: quick ? 'quick' : 'full' },
      serve(after.folder, headName),
      {
        ...inspection,
        baseline,
        listedOnly: quick,
      },
    );
  } finally {
    builder.close();
  }
}

/** A base that does not build must not stop the review of the change that mends it. */
async function buildBase(
  builder: SiteBuilder,
  { base, onStep }: BuildRequest,
): Promise<{ folder?: string; problem?: string }> {
  const kept = builder.keptBuild(base);
  onStep?.(`${kept ? 'Re-using the last build of' : 'Building'} the base, commit ${base.slice(0, 7)}`);
  try {
    const built = kept ?? (await builder.buildAndKeep(base));
    return 'folder' in built
      ? built
      : { problem: buildError.check.build?.({ ...built, files: [] })[0]?.message };
  } catch (error) {
    if (error instanceof InputError) return { problem: error.message };
    throw error;
  }
}

/** Hugo picks the pages of a segment by these. The home page shows which address a build was made for. */
function logicalPaths(site: Site, { pages, removed }: Review): string[] {
  const paths = [...pages, ...removed].flatMap(({ url }) => {
    const target = site.targetAt(url);
    if (target?.kind !== 'page') return url.toLowerCase().replace(/(?<=.)\/$/, '');
    return site.content.outcomesOf(target.page.file).flatMap(({ node }) => node?.identity.path ?? []);
  });
  return [...new Set(['/', ...paths])].sort();
}
