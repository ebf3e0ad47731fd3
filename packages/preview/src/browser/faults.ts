import type { Finding } from '@docs-review/core/rules/engine/finding';
import type { FailedAsset } from './network.ts';
import type { Visit } from './visit.ts';

/** What a script throws when a library that it needs never loaded. */
const MISSING_LIBRARY = /^(ReferenceError|TypeError)\b/;
/** What a script throws when we refuse its own request. */
const REFUSED_REQUEST = /Failed to fetch|Network ?Error|Failed to register a ServiceWorker/i;

/** The faults that the browser saw on one page, each once, however many widths showed it. */
export function faultsOf(url: string, visits: readonly Visit[]): Finding[] {
  const faults = [
    ...visits.flatMap((visit) => [...scriptFaults(visit), ...visit.traffic.failed.map(assetFault)]),
    ...overflow(visits),
  ];
  const distinct = new Map(faults.map((fault) => [JSON.stringify(fault), { ...fault, url }]));
  return [...distinct.values()];
}

/** Where we kept a script from the page, what may follow from that is only a notice. */
function scriptFaults({ errors: all, traffic, blank }: Visit): Finding[] {
  const blocked = traffic.blocked.some(({ type }) => type === 'script');
  const doubt = ' It may only lack a script from another origin, which was not loaded.';
  const errors = all.filter((error) => !REFUSED_REQUEST.test(error));
  const mayBeOurs = (error: string): boolean => blocked && MISSING_LIBRARY.test(error);
  const faults = errors.map((error): Finding => ({
    rule: 'script-error',
    severity: mayBeOurs(error) ? 'info' : 'warning',
    message: `A script threw an error.${mayBeOurs(error) ? doubt : ''}`,
    excerpt: error,
  }));
  if (!blank) return faults;
  const unsure = blocked && errors.every(mayBeOurs);
  const message = `The page is blank in the browser.${unsure ? doubt : ''}`;
  return [...faults, { rule: 'empty-page', severity: unsure ? 'info' : 'blocking', message }];
}

function assetFault({ type, link, why }: FailedAsset): Finding {
  const rule = type === 'image' ? 'broken-image' : type === 'script' ? 'script-error' : 'broken-link';
  return { rule, severity: 'warning', message: `The ${type} ${link} failed: ${why}.`, link };
}

function overflow(visits: readonly Visit[]): Finding[] {
  const wide = visits.filter((visit) => visit.overflow !== undefined);
  if (wide.length === 0) return [];
  const message = `The page scrolls sideways at ${wide.map(({ viewport }) => viewport.name).join(' and ')} width.`;
  return [{ rule: 'overflow', severity: 'warning', message, excerpt: wide[0]?.overflow }];
}
