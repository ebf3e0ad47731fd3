import { lazy, memoize } from '../collections/maps.ts';
import { isPageFormat } from '../hugo/content-tree.ts';
import type { Page } from '../hugo/page.ts';
import type { Site } from '../hugo/site.ts';
import { lineFinder } from '../input/lines.ts';
import { graphOf, type UseFilter } from '../references/graph.ts';
import { blanked, withoutComments } from '../references/markdown/code.ts';
import { filesBelowSection, nodesOf, sectionsAbove } from '../references/sections.ts';
import { showsText } from '../references/use.ts';
import type { Passage } from './place.ts';

/** In YAML, up to the next key at the margin. In TOML and JSON, all that follows. */
const CASCADE = /^cascade:[^]*?(?=^\w|(?![^]))|^ {0,8}(?:\[{1,2}|")?cascade\b[^]*/im;
const TEMPLATE_COMMENT = /\{\{-?\s*\/\*[^]*?(?:\*\/\s*-?\}\}|$)/g;

const isRendered: UseFilter = ({ kind }) => kind !== 'asset' && kind !== 'listing';

/** The passages of a site's files, each read once however many pages show it. */
export class Passages {
  readonly #site: Site;

  constructor(site: Site) {
    this.#site = site;
  }

  /** What writers wrote for a page: its body, its source and includes, and then its front matter. */
  readonly written: (page: Page) => Passage[] = memoize((page: Page) => [
    ...graphOf(this.#site)
      .partsOf(page, showsText)
      .map(({ file }) => this.#partsOfFile(file).body),
    ...this.frontMatters(page),
  ]);

  /** Its own, then those of the sections above it that cascade. */
  readonly frontMatters: (page: Page) => Passage[] = memoize((page: Page) => {
    const above = nodesOf(this.#site, page.file)
      .filter(({ language }) => language.code === page.language)
      .flatMap(sectionsAbove)
      .flatMap(({ content }) => content?.file ?? []);
    return [
      ...this.#partsOfFile(page.file).own,
      ...[page.file, ...above].flatMap((file) => this.#partsOfFile(file).cascade),
    ];
  });

  /** The shortcodes, render hooks, layouts and partials that make a page, and the files that they read. */
  readonly templates: (page: Page) => Passage[] = memoize((page: Page) =>
    graphOf(this.#site)
      .partsOf(page, isRendered)
      .filter(({ route }) => !route.every(showsText))
      .map(({ file }) => this.#partsOfFile(file).body),
  );

  /** What was written for the pages below a section, which its own page can show too. */
  readonly below: (section: Page) => Passage[] = memoize((section: Page) => {
    const pages = filesBelowSection(this.#site, section.file).flatMap((file) =>
      this.#site.content.pagesOf(file),
    );
    return [...new Set(pages.filter(({ language }) => language === section.language).flatMap(this.written))];
  });

  /** What any page can show: Hugo's configuration, data, translations and all templates. */
  readonly siteWide: () => Passage[] = lazy(() => {
    const { files } = graphOf(this.#site);
    const all = [
      ...this.#site.hugo.files,
      ...files.all('data'),
      ...files.all('i18n'),
      ...files.all('layouts'),
    ];
    return all.map((file) => this.#partsOfFile(file).body);
  });

  /** A file that is published as it is. */
  ofFile(file: string): Passage {
    return this.#partsOfFile(file).body;
  }

  readonly #partsOfFile = memoize((file: string): { body: Passage; own: Passage[]; cascade: Passage[] } => {
    const { content } = this.#site;
    const isTemplate = graphOf(this.#site).templates.at(file) !== undefined;
    const isText = isPageFormat(file) && !isTemplate;
    const whole = isTemplate ? content.textOf(file).replace(TEMPLATE_COMMENT, blanked) : content.textOf(file);
    const lineInFile = lineFinder(whole);
    const part = (start: number, end: number, holdsValues: boolean = true): Passage => ({
      file,
      text: withoutComments(whole.slice(start, end)),
      holdsValues,
      start,
      lineOf: (offset) => lineInFile(start + offset),
    });

    const head = isText ? content.frontMatterOf(file).text : '';
    const body = part(head.length, whole.length, !isText);
    const cascade = CASCADE.exec(head);
    if (cascade === null) return { body, own: [part(0, head.length)], cascade: [] };
    const end = cascade.index + cascade[0].length;
    return {
      body,
      own: [part(0, cascade.index), part(end, head.length)],
      cascade: [part(cascade.index, end)],
    };
  });
}
