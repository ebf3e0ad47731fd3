import { describe, expect, it } from 'vitest';
import { namesToAdd, planExclusion, planLabels } from './plan.ts';

const earning = (names, rest) => ({ labels: names.map((name) => ({ name })), unearned: [], ...rest });
/** `+a` is a person adding a, and `-a!` is the action removing it. */
const item = (labels, ...history) => ({
  labels,
  history: history.map((step) => ({
    change: step.startsWith('+') ? 'added' : 'removed',
    name: step.replace(/^[+-]|!$/g, ''),
    actor: 'writer',
    ours: step.endsWith('!'),
  })),
});
const plan = (earned, labelling, exclusive = []) => planLabels(earned, labelling, { sync: true, exclusive });
const removed = ({ remove }) => remove.map(({ name }) => name);

describe('a plan', () => {
  it('takes names that differ in case for one label', () => {
    const result = plan(earning(['a', 'b'], { unearned: ['c'] }), item(['A', 'C'], '-B', '+C!'));
    expect([namesToAdd(result), removed(result)]).toEqual([[], ['C']]);
  });

  it('adds again what the action itself removed', () => {
    expect(namesToAdd(plan(earning(['a']), item([], '+a!', '-a!')))).toEqual(['a']);
  });

  it('keeps a label that a person put back, one of unknown origin, and one that it does not manage', () => {
    const labelling = item(['a', 'b', 'c'], '+a!', '-a', '+a', '+c!');
    expect(removed(plan(earning([], { unearned: ['a', 'b'] }), labelling))).toEqual([]);
  });

  it('uses the room that its removals make', () => {
    const full = item(
      Array.from({ length: 100 }, (_, n) => `l${n}`),
      '+l0!',
    );
    expect(namesToAdd(plan(earning(['a', 'b'], { unearned: ['l0'] }), full))).toEqual(['a']);
  });

  it('counts only new labels against changed-files-labels-limit, and then adds none of those', () => {
    const earned = earning(['product', 'a', 'b', 'c'], { limit: { names: ['a', 'b', 'c'], most: 2 } });
    expect(namesToAdd(plan(earned, item([])))).toEqual(['product']);
    expect(namesToAdd(plan(earned, item(['a'])))).toEqual(['product', 'b', 'c']);
  });

  it('adds no second label of an exclusive group', () => {
    expect(namesToAdd(plan(earning(['a', 'b']), item([]), [['a', 'b']]))).toEqual(['a']);
    expect(namesToAdd(plan(earning(['a']), item(['b']), [['a', 'b']]))).toEqual([]);
  });
});

it.each([
  ['the label just added stays', item(['a', 'b', 'c', 'x'], '+b', '+c', '+a'), ['c', 'b']],
  ['it stays though the history lags', item(['a', 'b'], '+a', '-a', '+b'), ['b']],
  ['a later choice stays when an old event is replayed', item(['a', 'b'], '+a', '+b'), ['a']],
  ['nothing goes once the label is off again', item(['b'], '+b', '+a', '-a'), []],
])('in an exclusive group, %s', (_, labelling, expected) => {
  expect(removed(planExclusion('a', labelling, [['a', 'b', 'c']]))).toEqual(expected);
});
