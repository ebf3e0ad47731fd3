import { append } from '../collections/maps.ts';
import { nameOf } from '../input/paths.ts';
import { mountedPath, mountedPaths, type Mount } from '../hugo/mounts.ts';
import type { Site } from '../hugo/site.ts';

/** How far a changed file reaches through the templates that use it. */
export interface Reach {
  shortcodes: Set<string>;
  /** Whether a page layout uses it, so that it can show anywhere. */
  layouts: boolean;
}

const SHORTCODE_CALL = /\{\{[<%]\s{0,20}([\w][\w/.-]*)/g;
const PARTIAL_CALL =
  /\b(?:partial(?:Cached)?|partials\.Include(?:Cached)?|template)\s{1,20}["`]([^"`\n]{1,200})["`]/g;
const ROLE = /^_?(shortcodes|partials)\/(.+)$/;

/** The shortcodes that a text calls. `{{</* x *\/>}}` only shows one. */
export function shortcodesIn(text: string): string[] {
  return [...new Set(Array.from(text.matchAll(SHORTCODE_CALL), ([, name = '']) => name.toLowerCase()))];
}

/** A site's templates, and which calls which. Paths are within the layouts folder. */
export class Templates {
  readonly #site: Site;
  readonly #mounts: Mount[];
  #texts: Map<string, string> | undefined;
  #callers: Map<string, string[]> | undefined;

  constructor(site: Site) {
    this.#site = site;
    this.#mounts = site.hugo.mounts.filter(({ component }) => component === 'layouts');
  }

  reachOf(file: string): Reach {
    const own = mountedPaths(this.#site.hugo, ['layouts'], file);
    const reached = new Set(own.length > 0 ? own : this.#naming(file));
    const reach: Reach = { shortcodes: new Set(), layouts: false };
    for (const template of reached) {
      const [, role, path = ''] = ROLE.exec(template) ?? [];
      if (role === 'shortcodes') reach.shortcodes.add(templateName(path));
      else if (role === 'partials')
        for (const caller of this.#callersOf(templateName(path))) reached.add(caller);
      else reach.layouts = true;
    }
    return reach;
  }

  /** The templates that name a static file or an asset, such as a logo. */
  #naming(file: string): string[] {
    const paths = mountedPaths(this.#site.hugo, ['static', 'assets'], file);
    if (paths.length === 0) return [];
    return [...this.#allTexts()]
      .filter(([, text]) => paths.some((path) => text.includes(path)))
      .map(([template]) => template);
  }

  #callersOf(partial: string): string[] {
    if (!this.#callers) {
      this.#callers = new Map();
      for (const [template, text] of this.#allTexts()) {
        for (const [, name = ''] of text.matchAll(PARTIAL_CALL)) {
          append(this.#callers, templateName(name.replace(/^\/?(_?partials\/)?/, '')), template);
        }
      }
    }
    return this.#callers.get(partial) ?? [];
  }

  #allTexts(): Map<string, string> {
    const { root, content } = this.#site;
    // The project's template wins over a theme's at the same path, so it is set last.
    return (this.#texts ??= new Map(
      this.#mounts
        .toReversed()
        .flatMap((mount) =>
          root
            .walk(mount.source)
            .map((file) => [mountedPath(mount, file) ?? '', content.textOf(file)] as const),
        ),
    ));
  }
}

/** Without its extension, language and output format: `note.fr.html` is `note`. A folder may hold a dot. */
function templateName(path: string): string {
  const name = nameOf(path);
  return (path.slice(0, -name.length) + name.replace(/\.[a-z][\w.-]*$/i, '')).toLowerCase();
}
