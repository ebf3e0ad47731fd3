import type { BrowserVisit } from '../../page/browser-visit.ts';
import type { Fault } from '../engine/rule.ts';

/** What a script throws when a library that it needs never loaded. */
const MISSING_LIBRARY = /^(ReferenceError|TypeError)\b/;
/** What a script throws when we refuse its own request. */
const REFUSED_REQUEST = /Failed to fetch|Network ?Error|Failed to register a ServiceWorker/i;

export function scriptErrors({ errors }: BrowserVisit): string[] {
  return errors.filter((error) => !REFUSED_REQUEST.test(error));
}

/** Where we kept a script from the page, and that explains all of `errors`, the fault is only a notice. */
export function browserFault(message: string, visit: BrowserVisit, errors: readonly string[]): Fault {
  const evidence = { kind: 'browser' } as const;
  if (!visit.lacksScript || !errors.every((error) => MISSING_LIBRARY.test(error)))
    return { message, evidence };
  const doubt = 'It may only lack a script from another origin, which was not loaded.';
  return { severity: 'info', message: `${message} ${doubt}`, evidence };
}

export function failedAssets(visits: readonly BrowserVisit[], ...types: string[]): Fault[] {
  return visits
    .flatMap(({ failed }) => failed.filter(({ type }) => types.includes(type)))
    .map(({ type, link, why }) => ({
      severity: 'warning',
      message: `The ${type} ${link} failed: ${why}.`,
      link,
      evidence: { kind: 'browser' },
    }));
}
