import { append, lazy, memoize, memoizeWeakly } from '../collections/maps.ts';
import { isPageFormat } from '../hugo/content-tree.ts';
import type { Page } from '../hugo/page.ts';
import type { Site } from '../hugo/site.ts';
import { lineFinder } from '../input/lines.ts';
import { filesOf, filesWithAlso, type FileFinder } from './file-finder.ts';
import { scopesOf } from './layouts.ts';
import { SCANNERS } from './scanners/all-scanners.ts';
import { Templates } from './templates.ts';
import type { Reference, ReferenceScanner, Use } from './use.ts';

/** A file that a walk of the graph came to. */
export interface Reached {
  file: string;
  /** The shortest chain of uses between the two files, from the user's end. Empty for the file that the walk began at. */
  route: Use[];
}

/** Which uses to follow. The others are not even looked for. */
export type UseFilter = (use: Pick<Reference, 'kind' | 'isSiteWide'>) => boolean;

const EVERY_USE: UseFilter = () => true;

export const graphOf: (site: Site) => Graph = memoizeWeakly((site: Site) => new Graph(site));

/** Which file of a site uses which. It reads what a question needs, and no answer depends on an earlier question. */
export class Graph {
  readonly templates: Templates;
  readonly files: FileFinder;
  readonly #site: Site;
  readonly #scanners: ReferenceScanner[];

  constructor(site: Site) {
    this.#site = site;
    this.files = filesOf(site);
    this.templates = new Templates(site, this.files);
    this.#scanners = SCANNERS.map((create) => create(site, this.templates, this.files)).map((scanner) => ({
      ...scanner,
      referencesIn: memoize(scanner.referencesIn),
    }));
  }

  /** What a file uses directly. */
  usesIn(file: string, follows: UseFilter = EVERY_USE): Use[] {
    return this.#scannersFor(follows)
      .flatMap((scanner) => scanner.referencesIn(file).filter(follows))
      .flatMap((reference) => this.#resolved(reference).map((used) => this.#use(file, reference, used)))
      .filter(({ used }) => used !== file);
  }

  /** The direct uses of a file, which need not exist any more. */
  usersOf(file: string, follows: UseFilter = EVERY_USE): Use[] {
    const withIt = this.files.has(file) ? undefined : filesWithAlso(this.#site, this.files, file);
    const names = (reference: Reference): boolean =>
      (withIt ? reference.resolve(withIt) : this.#resolved(reference)).includes(file);
    return this.#scannersFor(follows)
      .flatMap((scanner) => this.#referencesTo(file, scanner))
      .filter(({ user, reference }) => user !== file && follows(reference) && names(reference))
      .map(({ user, reference }) => this.#use(user, reference, file));
  }

  /** The files that make up a page, its own first and then the nearest. */
  partsOf(page: Page, follows: UseFilter = EVERY_USE): Reached[] {
    const next = ({ file, route }: Reached): Reached[] =>
      this.usesIn(file, follows)
        .filter((use) => (route.length === 0 || !use.isOwnPageOnly) && this.#serves(use, page))
        .map((use) => ({ file: use.used, route: [...route, use] }));
    return walk(page.file, next, (route) => route.at(-1)?.kind === 'listing');
  }

  /** The file itself, and every file that uses it, however indirectly. Listings are left out unless `follows` says. */
  dependentsOf(file: string, follows: UseFilter = ({ kind }) => kind !== 'listing'): Reached[] {
    // A list shows a page's title, and nothing of what that page uses.
    const followsFurther: UseFilter = (use) => use.kind !== 'listing' && follows(use);
    const next = ({ file: used, route }: Reached): Reached[] =>
      this.usersOf(used, route.length === 0 ? follows : followsFurther).map((use) => ({
        file: use.user,
        route: [use, ...route],
      }));
    return walk(file, next, (route) => route[0]?.isOwnPageOnly === true);
  }

  /** The published pages that show a file, its own among them. */
  pagesUsing(file: string, follows?: UseFilter): { page: Page; route: Use[] }[] {
    return this.pagesAmong(this.dependentsOf(file, follows));
  }

  /** The published pages of some dependents of a file, as far as each route serves them. */
  pagesAmong(dependents: readonly Reached[]): { page: Page; route: Use[] }[] {
    return dependents.flatMap(({ file: user, route }) =>
      this.#site.content
        .pagesOf(user)
        .filter((page) => route.every((use) => this.#serves(use, page)))
        .map((page) => ({ page, route })),
    );
  }

  /** Every file whose text a page may show: content, and the Markdown that a template can take from other folders. */
  texts(): string[] {
    const others = [...this.files.all('assets'), ...this.files.all('unmounted')].filter((file) =>
      /\.(?:md|markdown)$/i.test(file),
    );
    return [...new Set([...this.files.all('content').filter(isPageFormat), ...others])];
  }

  #scannersFor(follows: UseFilter): ReferenceScanner[] {
    return this.#scanners.filter(({ kinds }) => kinds.some((kind) => follows({ kind })));
  }

  readonly #resolved = memoize((reference: Reference) => reference.resolve(this.files));

  /** A text can be kept for one language's pages, and a shortcode or a render hook for one section's. */
  #serves({ kind, used, among }: Use, page: Page): boolean {
    if (kind === 'include' && among.length > 1) {
      const { tree } = this.#site.content;
      const speaks = (file: string): boolean =>
        tree.placesOf(file).some((place) => place.language.code === page.language && !tree.whyIgnored(place));
      return tree.placesOf(used).length === 0 || speaks(used) || !among.some(speaks);
    }
    const scope = kind === 'hook' || kind === 'shortcode' ? this.templates.at(used)?.scope : undefined;
    return (
      !scope ||
      this.#site.content.outcomesOf(page.file).some(({ node }) => node && scopesOf(node).includes(scope))
    );
  }

  #use(user: string, reference: Reference, used: string): Use {
    const { kind, offset, writtenIn = user, isOwnPageOnly } = reference;
    const linesOf = this.#linesOf;
    return {
      user,
      used,
      kind,
      isOwnPageOnly,
      among: this.#resolved(reference),
      // Few questions ask for it, and counting the lines of every user would double the time of the rest.
      get place() {
        return offset === undefined ? undefined : { file: writtenIn, line: linesOf(writtenIn)(offset) };
      },
    };
  }

  readonly #linesOf = memoize((file: string) => lineFinder(this.#site.content.textOf(file)));

  /** Those that may name a file, among which the few that do are found by resolving them. */
  #referencesTo(file: string, scanner: ReferenceScanner): { user: string; reference: Reference }[] {
    const keys = scanner.keysOf(file);
    if (keys.length === 0) return [];
    const byKey = this.#index(scanner)(scanner.narrow?.(file, this.#users()) ?? this.#users());
    return keys.flatMap((key) => byKey.get(key) ?? []);
  }

  readonly #index = memoize((scanner: ReferenceScanner) =>
    memoize((users: readonly string[]) => {
      const byKey = new Map<string, { user: string; reference: Reference }[]>();
      for (const user of users)
        for (const reference of scanner.referencesIn(user)) append(byKey, reference.key, { user, reference });
      return byKey;
    }),
  );

  readonly #users = lazy(() => [...this.texts(), ...this.templates.files]);
}

/** Breadth first, so that each file is reached once and by a shortest route, whatever cycles there are. */
function walk(
  start: string,
  next: (from: Reached) => Reached[],
  isEnd: (route: Use[]) => boolean,
): Reached[] {
  const reached = new Map<string, Reached>([[start, { file: start, route: [] }]]);
  const ended = new Map<string, Reached>();
  for (const from of reached.values()) {
    for (const step of next(from)) {
      // A route that ends at a page must not stand in the way of one that leads on through that page's text.
      const kept = isEnd(step.route) ? ended : reached;
      if (!kept.has(step.file)) kept.set(step.file, step);
    }
  }
  for (const [file, end] of ended)
    if (end.route.length <= (reached.get(file)?.route.length ?? Infinity)) reached.set(file, end);
  return [...reached.values()];
}
