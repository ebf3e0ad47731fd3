/** The account behind a workflow's token. */
export const WORKFLOW_BOT = 'github-actions[bot]';

export interface Label {
  id: number;
  name: string;
  color: string;
  description: string | null;
  archived: boolean;
}

export interface ItemEvent {
  id: number;
  event: 'labeled' | 'unlabeled' | 'review_requested' | 'committed';
  actor: string;
  /** The label as it was then: renaming one does not rewrite history. */
  label?: { name: string; color: string };
  reviewer?: string;
  /** Of a commit. */
  sha?: string;
}

export interface PullFile {
  filename: string;
  status: string;
  previous_filename?: string;
  patch?: string;
}

export interface PullDetails {
  head: { sha: string; ref: string };
  base: { sha: string; ref: string };
  draft: boolean;
  fork: boolean;
  files: PullFile[];
  reviewers: string[];
}

/** Issues, pull requests and discussions share one run of numbers, and all carry labels. */
export interface Item {
  number: number;
  kind: 'issue' | 'pull' | 'discussion';
  state: 'open' | 'closed';
  title: string;
  body: string | null;
  labels: Label[];
  assignees?: string[];
  events: ItemEvent[];
  pull?: PullDetails;
}

export type ItemSeed = Partial<Pick<Item, 'number' | 'kind' | 'state' | 'title' | 'body' | 'assignees'>> & {
  /** Put there by a person. */
  labels?: string[];
};

export type PullSeed = Omit<ItemSeed, 'kind'> &
  Partial<Omit<PullDetails, 'files'>> & {
    /** A name alone is a modified file. */
    files?: (string | PullFile)[];
  };

/** One repository. Tests seed and inspect it directly; routes change it as GitHub would. */
export class RepositoryState {
  readonly owner: string;
  readonly repo: string;
  labels: Label[] = [];
  readonly items: Map<number, Item> = new Map();
  #lastId = 1000;
  #lastNumber = 0;

  constructor(fullName: string) {
    [this.owner = '', this.repo = ''] = fullName.split('/');
  }

  get fullName(): string {
    return `${this.owner}/${this.repo}`;
  }

  nextId(): number {
    return ++this.#lastId;
  }

  findLabel(name: string): Label | undefined {
    return this.labels.find((label) => label.name.toLowerCase() === name.toLowerCase());
  }

  addLabel(seed: Partial<Label> & { name: string }): Label {
    const label = { id: this.nextId(), color: 'ededed', description: null, archived: false, ...seed };
    this.labels.push(label);
    return label;
  }

  deleteLabel(label: Label): void {
    this.labels = this.labels.filter((other) => other !== label);
    for (const item of this.items.values()) item.labels = item.labels.filter((other) => other !== label);
  }

  /** An issue, unless the seed says otherwise. */
  addItem({ labels = [], number = this.#lastNumber + 1, ...seed }: ItemSeed = {}): Item {
    const defaults = { kind: 'issue', state: 'open', title: `Item ${number}`, body: null } as const;
    const item: Item = { ...defaults, ...seed, number, labels: [], events: [] };
    this.items.set(number, item);
    this.#lastNumber = Math.max(this.#lastNumber, number);
    for (const name of labels) this.label(number, name);
    return item;
  }

  addPull(seed: PullSeed = {}): Item & { pull: PullDetails } {
    const {
      head = { sha: 'a'.repeat(40), ref: 'topic' },
      base = { sha: 'b'.repeat(40), ref: 'main' },
      draft = false,
      fork = false,
      reviewers = [],
      files: given = [],
      ...item
    } = seed;
    const files = given.map((file) =>
      typeof file === 'string' ? { filename: file, status: 'modified' } : file,
    );
    const pull = { head, base, draft, fork, files, reviewers };
    return Object.assign(this.addItem({ ...item, kind: 'pull' }), { pull });
  }

  item(number: number): Item {
    const item = this.items.get(number);
    if (!item) throw new Error(`The loopback GitHub has no item #${number}.`);
    return item;
  }

  /** Moves a pull request's head to a new commit. */
  push(number: number, sha: string): void {
    const { pull, events } = this.item(number);
    if (!pull) throw new Error(`#${number} is not a pull request.`);
    pull.head = { ...pull.head, sha };
    events.push({ id: this.nextId(), event: 'committed', actor: 'writer', sha });
  }

  labelsOf(number: number): string[] {
    return this.item(number).labels.map(({ name }) => name);
  }

  /** Puts a label on an item, creating the label if need be. */
  label(number: number, name: string, actor: string = 'writer'): void {
    const item = this.item(number);
    const label = this.findLabel(name) ?? this.addLabel({ name });
    if (item.labels.includes(label)) return;
    item.labels.push(label);
    this.#record(item, 'labeled', label, actor);
  }

  /** False when the item did not have the label. */
  unlabel(number: number, name: string, actor: string = 'writer'): boolean {
    const item = this.item(number);
    const label = this.findLabel(name);
    if (!label || !item.labels.includes(label)) return false;
    item.labels = item.labels.filter((other) => other !== label);
    this.#record(item, 'unlabeled', label, actor);
    return true;
  }

  #record(item: Item, event: ItemEvent['event'], { name, color }: Label, actor: string): void {
    item.events.push({ id: this.nextId(), event, actor, label: { name, color } });
  }
}

/** State that one route file keeps for itself: `const checkRuns = ownState<CheckRun[]>(() => [])`. */
export function ownState<Value>(initial: () => Value): (state: RepositoryState) => Value {
  const values = new WeakMap<RepositoryState, Value>();
  return (state) => {
    if (!values.has(state)) values.set(state, initial());
    return values.get(state) as Value;
  };
}
