import { append, memoize } from '../collections/maps.ts';
import { mountedPaths } from '../hugo/mounts.ts';
import type { Site } from '../hugo/site.ts';
import { folderOf, inFolder, nameOf } from '../input/paths.ts';
import type { FileFinder } from './file-finder.ts';
import { templateCalls, type Literal, type TemplateCalls } from './template-calls.ts';

export interface Template {
  file: string;
  role: 'shortcode' | 'partial' | 'hook' | 'layout';
  /** As it is called, in lower case: `note`, `docs/toc`, `render-link`, `single`. */
  name: string;
  /** The section or type that it is kept for, or '' for all pages. */
  scope: string;
  /** The rest of its file's name: a language, an output format and the extension. */
  suffixes: string[];
}

const ROLE_FOLDER = /^(?:(.*?)\/(?=_))?_?(shortcode|partial|markup)s?\/(.+)$/;

/** A site's templates, in the layouts of Hugo before 0.146 and since. */
export class Templates {
  readonly #site: Site;
  readonly #files: FileFinder;

  constructor(site: Site, files: FileFinder) {
    this.#site = site;
    this.#files = files;
  }

  get files(): readonly string[] {
    return this.#files.all('layouts');
  }

  /** Undefined for a file outside the layouts folders. It need not exist. */
  readonly at: (file: string) => Template | undefined = memoize((file: string) => {
    const path = mountedPaths(this.#site.hugo, ['layouts'], file)[0]?.toLowerCase();
    if (!path) return undefined;
    const [, above = '', folder, below = path] = ROLE_FOLDER.exec(path) ?? [];
    // A version in a name is no suffix: `since-1.2.html`.
    const [stem = '', ...suffixes] = nameOf(below).split(/\.(?=\D)/);
    const role =
      folder === 'markup' ? 'hook' : folder === 'shortcode' || folder === 'partial' ? folder : 'layout';
    const scope = (role === 'layout' ? folderOf(path) : above).replace(/^_default\/?/, '');
    return { file, role, name: role === 'layout' ? stem : inFolder(folderOf(below), stem), scope, suffixes };
  });

  readonly callsIn: (file: string) => TemplateCalls = memoize((file: string) =>
    templateCalls(this.#site.content.textOf(file)),
  );

  /** The templates that a name calls. `%s` in it stands for any text. */
  named(role: Template['role'], name: string, files: FileFinder = this.#files): Template[] {
    const byName = this.#inEffect(files)(role);
    const wanted = name.toLowerCase().replace(/^\/?(?:_?partials\/)?|\.[a-z]+$/g, '');
    const [start = '', ...rest] = wanted.split(/%[a-z]/);
    if (rest.length === 0) return byName.get(wanted) ?? byName.get(name.toLowerCase()) ?? [];
    const fits = (other: string): boolean => other.startsWith(start) && other.endsWith(rest.at(-1) ?? '');
    // A name that is all worked out could be any template, which tells nothing.
    return start + rest.join('') === ''
      ? []
      : [...byName].flatMap(([other, all]) => (fits(other) ? all : []));
  }

  /** What some templates do, with all the partials that they call. */
  callsFrom(templates: readonly Template[]): TemplateCalls[] {
    const reached = new Set(templates.map(({ file }) => file));
    for (const file of reached)
      for (const { value } of this.callsIn(file).partials)
        for (const partial of this.named('partial', value)) reached.add(partial.file);
    return [...reached].map(this.callsIn);
  }

  /** By front matter key, the templates that read it and may find a file by it. */
  byParam(): Map<string, TemplateCalls[]> {
    const readers = new Map<string, TemplateCalls[]>();
    for (const calls of this.files.map(this.callsIn))
      for (const param of new Set(calls.params)) append(readers, param, calls);
    return readers;
  }

  /** Whether a template that reads files names a folder at the top of the site. */
  readsFrom(folder: string): boolean {
    const names = ({ value }: Literal): boolean => value.replace(/^\.?\//, '').split('/')[0] === folder;
    return this.files
      .map(this.callsIn)
      .some(({ readsFiles, literals }) => readsFiles && literals.some(names));
  }

  /** The project's template hides a theme's of the same name. */
  readonly #inEffect = memoize((files: FileFinder) =>
    memoize((role: Template['role']) => {
      const byName = new Map<string, Template[]>();
      for (const template of files.all('layouts').map(this.at)) {
        if (template?.role !== role) continue;
        const hides = ({ scope, suffixes }: Template): boolean =>
          scope === template.scope && suffixes.join() === template.suffixes.join();
        if (!byName.get(template.name)?.some(hides)) append(byName, template.name, template);
      }
      return byName;
    }),
  );
}
