import type { Mount } from '../hugo/mounts.ts';
import type { Site } from '../hugo/site.ts';
import { graphOf } from '../references/graph.ts';

/** Hugo's own shortcodes that give a URL, a value or a picture. */
const BUILT_IN = new Set(['ref', 'relref', 'param', 'figure', 'highlight', 'qr', 'youtube', 'vimeo']);
/** Rendering its own inner text gives only the headings that the page shows anyway. */
const RENDERS_INNER =
  /\.Inner\w*[^{}]*\|\s*[$.\w]*(markdownify|RenderString)|(markdownify|RenderString)\s+\.Inner/g;
/** In a template: an id, a heading, or text from elsewhere. */
const MAY_MAKE_IDS =
  /(?<![\w$-])(id|name)\s*=|#[ {]|\b(partial\w*|template|readFile|markdownify|safeHTML\w*|Render\w*|\w*Content)\b/i;

/** One whose template is not in the checkout may make anything. */
export function shortcodeMayMakeIds(site: Site, name: string): boolean {
  const templates = graphOf(site).templates.named('shortcode', name);
  if (templates.length === 0) return !BUILT_IN.has(name);
  return templates.some(({ file }) =>
    MAY_MAKE_IDS.test((site.root.readText(file) ?? '').replace(RENDERS_INNER, '')),
  );
}

/** The ids that layouts spell out, such as a footer's. Which pages get which is not worked out. */
export function idsInLayouts(site: Site): Set<string> {
  const ids = layoutMounts(site)
    .flatMap(({ source }) => site.root.walk(source))
    .filter((file) => file.endsWith('.html') && !/\/_?shortcodes\//.test(file))
    .flatMap((file) => site.root.readText(file)?.match(/(?<=\sid=["'])[^"'{}\s]+(?=["'])/g) ?? []);
  return new Set(ids);
}

function layoutMounts(site: Site): Mount[] {
  return site.hugo.mounts.filter(({ component }) => component === 'layouts');
}
