import { pathBelow } from '../input/root.ts';
import { mountedPath, mountedPaths, type Component } from '../hugo/mounts.ts';
import type { Site } from '../hugo/site.ts';
import { bundleOwners } from '../hugo/url-index.ts';
import { embedFinder } from './embeds.ts';
import { leadsTo, type Lead } from './impact.ts';
import { pageTexts } from './page-texts.ts';
import { configuredLeads, sampleLeads, specLeads } from './rules.ts';
import { shortcodesIn, Templates } from './templates.ts';

/** Static files that shape or run pages, as against those that pages show. */
const SITE_WIDE_FORMATS = /\.(css|s[ac]ss|less|[cm]?[jt]sx?|woff2?|[ot]tf|eot)$/i;
const BUILD_FILES =
  /^(go\.(mod|sum)|(hugo|config)\.(toml|ya?ml|json)|config\/.*|(postcss|tailwind)\.config\.\w+)$/;

/** The pages that files other than pages reach: templates, images, included text, styles, data and specs. */
export function indirectLeads(site: Site, files: readonly string[]): Lead[] {
  const templates = new Templates(site);
  const reach = new Map(files.map((file) => [file, templates.reachOf(file)]));
  const embedsIn = embedFinder(
    site,
    files.filter((file) => componentOf(site, file) !== 'layouts'),
  );
  const leads = files.flatMap((file) =>
    leadsTo(
      bundleOwners(site.content, file).map(({ page }) => page),
      'asset',
      file,
    ),
  );

  const withShortcodes = [...reach].filter(([, { shortcodes }]) => shortcodes.size > 0);
  for (const pageText of pageTexts(site)) {
    const used = withShortcodes.length > 0 ? shortcodesIn(pageText.text) : [];
    for (const [file, { shortcodes }] of withShortcodes) {
      if (used.some((name) => shortcodes.has(name)))
        leads.push(...leadsTo(pageText.pages, 'shortcode', file));
    }
    for (const file of embedsIn(pageText)) leads.push(...leadsTo(pageText.pages, 'asset', file));
  }

  const placed = new Set(leads.map(({ via }) => via));
  const ruleLeads = (file: string): Lead[] => {
    const isEverywhere =
      reach.get(file)?.layouts ||
      componentOf(site, file) === 'data' ||
      (!placed.has(file) && shapesPages(site, file));
    return (
      configuredLeads(site, file) ??
      specLeads(site, file) ??
      (isEverywhere ? sampleLeads(site, file, mountedPaths(site.hugo, ['layouts'], file)[0]) : [])
    );
  };
  return [...leads, ...files.flatMap(ruleLeads)];
}

function componentOf(site: Site, file: string): Component | undefined {
  return site.hugo.mounts.find((mount) => mountedPath(mount, file) !== undefined)?.component;
}

/** Whether a file that no page names can change how pages look all the same. */
function shapesPages(site: Site, file: string): boolean {
  const component = componentOf(site, file);
  if (component === 'content') return false;
  if (component === 'static') return SITE_WIDE_FORMATS.test(file);
  if (component !== undefined || site.hugo.themes.includes(file) || file === site.productsFile) return true;
  return [site.config.site, ...site.hugo.themes].some((folder) =>
    BUILD_FILES.test(pathBelow(folder, file) ?? ''),
  );
}
