// Reads the configuration of actions/labeler: the format of its version 5 and later, and the older one.
import { braceExpand } from 'minimatch';
import type { Root } from '../../input/root.ts';
import { isMapping, NUMBERS_AS_TEXT, parseYaml } from '../../input/yaml.ts';
import { checkedName } from '../taxonomy/check-label.ts';
import { EmptyRule, LIMIT_KEYS, MATCH_KEYS, Node } from './node.ts';
import { GLOB_MODES, type Condition, type FilesCondition, type Labeler } from './rules.ts';

export const LABELER_FILE = '.github/labeler.yml';

const GLOB_LIMITS = { characters: 4096, alternatives: 1000 };
const LABEL_KEYS = [...MATCH_KEYS, 'any', 'all'];
const NEVER_LABELS: readonly string[] = [...MATCH_KEYS, ...GLOB_MODES];

/** From the first of the folders that has the file. */
export function readLabeler(folders: readonly Root[], file: string = LABELER_FILE): Labeler | undefined {
  for (const folder of folders) {
    const text = folder.readText(folder.relative(file));
    if (text !== undefined) return parseLabeler(text, file);
  }
  return undefined;
}

export function parseLabeler(text: string, file: string): Labeler {
  const top = new Node(parseYaml(text, file, { schema: NUMBERS_AS_TEXT }));
  const labeler: Labeler = { file, rules: [], skipped: [] };
  if (top.value === undefined) return labeler;
  if (!isMapping(top.value)) throw top.mistake('the file must be a map from each label to its rules.');
  for (const field of top.fields()) {
    // What is left of a letter from a legacy code page would make a garbled label, or a glob that never matches.
    if (JSON.stringify([field.key, field.value]).includes('\uFFFD')) {
      throw field.mistake(`"${field.key}" holds text that is not UTF-8. Save the file as UTF-8.`);
    }
    if (field.key === 'changed-files-labels-limit') labeler.mostNewLabels = limit(field);
    else if (field.key === 'max-files-changed') labeler.mostFiles = limit(field);
    else if (NEVER_LABELS.includes(field.key) || isWholeNumber(field)) throw field.misplaced(LIMIT_KEYS);
    else addRule(labeler, field);
  }
  return labeler;
}

function addRule({ rules, skipped }: Labeler, label: Node): void {
  try {
    rules.push({ name: checkedName(label.key, () => label.place()), condition: ruleOf(label) });
  } catch (error) {
    if (!(error instanceof EmptyRule)) throw error;
    skipped.push(`${error.message} Until then, the label "${label.key}" is skipped.`);
  }
}

function isWholeNumber({ value }: Node): boolean {
  return typeof value === 'string' && /^\d+$/.test(value);
}

function limit(field: Node): number {
  if (isWholeNumber(field)) return Number(field.value);
  throw field.mistake(`"${field.key}" must be a whole number, 0 or more.`);
}

function ruleOf(label: Node): Condition {
  const entries = label.someItems();
  const old = entries.find(isOldFormat);
  if (!old) return currentRule(entries);
  // A key that is wrong in both formats is the more useful news.
  for (const entry of entries) if (isMapping(entry.value)) entry.fields(LABEL_KEYS);
  if (entries.every(isOldFormat)) return oldRule(entries);
  const fix = 'Put these globs under "changed-files" and "any-glob-to-any-file".';
  throw old.mistake(`label "${label.key}" mixes plain globs with the current format. ${fix}`);
}

function isOldFormat(entry: Node): boolean {
  const holdsGlobs = (field: Node): boolean =>
    (field.key === 'any' || field.key === 'all') && field.items().every(({ value }) => !isMapping(value));
  return !isMapping(entry.value) || entry.fields().every(holdsGlobs);
}

/** One entry is enough. `any` wants a file that matches all its globs, and `all` wants that of every file. */
function oldRule(entries: Node[]): Condition {
  const of = entries
    .filter(({ value }) => isMapping(value))
    .map((entry): Condition => {
      const parts = entry
        .fields()
        .map((field) =>
          files(field.key === 'any' ? 'all-globs-to-any-file' : 'all-globs-to-all-files', field.someItems()),
        );
      return { kind: 'all', of: parts };
    });
  const globs = entries.filter(({ value }) => !isMapping(value));
  return { kind: 'any', of: globs.length > 0 ? [files('any-glob-to-any-file', globs), ...of] : of };
}

/** Every `any` and `all` must hold. A key that is under neither joins the first `any`. */
function currentRule(entries: Node[]): Condition {
  const groups: { kind: 'any' | 'all'; of: Condition[] }[] = [];
  for (const field of entries.flatMap((entry) => entry.fields(LABEL_KEYS))) {
    const firstAny = groups.find(({ kind }) => kind === 'any');
    if (field.key === 'any' || field.key === 'all') {
      const matches = field.someItems().flatMap((item) => item.fields(MATCH_KEYS));
      groups.push({ kind: field.key, of: matches.flatMap(conditionsOf) });
    } else if (firstAny) firstAny.of.push(...conditionsOf(field));
    else groups.push({ kind: 'any', of: conditionsOf(field) });
  }
  return { kind: 'all', of: groups };
}

function conditionsOf(field: Node): Condition[] {
  const { key } = field;
  if (key === 'head-branch' || key === 'base-branch') {
    return field.someItems().map((item) => ({ kind: key, pattern: branchPattern(item) }));
  }
  return field
    .someItems()
    .flatMap((item) => item.fields(GLOB_MODES))
    .map((mode) => files(mode.key as FilesCondition['mode'], mode.someItems()));
}

function files(mode: FilesCondition['mode'], globs: Node[]): FilesCondition {
  return { kind: 'files', mode, globs: globs.map(checkedGlob) };
}

function checkedGlob(item: Node): string {
  const glob = item.text();
  const { characters, alternatives } = GLOB_LIMITS;
  if (
    glob.length <= characters &&
    braceExpand(glob, { braceExpandMax: alternatives + 1 }).length <= alternatives
  ) {
    return glob;
  }
  const limits = `${characters} characters or ${alternatives} alternatives in braces`;
  throw item.mistake(`this glob is past the limit of ${limits}. Split it, or use a wildcard.`);
}

function branchPattern(item: Node): RegExp {
  const source = item.text();
  try {
    return new RegExp(source);
  } catch {
    throw item.mistake(`"${source}" is not a regular expression. Write it like "^docs/".`);
  }
}
