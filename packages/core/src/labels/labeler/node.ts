import { InputError, type Place } from '../../input/input-error.ts';
import { suggestChoice } from '../../input/suggest.ts';
import { isMapping, type KeyPath, type YamlDocument } from '../../input/yaml.ts';
import { GLOB_MODES } from './rules.ts';

export const MATCH_KEYS = ['changed-files', 'head-branch', 'base-branch'] as const;
export const LIMIT_KEYS = ['changed-files-labels-limit', 'max-files-changed'] as const;

const HOMES: [readonly string[], string][] = [
  [LIMIT_KEYS, 'at the top of the file'],
  [['any', 'all'], 'directly under a label'],
  [MATCH_KEYS, 'under a label, or under its "any" or "all"'],
  [GLOB_MODES, 'under "changed-files"'],
];

/** Costs only its own label. */
export class EmptyRule extends InputError {}

/** A value in labeler.yml that knows its line. */
export class Node {
  readonly value: unknown;
  readonly #document: YamlDocument;
  readonly #path: KeyPath;

  constructor(document: YamlDocument, value: unknown = document.value, path: KeyPath = []) {
    this.value = value;
    this.#document = document;
    this.#path = path;
  }

  /** The key that it is written under. */
  get key(): string {
    return this.#path.findLast((step) => typeof step === 'string') ?? '';
  }

  place(): Place {
    return this.#document.placeOf(this.#path);
  }

  mistake(problem: string): InputError {
    return new InputError(problem, this.place());
  }

  /** One value counts as a list of one, and a list that an alias puts in a list is spread. */
  items(): Node[] {
    if (!Array.isArray(this.value)) return this.value === null ? [] : [this];
    return this.value.flatMap((item, index) => this.#child(item, index).items());
  }

  /** As `items`, where an empty list would silently match nothing. */
  someItems(): Node[] {
    const items = this.items().filter(({ value }) => !isMapping(value) || Object.keys(value).length > 0);
    if (items.length > 0) return items;
    throw new EmptyRule(`"${this.key}" is empty. Indent its entries below it, or remove it.`, this.place());
  }

  /** The values of a map. With `keys`, any other key is refused. */
  fields(keys?: readonly string[]): Node[] {
    if (!isMapping(this.value)) {
      throw this.mistake(`"${String(this.value)}" needs a key before it. Use one of: ${keys?.join(', ')}.`);
    }
    const fields = Object.entries(this.value).map(([key, value]) => this.#child(value, key));
    const stray = keys && fields.find(({ key }) => !keys.includes(key));
    if (stray) throw stray.misplaced(keys);
    return fields;
  }

  misplaced(expected: readonly string[]): InputError {
    const home = HOMES.find(([keys]) => keys.includes(this.key))?.[1];
    const fix = home ? `It belongs ${home}: check the indentation.` : suggestChoice(this.key, expected);
    return this.mistake(`"${this.key}" is not a key here. ${fix}`);
  }

  text(): string {
    if (typeof this.value === 'string') return this.value;
    const [field] = isMapping(this.value) ? this.fields() : [];
    if (field && HOMES.some(([keys]) => keys.includes(field.key))) throw field.misplaced([]);
    throw this.mistake(`each entry of "${this.key}" must be text. Put it in quotes.`);
  }

  #child(value: unknown, step: string | number): Node {
    return new Node(this.#document, value, [...this.#path, step]);
  }
}
