import { posix } from 'node:path';
import { lineFinder } from '../../input/lines.ts';
import type { Page, SourceText } from '../../site/page.ts';
import type { Site } from '../../site/site.ts';
import { blanked, type Passage } from './place.ts';

/** The path that a shortcode such as `include` or `readfile` is given. */
const INCLUDED =
  /\{\{[<%] {0,3}[\w/-]{0,30}(?:include|read-?file|import)[\w-]{0,20} (?:\w{1,20}=)?"([^"\n]{1,200})"/gi;
const MOST_INCLUDES = 50;

/** Where the text of one page comes from. */
export interface PageSources {
  /** The file to name when nothing more can be told. */
  file: string;
  bodies: Passage[];
  /** Its own, then those of the sections above it that cascade. */
  frontMatters: Passage[];
}

/** Gives the sources of the page at a URL, reading each page once. Undefined for a page with no content file. */
export function sourceFinder(site: Site): (url: string) => PageSources | undefined {
  const known = new Map<Page, PageSources>();
  const sourcesOf = (page: Page): PageSources => {
    const sources = known.get(page) ?? read(site, page, sectionsAbove(site, page).flatMap(cascadeOf));
    known.set(page, sources);
    return sources;
  };
  const cascadeOf = (section: Page): Passage[] =>
    sourcesOf(section).frontMatters.filter(
      ({ file, text }) => file === section.file && /\bcascade\b/i.test(text),
    );
  return (url) => {
    const target = site.targetAt(url);
    return target?.kind === 'page' ? sourcesOf(target.page) : undefined;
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

function read(site: Site, page: Page, cascading: readonly Passage[]): PageSources {
  const texts = site.sourcesOf(page);
  const included = texts.flatMap((text) => includedBy(site, text));
  const own = texts.slice(0, 1).map(({ file, text, bodyStart }) => passageOf(file, text.slice(0, bodyStart)));
  return {
    file: page.file,
    bodies: [...texts, ...included].map(({ file, text, bodyStart }) =>
      passageOf(file, blanked(text.slice(0, bodyStart)) + text.slice(bodyStart)),
    ),
    frontMatters: [...own, ...cascading],
  };
}

/** Themes look for such a file beside the page, in the content folder or in the site's. */
function includedBy(site: Site, { file, text }: SourceText): SourceText[] {
  const paths = new Set(Array.from(text.matchAll(INCLUDED), ([, path = '']) => path));
  return [...paths].slice(0, MOST_INCLUDES).flatMap((path) => {
    for (let folder = posix.dirname(file); ; folder = posix.dirname(folder)) {
      const found = [path, `${path}.md`]
        .map((name) => posix.join(folder, name))
        .find((name) => site.root.isFile(name));
      if (found !== undefined) return { file: found, text: site.root.readText(found) ?? '', bodyStart: 0 };
      if (folder === '.') return [];
    }
  });
}

function passageOf(file: string, text: string): Passage {
  return { file, text: withoutComments(text), lineOf: lineFinder(text) };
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
