import { posix } from 'node:path';
import { lineFinder } from '../input/lines.ts';
import type { Page, SourceText } from '../hugo/page.ts';
import type { Site } from '../hugo/site.ts';
import { blanked, type Passage } from './place.ts';

/** The path that a shortcode such as `include` or `readfile` is given. */
const INCLUDED =
  /\{\{[<%] {0,3}[\w/-]{0,30}(?:include|read-?file|import)[\w-]{0,20} (?:\w{1,20}=)?"([^"\n]{1,200})"/gi;
const MAX_INCLUDES = 50;
/** In YAML, up to the next key at the margin. In TOML and JSON, all that follows. */
const CASCADE = /^cascade:[^]*?(?=^\w|(?![^]))|^ {0,8}(?:\[{1,2}|")?cascade\b[^]*/im;

/** Where the text of one page comes from. */
export interface PageSources {
  /** The page's own file, and the one that has its body. They are named when nothing more can be told. */
  file: string;
  bodyFile: string;
  bodies: Passage[];
  /** Its own, then those of the sections above it that cascade. */
  frontMatters: Passage[];
}

/** Undefined for a page with no content file. */
export type SourceFinder = (url: string) => PageSources | undefined;

/** Reads each file once, however many pages it is a source of. */
export function sourceFinder(site: Site): SourceFinder {
  const bodyOf = once(
    ({ file, text, bodyStart }: SourceText) => passageOf(file, text, bodyStart, text.length, false),
    ({ file }) => file,
  );
  const frontMatterOf = once(
    (page: Page) => frontMatterParts(site.sourcesOf(page)[0]),
    ({ file }) => file,
  );
  return once(
    (url: string) => {
      const page = pageAt(site, url);
      if (page === undefined) return undefined;
      const texts = site.sourcesOf(page);
      const { own, cascade } = frontMatterOf(page);
      return {
        file: page.file,
        bodyFile: texts.at(-1)?.file ?? page.file,
        bodies: [...texts, ...texts.flatMap((text) => includedBy(site, text))].map(bodyOf),
        frontMatters: [
          ...own,
          ...cascade,
          ...sectionsAbove(site, page).flatMap((above) => frontMatterOf(above).cascade),
        ],
      };
    },
    (url) => url,
  );
}

/** Looking in the usual places first spares reading every file of a large site. */
function pageAt(site: Site, url: string): Page | undefined {
  const stem = posix.join(site.config.site, 'content', url).replace(/\/$/, '');
  const files = [`${stem}.md`, `${stem}/_index.md`, `${stem}/index.md`].filter((file) =>
    site.root.isFile(file),
  );
  const page = files.map((file) => site.pageOf(file)).find((found) => found?.url === url);
  const target = page ? undefined : site.targetAt(url);
  return target?.kind === 'page' ? target.page : page;
}

function once<Input, Output>(
  make: (input: Input) => Output,
  keyOf: (input: Input) => string,
): (input: Input) => Output {
  const made = new Map<string, Output>();
  return (input) => {
    const key = keyOf(input);
    if (!made.has(key)) made.set(key, make(input));
    return made.get(key) as Output;
  };
}

function sectionsAbove(site: Site, page: Page): Page[] {
  const sections: Page[] = [];
  for (let folder = posix.dirname(page.file); folder !== '.'; folder = posix.dirname(folder)) {
    const section = site.pageOf(`${folder}/_index.${page.language}.md`) ?? site.pageOf(`${folder}/_index.md`);
    if (section?.language === page.language && section.file !== page.file) sections.push(section);
  }
  return sections;
}

function frontMatterParts(source: SourceText | undefined): { own: Passage[]; cascade: Passage[] } {
  if (source === undefined) return { own: [], cascade: [] };
  const { file, text, bodyStart } = source;
  const part = (start: number, end: number): Passage => passageOf(file, text, start, end, true);
  const cascade = CASCADE.exec(text.slice(0, bodyStart));
  if (cascade === null) return { own: [part(0, bodyStart)], cascade: [] };
  const end = cascade.index + cascade[0].length;
  return { own: [part(0, cascade.index), part(end, bodyStart)], cascade: [part(cascade.index, end)] };
}

/** Themes look for such a file beside the page, in the content folder or in the site's. */
function includedBy(site: Site, { file, text }: SourceText): SourceText[] {
  const paths = new Set(Array.from(text.matchAll(INCLUDED), ([, path = '']) => path));
  return [...paths].slice(0, MAX_INCLUDES).flatMap((path) => {
    for (let folder = posix.dirname(file); ; folder = posix.dirname(folder)) {
      const found = [path, `${path}.md`]
        .map((name) => posix.join(folder, name))
        .find((name) => site.root.isFile(name));
      if (found !== undefined) return { file: found, text: site.root.readText(found) ?? '', bodyStart: 0 };
      if (folder === '.') return [];
    }
  });
}

function passageOf(file: string, whole: string, start: number, end: number, isFrontMatter: boolean): Passage {
  const lineInFile = lineFinder(whole);
  const text = withoutComments(whole.slice(start, end));
  return { file, text, isFrontMatter, lineOf: (offset) => lineInFile(start + offset) };
}

function withoutComments(text: string): string {
  let kept = '';
  for (let start = text.indexOf('<!--'); start !== -1; start = text.indexOf('<!--', kept.length)) {
    const end = text.indexOf('-->', start);
    if (end === -1) break;
    kept += text.slice(kept.length, start) + blanked(text.slice(start, end + '-->'.length));
  }
  return kept + text.slice(kept.length);
}
