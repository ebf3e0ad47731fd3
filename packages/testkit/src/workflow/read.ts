import type { TemplateToken } from '@actions/workflow-parser/templates/tokens/template-token';
import type { Caller } from '../github/route.ts';
import { ROOT_ACTION } from '../runner/manifest.ts';
import { Expression, type Value } from './expressions.ts';
import { ensureStatusFunction, parser } from './parser.ts';

export interface Step {
  id?: string;
  name?: Value;
  if?: Value;
  uses?: string;
  with?: Record<string, Value>;
  run?: Value;
  env?: Record<string, Value>;
  'working-directory'?: Value;
  'continue-on-error'?: Value;
}

export type Concurrency = Value | { group: Value; 'cancel-in-progress'?: Value };

export interface Job {
  needs?: string | string[];
  if?: Value;
  permissions?: Caller['permissions'];
  concurrency?: Concurrency;
  env?: Record<string, Value>;
  outputs?: Record<string, Value>;
  'continue-on-error'?: Value;
  steps: Step[];
}

export interface DispatchInput {
  type?: string;
  required?: boolean;
  default?: string | number | boolean;
  options?: string[];
}

export type Trigger = Partial<Record<'types' | `${'branches' | 'paths'}${'' | '-ignore'}`, string[]>> & {
  inputs?: Record<string, DispatchInput>;
};

export interface Workflow {
  name?: string;
  on: Record<string, Trigger | undefined>;
  permissions?: Caller['permissions'];
  concurrency?: Concurrency;
  env?: Record<string, Value>;
  jobs: Record<string, Job>;
}

/** A workflow as GitHub's parser reads it. Throws what the parser objects to. */
export async function readWorkflow(content: string): Promise<Workflow> {
  const file = { name: 'workflow.yml', content };
  const { context, value } = parser.parseWorkflow(file, new parser.NoOperationTraceWriter());
  // Only the conversion looks into a bare `if:`, and at the names in `needs:`.
  const template = value && (await parser.convertWorkflowTemplate(context, value));
  const errors = context.errors.getErrors().map(({ message }) => message);
  if (!value || !template || errors.length > 0) throw new Error(errors.join('\n'));
  return { ...(plain(value) as Workflow), on: template.events as Workflow['on'] };
}

export function needsOf(job: Job): string[] {
  return [job.needs ?? []].flat();
}

/** The name of the action of this project that a `uses:` means, be it by path or by repository. */
export function ownAction(uses: string): string | undefined {
  if (/^(\.\/|[^/]+\/docs-review@.+)$/.test(uses)) return ROOT_ACTION;
  return /^(?:\.|[^/]+\/[^/]+)\/actions\/([\w-]+)(?:@.+)?$/.exec(uses)?.[1];
}

function plain(token: TemplateToken): unknown {
  if (parser.isSequence(token)) return [...token].map(plain);
  if (parser.isMapping(token)) {
    const entries = [...token].map(({ key, value }) => [
      key.toString(),
      key.toString() === 'if' ? condition(value) : plain(value),
    ]);
    return Object.fromEntries(entries);
  }
  return parser.isBasicExpression(token) ? new Expression(token.expression) : token.toJSON();
}

function condition(token: TemplateToken): Expression {
  if (parser.isBasicExpression(token) && token.originalExpressions) {
    throw new Error(`The "if:" on line ${token.line} has text around its \${{ }}, so it is always true.`);
  }
  const source = parser.isBasicExpression(token) ? token.expression : token.assertScalar('if').toString();
  return new Expression(ensureStatusFunction(source, token.definitionInfo));
}
