import { Minimatch } from 'minimatch';
import type { BranchCondition, Condition, FilesCondition } from './rules.ts';

export interface Subject {
  /** From the top of the repository. */
  paths: string[];
  /** False when files are missing from `paths`, so that nothing can be said of all of them. */
  complete: boolean;
  head?: string;
  base?: string;
  /** Whether `*` and `**` match a name that starts with a dot. */
  dot: boolean;
}

/** What made a condition hold. */
export interface Evidence {
  paths: string[];
  /** Such as `head branch docs/fix`. */
  branches: string[];
}

/** Undefined when the condition does not hold. */
export function evidenceFor(condition: Condition, subject: Subject): Evidence | undefined {
  if (!('of' in condition)) {
    return condition.kind === 'files' ? matchFiles(condition, subject) : matchBranch(condition, subject);
  }
  const held = condition.of.flatMap((part) => evidenceFor(part, subject) ?? []);
  if (held.length === 0 || (condition.kind === 'all' && held.length < condition.of.length)) return undefined;
  return {
    paths: [...new Set(held.flatMap(({ paths }) => paths))],
    branches: [...new Set(held.flatMap(({ branches }) => branches))],
  };
}

function matchBranch({ kind, pattern }: BranchCondition, subject: Subject): Evidence | undefined {
  const side = kind === 'head-branch' ? 'head' : 'base';
  const name = subject[side];
  return name !== undefined && pattern.test(name)
    ? { paths: [], branches: [`${side} branch ${name}`] }
    : undefined;
}

function matchFiles(
  { mode, globs }: FilesCondition,
  { paths, complete, dot }: Subject,
): Evidence | undefined {
  const matchers = globs.map((glob) => new Minimatch(glob, { dot }));
  const choices = mode.startsWith('any-glob') ? alternatives(matchers) : [matchers];
  const fits = (path: string, choice: Minimatch[]): boolean => choice.every((glob) => glob.match(path));
  const matched = mode.endsWith('any-file')
    ? paths.filter((path) => choices.some((choice) => fits(path, choice)))
    : complete && choices.some((choice) => paths.every((path) => fits(path, choice)))
      ? paths
      : [];
  return matched.length > 0 ? { paths: matched, branches: [] } : undefined;
}

/**
 * Each glob together with all the exclusions. actions/labeler takes an exclusion for one more alternative,
 * which matches nearly every file.
 */
function alternatives(matchers: Minimatch[]): Minimatch[][] {
  const exclusions = matchers.filter(({ negate }) => negate);
  const globs = matchers.filter(({ negate }) => !negate);
  return globs.length > 0 ? globs.map((glob) => [glob, ...exclusions]) : [exclusions];
}
