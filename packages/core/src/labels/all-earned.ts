import * as path from 'node:path';
import { touchedPaths, type ChangedFile } from '../change/change.ts';
import { folderInRepository, repositoryTop } from '../change/repository.ts';
import type { Site } from '../hugo/site.ts';
import { count } from '../text/plain.ts';
import { earnedLabels } from './earned.ts';
import { mistypedPaths } from './mistyped-paths.ts';
import { evidenceFor } from './labeler/match.ts';
import { readLabeler } from './labeler/read.ts';
import { looksAtFiles, type Labeler } from './labeler/rules.ts';
import { labelKey } from './taxonomy/label.ts';

const SHARED = 'product:shared';

export interface EarnedLabel {
  name: string;
  /** The changed files that earn it, relative to the root. */
  files: string[];
  reason: string;
}

export interface Earned {
  /** Those of products first, then those of labeler.yml in its order. */
  labels: EarnedLabel[];
  /** The labels that a change could earn, and this one surely does not. */
  unearned: string[];
  /** If more than `most` of these would be new, none is added. */
  limit?: { names: string[]; most: number };
  /** Rules that were not applied, and why. */
  notes: string[];
}

export interface EarningOptions {
  /** Default: .github/labeler.yml, if there is one. */
  labeler?: Labeler;
  /** The root's folder in the repository. Default: as git has it. */
  folder?: string;
  /** The change with paths from the top of the repository, which labeler.yml goes by. Default: the root's files. */
  repositoryFiles?: ChangedFile[];
  /** How many changed files are missing from the lists. */
  unlisted?: number;
  /** Branch names. A rule on a branch that is not given does not match. */
  head?: string;
  base?: string;
  dot?: boolean;
}

/** Every label that a change earns, from products.yml and labeler.yml. `files` are relative to the root. */
export function allEarnedLabels(site: Site, files: ChangedFile[], options: EarningOptions = {}): Earned {
  const { folder = folderInRepository(site.root), unlisted = 0 } = options;
  const labeler = options.labeler ?? readLabeler([repositoryTop(site.root, folder), site.root]);
  if (!labeler || site.products.length > 0) site.refuseSeveralSites();
  if (!labeler) site.requireProducts();
  const products = byProducts(site, files);
  const rules = labeler
    ? byLabeler(labeler, files, folder, options)
    : { labels: [], unearned: [], notes: [] };

  const labels = new Map<string, EarnedLabel>();
  for (const label of [...products.labels, ...rules.labels]) {
    const first = labels.get(labelKey(label.name)) ?? label;
    labels.set(labelKey(label.name), { ...first, files: [...new Set([...first.files, ...label.files])] });
  }
  const unearned = [...products.unearned, ...rules.unearned].filter((name) => !labels.has(labelKey(name)));
  const notes = [...rules.notes, ...(labeler?.skipped ?? []), ...mistypedPaths(site, files)];
  return { ...rules, notes, labels: [...labels.values()], unearned: unlisted > 0 ? [] : unearned };
}

/** Whether there is a products file or a labeler.yml to earn labels by. */
export function hasLabelRules({ root, products }: Site): boolean {
  return products.length > 0 || readLabeler([repositoryTop(root), root]) !== undefined;
}

function byProducts(site: Site, files: ChangedFile[]): Pick<Earned, 'labels' | 'unearned'> {
  if (site.products.length === 0) return { labels: [], unearned: [] };
  const earned = earnedLabels(site, files);
  const labelled = site.products.filter(({ labelGroup }) => labelGroup !== undefined);
  const reasonFor = ({ name, files: earners }: { name: string; files: string[] }): string => {
    const own =
      name === SHARED
        ? earners
        : earners.filter((file) => name === `product:${site.productOf(file, labelled)?.labelGroup}`);
    return own.length > 0 ? `${firstOf(own)} changed` : `its pages use ${firstOf(earners)}`;
  };
  const groups = site.products.flatMap(({ labelGroup }) => labelGroup ?? []);
  return {
    labels: earned.map((label) => ({ ...label, reason: reasonFor(label) })),
    unearned: [SHARED, ...groups.map((group) => `product:${group}`)],
  };
}

function byLabeler(labeler: Labeler, files: ChangedFile[], folder: string, options: EarningOptions): Earned {
  const { repositoryFiles, unlisted = 0, head, base, dot = true } = options;
  const { file, mostFiles = Infinity, mostNewLabels } = labeler;
  const paths = repositoryFiles
    ? touchedPaths(repositoryFiles)
    : touchedPaths(files).map((changed) => path.posix.join(folder, changed));
  const total = (repositoryFiles ?? files).length + unlisted;
  const earned: Earned = { labels: [], unearned: [], notes: [] };
  if (total > mostFiles) {
    earned.notes.push(
      `${file} labels nothing by its files: ${count(total, 'file')} changed, and max-files-changed is ${mostFiles}.`,
    );
  }

  const earnedByFiles: string[] = [];
  for (const { name, condition } of labeler.rules) {
    if (total > mostFiles && looksAtFiles(condition)) continue;
    const evidence = evidenceFor(condition, { paths, complete: unlisted === 0, head, base, dot });
    if (!evidence) {
      earned.unearned.push(name);
      continue;
    }
    const matched = evidence.paths.map((changed) => path.posix.relative(`/${folder}`, `/${changed}`));
    const grounds = [...(matched.length > 0 ? [firstOf(matched)] : []), ...evidence.branches];
    earned.labels.push({ name, files: matched, reason: `${file} matches ${grounds.join(', ')}` });
    if (looksAtFiles(condition)) earnedByFiles.push(name);
  }
  return mostNewLabels === undefined
    ? earned
    : { ...earned, limit: { names: earnedByFiles, most: mostNewLabels } };
}

function firstOf([first = '', ...others]: string[]): string {
  return others.length === 0 ? first : `${first} and ${count(others.length, 'more file')}`;
}
