import type { Change } from '../change/change.ts';
import type { Finding } from '../rules/engine/finding.ts';
import { RuleRunner } from '../rules/engine/runner.ts';
import { InputError } from '../input/input-error.ts';
import { inFolder } from '../input/paths.ts';
import type { Root } from '../input/root.ts';
import { siteNotes } from '../hugo/site-notes.ts';
import type { Site } from '../hugo/site.ts';
import { findSpecs } from './find-specs.ts';
import type { CheckedLink } from './links/checked-link.ts';
import { checkSpecLinks } from './links/check-links.ts';
import { parsePlaceholder, type Placeholder } from './placeholder.ts';
import { noProductPath, parseProductPath, productPathOf } from '../hugo/spec-product.ts';
import { rewriteSpec, type Rewrite } from './rewrite.ts';
import { parseSpec, type Spec } from './spec.ts';

export interface TransformOptions {
  /** Files, folders and globs. Default: the site's specs folder. */
  specs?: readonly string[];
  /** Whether to rewrite the specs in place. With `outputDir` they stay as they are. */
  write?: boolean;
  outputDir?: string;
  productPath?: string;
  /** These two default to the configuration's. */
  placeholder?: string;
  fields?: readonly string[];
  validateLinks?: boolean;
  /** Links that this change broke come first. */
  change?: Change;
}

/** The link report. */
export interface Transformation {
  /** `productPath` is null for a fragment that has none and needs none. */
  specs: { file: string; productPath: string | null; rewritten: number }[];
  findings: Finding[];
  /** The files that were written. */
  written: string[];
  /** Every internal link, when they were validated. */
  links?: CheckedLink[];
  /** What is to be said of how the site was read, if anything. */
  notes?: string[];
}

interface PlannedSpec extends Rewrite {
  before: Spec;
  productPath: string | null;
}

/** Rewrites and checks the specs. Nothing is written unless every one of them can be. */
export async function transformSpecs(site: Site, options: TransformOptions): Promise<Transformation> {
  const { root, config } = site;
  const outputDir = options.outputDir === undefined ? undefined : outputFolder(root, options.outputDir);
  const fields = options.fields?.length ? options.fields : config.openapi.fields;
  const placeholder = parsePlaceholder(options.placeholder ?? config.openapi.placeholder, site.hugo.baseUrl);
  const byHand = options.productPath === undefined ? undefined : parseProductPath(options.productPath);
  const files = findSpecs(root, options.specs?.length ? options.specs : [site.specsFolder], outputDir);

  const plans = tryEach(files, (file) => {
    const spec = parseSpec(file, root.readBytes(file) ?? Buffer.alloc(0), fields);
    return planSpec(site, spec, placeholder, byHand ?? productPathOf(site, file));
  });
  const runner = new RuleRunner(config);
  const checked = options.validateLinks ? await validate(site, runner, plans, options.change) : undefined;
  const writes = planWrites(root, plans, options.write ?? false, outputDir);
  for (const [file, bytes] of writes) root.write(file, bytes);

  const notes = siteNotes(site);
  return {
    specs: plans.map(({ before, productPath, rewritten }) => ({ file: before.file, productPath, rewritten })),
    findings: [
      ...(checked?.findings ?? []),
      ...plans.flatMap(({ left }) => left.flatMap((one) => runner.run('leftPlaceholder', one))),
    ],
    written: [...writes.keys()],
    links: checked?.links,
    ...(notes.length > 0 && { notes }),
  };
}

function outputFolder(root: Root, written: string): string {
  const folder = root.relative(written);
  if (!root.isFile(folder)) return folder;
  throw new InputError('this is a file, so specs cannot be written below it. Give a folder.', {
    file: folder,
  });
}

function planSpec(site: Site, spec: Spec, placeholder: Placeholder, productPath?: string): PlannedSpec {
  if (productPath !== undefined) {
    return { ...rewriteSpec(spec, placeholder, productPath), before: spec, productPath };
  }
  const needsPath = spec.scalars.some(
    ({ value, uses }) => uses.text && placeholder.offsetsIn(value).length > 0,
  );
  if (needsPath || !spec.isFragment) throw noProductPath(site, spec.file);
  return { bytes: spec.bytes, rewritten: 0, left: [], before: spec, productPath: null };
}

function validate(
  site: Site,
  runner: RuleRunner,
  plans: readonly PlannedSpec[],
  change: Change | undefined,
): Promise<{ links: CheckedLink[]; findings: Finding[] }> {
  const specs = plans.map(({ before, bytes, rewritten }) =>
    rewritten === 0 ? before : parseSpec(before.file, bytes, before.fields),
  );
  const productPaths = plans.flatMap(({ productPath }) => productPath ?? []);
  return checkSpecLinks(site, runner, specs, productPaths, change);
}

/** In place, only the specs that changed; in an output folder, all of them, at their paths from the root. */
function planWrites(
  root: Root,
  plans: readonly PlannedSpec[],
  inPlace: boolean,
  outputDir: string | undefined,
): Map<string, Buffer> {
  const due = plans.filter(({ rewritten }) => outputDir !== undefined || (inPlace && rewritten > 0));
  const writes = new Map<string, Buffer>();
  for (const { before, bytes } of due) {
    const file = root.relative(inFolder(outputDir ?? '', before.file));
    if (writes.get(file)?.equals(bytes) === false) {
      const fix = 'Write to an output folder instead.';
      throw new InputError(`specs of different products are symlinks to this file. ${fix}`, { file });
    }
    writes.set(file, bytes);
  }
  return writes;
}

/** Goes on past a user's mistake, so that one run names all of them. */
function tryEach<Result>(files: readonly string[], attempt: (file: string) => Result): Result[] {
  const mistakes: InputError[] = [];
  const results = files.flatMap((file) => {
    try {
      return [attempt(file)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      mistakes.push(error);
      return [];
    }
  });
  if (mistakes[0] === undefined) return results;
  throw mistakes.length === 1
    ? mistakes[0]
    : new InputError(mistakes.map(({ message }) => message).join('\n'));
}
