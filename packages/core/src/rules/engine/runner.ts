import type { Config } from '../../config/config.ts';
import type { RuleName } from '../../config/rule-names.ts';
import { ignores, type Ignored } from '../../page/rendered-page.ts';
import { urlMatcher } from '../../text/globs.ts';
import { ALL_RULES } from './all-rules.ts';
import { onPages, pagesOf, type Finding, type RawFinding } from './finding.ts';
import type { Fault, Rule } from './rule.ts';
import type { Subjects } from './subjects.ts';

/**
 * Runs the rules, and applies every way to turn one off: `--skip`, `inspect.skip`, `inspect.ignore`, `pages.skip`
 * and the attribute on an element.
 */
export class RuleRunner {
  readonly #offEverywhere: ReadonlySet<RuleName>;
  readonly #offForMap: readonly RuleName[];
  readonly #exceptions: { covers: (url: string) => boolean; rules?: RuleName[] }[];

  /** `skip` is the rules that are off for this run. */
  constructor({ inspect, pages }: Config, skip: readonly RuleName[] = []) {
    this.#offEverywhere = new Set([...inspect.skip, ...skip]);
    this.#offForMap = pages.skip;
    this.#exceptions = inspect.ignore.map(({ paths, rules }) => ({ covers: urlMatcher(paths), rules }));
  }

  run<Kind extends keyof Subjects>(kind: Kind, subject: Subjects[Kind]): RawFinding[] {
    const url = 'url' in subject ? subject.url : undefined;
    const findings: RawFinding[] = [];
    for (const rule of ALL_RULES) {
      const check = rule.check[kind];
      if (!check || !this.isOn(rule.name, url)) continue;
      if (kind === 'map' && this.#offForMap.includes(rule.name)) continue;
      for (const { ignored, ...fault } of check(subject)) {
        if (!ignores(ignored, rule.name)) findings.push(findingOf(rule, fault, url));
      }
    }
    return url === undefined ? this.keep(findings) : findings;
  }

  /** Lets a caller spare itself work that only this rule needs. */
  isOn(rule: RuleName, url?: string, ignored?: Ignored): boolean {
    if (this.#offEverywhere.has(rule) || ignores(ignored, rule)) return false;
    return (
      url === undefined ||
      !this.#exceptions.some(({ covers, rules }) => (rules?.includes(rule) ?? true) && covers(url))
    );
  }

  /** The findings whose rules are on, each with only the pages that it is on for. */
  keep<Some extends Finding>(findings: readonly Some[]): Some[] {
    return findings.flatMap((finding) => {
      const all = pagesOf(finding);
      const pages = all.filter((url) => this.isOn(finding.rule, url));
      if (pages.length === all.length) return this.isOn(finding.rule) ? [finding] : [];
      return pages.length > 0 ? [onPages(finding, pages)] : [];
    });
  }
}

function findingOf({ name, severity }: Rule, { message, ...fault }: Fault, url?: string): RawFinding {
  return { rule: name, severity, message, ...(url !== undefined && { url }), ...fault };
}
