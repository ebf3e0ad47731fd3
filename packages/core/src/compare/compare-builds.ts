import { nameOf } from '../input/paths.ts';
import type { Root } from '../input/root.ts';
import { isPageFile, urlOfFile } from '../text/urls.ts';
import { BuildFiles } from './build-files.ts';
import { contentBytes, differencesAround, inlineDifferences } from './byte-differences.ts';
import type { FrameDifference } from './frame-differences.ts';
import { findMoves, lonePage, type LonePage } from './moved-pages.ts';
import type { Compared, PageComparer } from './page-comparer.ts';
import { withoutFingerprint } from './page-version.ts';
import type { TouchedTargets } from './referring-pages.ts';

export interface Folders {
  base: Root;
  head: Root;
}

/** An alias page is a few hundred bytes. Any file this small is read, to learn whether it is one. */
const MAX_ALIAS_BYTES = 2048;
/** Each is looked for in every page. With more, every page is read. */
const MAX_REPLACED_ASSETS = 8;
const BOILERPLATE_SAMPLES = 8;
const ASSET = /\.(?:css|m?js)$/i;
const MEDIA = /\.(?:a?png|jpe?g|gif|svg|webp|avif|bmp|ico|mp[34]|webm|mov|og[gv]|wav|vtt|pdf)$/i;

/** Compares every page of two builds, and reads only those that their bytes do not prove to be the same. */
export class BuildComparison {
  readonly #comparer: PageComparer;
  readonly #base: BuildFiles;
  readonly #head: BuildFiles;
  readonly #touched: TouchedTargets;
  /** Where the new build's alias pages lead. */
  readonly #aliases = new Map<string, string>();
  readonly #added: LonePage[] = [];
  readonly #removed: LonePage[] = [];
  /** The files of the pages that both builds have, and that a reader would find the same. */
  readonly #unchanged: string[] = [];
  /** What a difference in the bytes around the content turned out to be, on the first page that had it. */
  readonly #known = new Map<string, FrameDifference[]>([['', []]]);
  /** The names of the stylesheets and scripts that were replaced under the same name. */
  #replacedAssets: string[] = [];
  #compared = 0;

  constructor(comparer: PageComparer, folders: Folders, touched: TouchedTargets) {
    this.#touched = touched;
    this.#comparer = comparer;
    this.#base = new BuildFiles(folders.base);
    this.#head = new BuildFiles(folders.head);
  }

  async run(onProgress?: (done: number, total: number) => void): Promise<Compared> {
    const [before, after] = [this.#base.names, this.#head.names];
    const isInBoth = (file: string): boolean => before.has(file) && after.has(file);
    const files = [...new Set([...after, ...before])].sort();
    const others = files.filter((file) => !isPageFile(file) && (!isInBoth(file) || this.#isReplaced(file)));
    // A stylesheet with a fingerprint has a new name after each edit, and no page's content links to it.
    const isBundle = (file: string): boolean => ASSET.test(file) && withoutFingerprint(file) !== file;
    for (const file of others) if (!isBundle(file)) this.#touched.add(`/${file}`);
    this.#replacedAssets = others.filter((file) => isInBoth(file) && ASSET.test(file)).map(nameOf);

    const pages = files.filter(isPageFile);
    for (const [done, file] of pages.entries()) {
      await this.#comparePage(file);
      onProgress?.(done + 1, pages.length);
    }
    await this.#placeLonePages();
    await this.#findReferrers();
    const same = new Set(this.#unchanged.map(urlOfFile).filter((url) => !this.#touched.includes(url)));
    return { ...this.#comparer.finish(this.#compared), same };
  }

  #isReplaced(file: string): boolean {
    if (!ASSET.test(file) && !MEDIA.test(file)) return false;
    const [old, now] = [this.#base.bytesOf(file), this.#head.bytesOf(file)];
    return old && now ? !old.equals(now) : old !== now;
  }

  async #comparePage(file: string): Promise<void> {
    const comparer = this.#comparer;
    const url = urlOfFile(file);
    const difference = this.#differenceIn(file);
    const known = difference === undefined ? undefined : this.#known.get(difference);
    if (known) {
      comparer.siteChanges.add(url, known);
      this.#unchanged.push(file);
      this.#compared++;
      return;
    }

    const [before, after] = await comparer.read(url);
    if (after.aliasOf !== undefined) this.#aliases.set(url, after.aliasOf);
    if (before.state !== after.state || before.aliasOf !== after.aliasOf) this.#touched.add(url);
    if (before.state === 'unreadable' || after.state === 'unreadable') return comparer.addUnreadable(url);
    if (before.served || after.served) this.#compared++;
    if (before.served && after.served) {
      const { hasEdits, around, anchors } = await comparer.add(url, before.served, after.served);
      const inline = difference && comparer.hasOneBase ? inlineDifferences(difference) : [];
      comparer.siteChanges.add(url, inline);
      this.#touched.add(url, anchors);
      if (hasEdits) return;
      this.#unchanged.push(file);
      if (
        difference !== undefined &&
        anchors.length === 0 &&
        before.served.page.title === after.served.page.title
      )
        this.#known.set(difference, [...around, ...inline]);
    } else if (after.served) this.#added.push(lonePage(after.served));
    else if (before.served) this.#removed.push(lonePage(before.served));
  }

  /** '' when there is none, and undefined when only reading the page can tell. */
  #differenceIn(file: string): string | undefined {
    const [old, now] = [this.#base.bytesOf(file), this.#head.bytesOf(file)];
    if (!old || !now || now.length <= MAX_ALIAS_BYTES || this.#replacedAssets.length > MAX_REPLACED_ASSETS)
      return undefined;
    const inBytes = old.equals(now) ? '' : differencesAround(old, now, this.#comparer.hasSelector);
    if (inBytes === undefined) return undefined;
    return [inBytes, ...this.#replacedAssets.filter((name) => now.includes(name))].join('\0');
  }

  /** Tells the pages that moved from those that were added or removed. */
  async #placeLonePages(): Promise<void> {
    const comparer = this.#comparer;
    const mayHaveMoved = this.#added.length > 0 && this.#removed.length > 0;
    const boilerplate = mayHaveMoved ? await this.#boilerplate() : new Set<string>();
    const moves = findMoves(this.#removed, this.#added, this.#aliases, boilerplate);
    for (const { url } of this.#added) {
      const from = moves.get(url);
      const [before, after] = from === undefined ? [] : await comparer.read(url, from);
      if (before?.served && after?.served) await comparer.add(url, before.served, after.served, true);
      comparer.addPage(from === undefined ? { url, status: 'added' } : { url, status: 'moved', from });
    }
    const moved = new Set(moves.values());
    for (const { url } of this.#removed) if (!moved.has(url)) comparer.addPage({ url, status: 'removed' });
    this.#compared -= moved.size;
  }

  /** The blocks that most of a few pages, from all over the site, have. */
  async #boilerplate(): Promise<Set<string>> {
    const step = Math.ceil(this.#unchanged.length / BOILERPLATE_SAMPLES);
    const samples = this.#unchanged.filter((_, at) => at % step === 0).map(urlOfFile);
    const counts = new Map<string, number>();
    for (const url of samples) {
      const { served } = await this.#comparer.head.read(url);
      for (const text of served ? lonePage(served).blocks : []) counts.set(text, (counts.get(text) ?? 0) + 1);
    }
    return new Set(
      [...counts].filter(([, pages]) => pages > Math.max(1, samples.length / 2)).map(([text]) => text),
    );
  }

  /** An unchanged page may link to what is gone, or show a picture that was replaced. */
  async #findReferrers(): Promise<void> {
    const comparer = this.#comparer;
    if (this.#touched.isEmpty) return;
    this.#touched.addAliases(this.#aliases);
    const sections = new Set<string>();
    for (const file of this.#unchanged) {
      const url = urlOfFile(file);
      const html = this.#head.bytesOf(file) ?? Buffer.alloc(0);
      // The pages of a section have the same menus, so one page of each is searched whole.
      const section = url.split('/').slice(0, -2).slice(0, 3).join('/');
      const isSearchedWhole = comparer.hasSelector || sections.size < sections.add(section).size;
      if (this.#touched.areSurelyAbsentFrom(html)) continue;
      const locate = comparer.head.locator(url, baseHrefOf(html));
      const { start, end } = (isSearchedWhole ? undefined : contentBytes(html)) ?? {};
      if (!this.#touched.areMentionedIn(html.subarray(start, end), locate)) continue;
      comparer.addAffected(url);
      const [before, after] = await comparer.read(url);
      if (before.served && after.served) await comparer.add(url, before.served, after.served);
    }
  }
}

function baseHrefOf(html: Buffer): string | undefined {
  const at = html.subarray(0, Math.max(0, html.indexOf('<body'))).indexOf('<base ');
  return at === -1
    ? undefined
    : /^[^>]*href=["']?([^"'\s>]*)/.exec(html.toString('utf8', at, at + MAX_ALIAS_BYTES))?.[1];
}
