import * as path from 'node:path';
import { escapeRegExp } from '../../text/plain.ts';
import { repositoryTop } from '../../change/repository.ts';
import { globMatcher } from '../../text/globs.ts';
import { tidyPath, type Root } from '../../input/root.ts';
import type { Taxonomy } from '../taxonomy/label.ts';

/** A line that still names an old label. GitHub would go on applying, or waiting for, that name. */
export interface Reference {
  file: string;
  line: number;
  label: string;
  /** Undefined for a retired label. */
  successor?: string;
}

type OldLabel = Pick<Reference, 'label' | 'successor'>;

const isTemplate = globMatcher([
  '.github/{ISSUE,DISCUSSION}_TEMPLATE/*.{md,yml,yaml}',
  '.github/ISSUE_TEMPLATE.md',
]);
const isLabeler = globMatcher(['.github/labeler.{yml,yaml}']);
const isAutomation = globMatcher(['.github/{workflows/*,actions/**/action,dependabot,release}.{yml,yaml}']);
const MAX_LINE_LENGTH = 2000;

/** The start of a line, a bracket, quote or comma, a key, or the dash of a list. */
const VALUE_START = /^\s*|[["'`,=]\s*|[:-]\s+/.source;
/** The end of a line, a bracket, quote or comma, a key's colon, or what follows an argument in a shell. */
const VALUE_END = /\s*(?:$|[\]}"'`,\\]|:(?:\s|$)|\s(?:--?\w|[&|]))/.source;
/** `--add-label bug`, `-l bug` and the search term `label:bug`. */
const FLAG = /labels?\s|\s-l\s|label:/.source;
const WORD_END = /$|[\s"'`,]/.source;

export function findReferences(root: Root, { labels, retired }: Taxonomy): Reference[] {
  const top = repositoryTop(root);
  const up = tidyPath(path.relative(root.directory, top.directory));
  const old: OldLabel[] = [
    ...labels.flatMap(({ name, oldNames }) =>
      oldNames.map((oldName) => ({ label: oldName.name, successor: name })),
    ),
    ...retired.map((label) => ({ label })),
  ];
  const searches = old.map((entry) => ({ entry, patterns: patternsFor(entry.label) }));
  const files = top.isFolder('.github') ? top.walk('.github').sort() : [];

  return files.flatMap((file) => {
    const names = isTemplate(file)
      ? inTemplate
      : isLabeler(file)
        ? inLabeler
        : isAutomation(file) && inAutomation;
    if (!names) return [];
    return nestedLines(top.readText(file) ?? '').flatMap((line, index) =>
      searches
        .filter(({ patterns }) => patterns.value.test(line.text) && names(line, patterns))
        .map(({ entry }) => ({ file: path.posix.join(up, file), line: index + 1, ...entry })),
    );
  });
}

interface Line {
  text: string;
  /** The lines that it is indented under, outermost first. */
  parents: string[];
}

interface Patterns {
  /** The name as a whole value, or as one of a list. */
  value: RegExp;
  quoted: RegExp;
  /** A name like "bug" or "Docker" is also an ordinary word, so it counts only where labels are the subject. */
  isPlainWord: boolean;
}

function patternsFor(label: string): Patterns {
  const name = escapeRegExp(label);
  return {
    value: new RegExp(`(?:${VALUE_START})${name}(?:${VALUE_END})|(?:${FLAG})${name}(?:${WORD_END})`, 'i'),
    quoted: new RegExp(`["'\`]${name}\\\\?["'\`]`, 'i'),
    isPlainWord: /^\w+$/.test(label),
  };
}

/** The `label:` of a form's field is a caption, and its options are no labels either. */
function inTemplate({ text, parents }: Line): boolean {
  return /^["']?labels["']?\s*:/.test(parents[0] ?? text);
}

function inLabeler({ text, parents }: Line, { value }: Patterns): boolean {
  return parents.length === 0 && value.test(text.replace(/:\s.*/, ':'));
}

function inAutomation({ text, parents }: Line, { quoted, isPlainWord }: Patterns): boolean {
  // The name of a job or a step is a caption. In a script, that of `removeLabel({ name })` is not.
  const inScript = parents.some((line) => /\b(script|run):/.test(line));
  if (!inScript && /^[\s-]*(name|description):/.test(text)) return false;
  const mentionsLabels = (line: string = ''): boolean => /label|\bgh .* -l /i.test(line);
  if (mentionsLabels(text) || mentionsLabels(parents.at(-1))) return true;
  return quoted.test(text) && (!isPlainWord || parents.some((line) => /label|script:/i.test(line)));
}

/** Scripts and Markdown are no YAML, so the nesting is read from the indentation alone. */
function nestedLines(content: string): Line[] {
  const open: { text: string; depth: number }[] = [];
  return content.split(/\r?\n/).map((written) => {
    const text = written
      .slice(0, MAX_LINE_LENGTH)
      .replace(/(^|\s)(#|\/\/)(\s.*|$)|^\s*#.*/, '')
      .trimEnd();
    if (text === '') return { text, parents: [] };
    // A list may stand at the same indentation as its key.
    const depth = text.search(/\S/) + (/^\s*- /.test(text) ? 1 : 0);
    while ((open.at(-1)?.depth ?? -1) >= depth) open.pop();
    const parents = open.map((line) => line.text);
    open.push({ text, depth });
    return { text, parents };
  });
}
