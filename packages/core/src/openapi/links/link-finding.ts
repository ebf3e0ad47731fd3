import type { Finding } from '../../rules/engine/finding.ts';
import type { Target } from '../../hugo/page.ts';
import type { CheckedLink } from './checked-link.ts';

const GENERATED_HINT = 'If the build makes it, list it under "generated" in .github/docs-review.yml.';

/** Undefined for a link that needs no attention. `target` is what the site has at its path. */
export function findingOf(checked: CheckedLink, target: Target | undefined): Finding | undefined {
  const { status, suggestion, brokenBy, file, line, path, link } = checked;
  if (status === 'ok' || status === 'generated' || status === 'unverified-anchor') return undefined;
  if (status === 'alias') {
    const message = `${link} redirects. Link to ${suggestion} instead.`;
    return { rule: 'alias-link', severity: 'info', message, file, line, path, link };
  }
  const message = [
    `${link} ${problemWith(target)}.`,
    brokenBy && `The change to ${brokenBy} broke it.`,
    suggestion && `Did you mean ${suggestion}?`,
    // A page that is missing has usually moved, but a file is often made by the build.
    !suggestion && !brokenBy && !target && /\.\w+$/.test(link) && GENERATED_HINT,
  ];
  return {
    rule: status,
    severity: 'warning',
    message: message.filter(Boolean).join(' '),
    file,
    line,
    path,
    link,
  };
}

function problemWith(target: Target | undefined): string {
  if (target?.kind === 'unpublished')
    return `leads to ${target.file}, which is not published (${target.why})`;
  return target && 'page' in target
    ? `names no heading or id on ${target.page.url}`
    : 'leads to no page or file';
}
