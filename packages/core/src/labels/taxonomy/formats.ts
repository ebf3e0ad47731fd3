import { InputError } from '../../input/input-error.ts';
import { nearest } from '../../input/suggest.ts';
import { validate } from '../../input/validate.ts';
import { isMapping, type KeyPath, type YamlDocument } from '../../input/yaml.ts';
import { checkedColor } from './check-label.ts';
import type { LabelGroup } from './label.ts';
import { flatSchema, groupedSchema, labelEntries, wrappedSchema, type LabelEntry } from './schema.ts';

/** One label as it is written, in whichever format. */
export interface WrittenLabel extends LabelEntry {
  name: string;
  path: KeyPath;
  group?: LabelGroup;
}

interface Written {
  labels: WrittenLabel[];
  groups: LabelGroup[];
}

export function readFormat(document: YamlDocument): Written {
  const { value } = document;
  if (Array.isArray(value)) {
    refuseMisspeltKeys(value, [], document);
    return fromList(validate(flatSchema, document), []);
  }
  if (isMapping(value) && Array.isArray(value.labels)) {
    refuseMisspeltKeys(value.labels, ['labels'], document);
    return fromList(validate(wrappedSchema, document).labels, ['labels']);
  }
  refuseMapOfColors(document);
  return fromGroups(document);
}

/** `bug: d73a4a`, or `bug:` with a color below it, would be taken for a group with no labels. */
function refuseMapOfColors(document: YamlDocument): void {
  const entries = isMapping(document.value) ? Object.entries(document.value) : [];
  // A colour that starts with # and has no quotes is a comment, which leaves nothing.
  const isColor = (value: unknown): boolean =>
    value === null ||
    (isMapping(value)
      ? 'color' in value && !('labels' in value)
      : typeof value === 'string' && /^#?[\da-f]{6}$/i.test(value));
  const [name] = entries[0] ?? [];
  if (name === undefined || !entries.every(([, value]) => isColor(value))) return;
  const fix = `Write each label as an item of a list, like "- {name: ${name}, color: 2e5a88}".`;
  throw new InputError(
    `the file is a map from each label's name to its color, which is not read. ${fix}`,
    document.placeOf([name]),
  );
}

function fromList(entries: (LabelEntry & { name: string })[], above: KeyPath): Written {
  const labels = entries.map((entry, index) => ({ ...entry, path: [...above, index], group: undefined }));
  return { labels, groups: [] };
}

function fromGroups(document: YamlDocument): Written {
  const written: Written = { labels: [], groups: [] };
  for (const [name, settings] of Object.entries(validate(groupedSchema, document))) {
    const group: LabelGroup = {
      name,
      description: settings.description?.trim(),
      color: checkedColor(settings.color, `group "${name}"`, () => document.placeOf([name, 'color'])),
      exclusive: settings.exclusive,
    };
    const members = settings.labels ?? [];
    const labels: (LabelEntry & { name: string; step: string | number })[] = Array.isArray(members)
      ? members.map((label, index) => ({ name: label, step: index }))
      : Object.entries(members).map(([label, entry]) => ({
          ...(typeof entry === 'string' ? { description: entry } : entry),
          name: label,
          step: label,
        }));
    for (const { step, ...label } of labels) {
      written.labels.push({ delete: settings.delete, ...label, path: [name, 'labels', step], group });
    }
    written.groups.push(group);
  }
  return written;
}

/** A list may hold keys that we don't read, unless one stands in for a key that we do. */
function refuseMisspeltKeys(entries: unknown[], above: KeyPath, document: YamlDocument): void {
  const ours = ['name', ...Object.keys(labelEntries)];
  for (const [index, entry] of entries.entries()) {
    if (!isMapping(entry)) continue;
    const missing = ours.filter((key) => !(key in entry));
    for (const key of Object.keys(entry)) {
      const meant = nearest(key, missing, 2);
      if (meant === undefined) continue;
      const place = document.placeOf([...above, index, key]);
      throw new InputError(`"${key}" is not a key of a label. Did you mean "${meant}"?`, place);
    }
  }
}
