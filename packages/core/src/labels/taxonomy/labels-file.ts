import { refuseOtherEncodings } from '../../input/encoding.ts';
import { InputError, type Place } from '../../input/input-error.ts';
import type { Root } from '../../input/root.ts';
import { NUMBERS_AS_TEXT, parseYaml, type KeyPath, type YamlDocument } from '../../input/yaml.ts';
import { checkedColor, checkedDescription, checkedName } from './check-label.ts';
import { readFormat, type WrittenLabel } from './formats.ts';
import { labelKey, sameLabel, type Label, type OldName, type Taxonomy } from './label.ts';

/** What a labels file says, in any of its formats. Undefined when there is no such file. */
export function readLabelsFile(root: Root, file: string): Taxonomy | undefined {
  const text = root.readText(file);
  return text === undefined ? undefined : parseLabelsFile(text, file);
}

export function parseLabelsFile(text: string, file: string): Taxonomy {
  // A name that was decoded wrongly would become a new label, and its items would not be found.
  refuseOtherEncodings(text, file);
  const document = parseYaml(text, file, { schema: NUMBERS_AS_TEXT });
  const { labels: written, groups } = readFormat(document);
  if (written.length === 0) {
    throw new InputError('the file is empty, or has no labels. List at least one, with a name and a color.', {
      file,
    });
  }
  const entries = written.map((source) => ({ source, label: checkedLabel(source, document) }));
  refuseClashes(entries, document);

  const labels = entries.filter(({ source }) => !source.delete).map(({ label }) => label);
  // A name that is both retired and an old name has a successor, which its items must get first.
  const taken = new Set(labels.flatMap(namesOf).map(labelKey));
  const retired = new Map(
    entries
      .filter(({ source }) => source.delete)
      .flatMap(({ label }) => namesOf(label))
      .filter((name) => !taken.has(labelKey(name)))
      .map((name) => [labelKey(name), name]),
  );
  return { labels, groups, retired: [...retired.values()] };
}

function checkedLabel(source: WrittenLabel, document: YamlDocument): Label {
  const at =
    (...path: KeyPath) =>
    (): Place =>
      document.placeOf([...source.path, ...path]);
  const name = checkedName(source.name, at('name'));
  const owner = `label "${name}"`;

  const oldNames = new Map<string, OldName>();
  const aliases = (source.aliases ?? []).map((alias, index) => checkedName(alias, at('aliases', index)));
  if (source.from_name) aliases.push(checkedName(source.from_name, at('from_name')));
  for (const alias of aliases) if (!sameLabel(alias, name)) oldNames.set(labelKey(alias), { name: alias });
  for (const [alias, reason] of Object.entries(source.check ?? {})) {
    const oldName = oldNames.get(labelKey(alias));
    if (!oldName) {
      throw new InputError(`"${alias}" is no old name of ${owner}. Add it to aliases.`, at('check', alias)());
    }
    oldName.check = reason.trim();
  }

  return {
    name,
    color: checkedColor(source.color, owner, at('color')) ?? source.group?.color,
    description: checkedDescription(source.description, owner, at('description')),
    oldNames: [...oldNames.values()],
    group: source.group?.name,
  };
}

/** Each name has one meaning: a label, or the old name of one label. */
function refuseClashes(entries: { source: WrittenLabel; label: Label }[], document: YamlDocument): void {
  const defined = new Map<string, WrittenLabel>();
  const lineOf = (source: WrittenLabel): string => `line ${document.placeOf(source.path).line}`;
  for (const { source, label } of entries) {
    const first = defined.get(labelKey(label.name));
    if (first) {
      const problem = `label "${label.name}" is also on ${lineOf(first)}, and GitHub ignores case.`;
      throw new InputError(`${problem} Keep one of them.`, document.placeOf(source.path));
    }
    defined.set(labelKey(label.name), source);
  }

  const successors = new Map<string, WrittenLabel>();
  for (const { source, label } of entries.filter((entry) => !entry.source.delete)) {
    for (const { name } of label.oldNames) {
      const [namesake, rival] = [defined.get(labelKey(name)), successors.get(labelKey(name))];
      const clash = rival
        ? `an old name of "${rival.name}" on ${lineOf(rival)}`
        : namesake && !namesake.delete && `a label on ${lineOf(namesake)}`;
      if (clash) {
        const problem = `"${name}", an old name of "${label.name}", is also ${clash}. Keep one of them.`;
        throw new InputError(problem, document.placeOf([...source.path, 'aliases']));
      }
      successors.set(labelKey(name), source);
    }
  }
}

function namesOf(label: Label): string[] {
  return [label.name, ...label.oldNames.map(({ name }) => name)];
}
