import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import { truthy } from '@actions/expressions/result';

/** What stood between `${{` and `}}`, or after a bare `if:`. */
export class Expression {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

export type Value = string | number | boolean | null | Expression;
export type Status = 'success' | 'failure' | 'cancelled' | 'skipped';

export interface Scope {
  /** `github`, `needs`, `steps` and the like. */
  contexts: Record<string, unknown>;
  /** What `success()`, `failure()` and `cancelled()` report. */
  status: Status;
}

export function textOf(value: Value | undefined, scope: Scope): string {
  return value instanceof Expression ? evaluate(value, scope).coerceString() : String(value ?? '');
}

export function textsOf(values: Record<string, Value> | undefined, scope: Scope): Record<string, string> {
  return Object.fromEntries(
    Object.entries(values ?? {}).map(([name, value]) => [name, textOf(value, scope)]),
  );
}

export function holds(condition: Value, scope: Scope): boolean {
  return condition instanceof Expression ? truthy(evaluate(condition, scope)) : Boolean(condition);
}

/** Every expression in a part of a workflow. */
export function expressionsIn(part: unknown): Expression[] {
  if (part instanceof Expression) return [part];
  return typeof part === 'object' && part !== null ? Object.values(part).flatMap(expressionsIn) : [];
}

function evaluate({ source }: Expression, { contexts, status }: Scope): data.ExpressionData {
  const functions = ['always', 'success', 'failure', 'cancelled'].map((name) => ({
    name,
    minArgs: 0,
    maxArgs: 0,
    call: () => new data.BooleanData(name === 'always' || name === status),
  }));
  const tree = new Parser(new Lexer(source).lex().tokens, Object.keys(contexts), functions).parse();
  const values = JSON.parse(JSON.stringify(contexts), data.reviver) as data.Dictionary;
  return new Evaluator(tree, values, new Map(functions.map((one) => [one.name, one]))).evaluate();
}
