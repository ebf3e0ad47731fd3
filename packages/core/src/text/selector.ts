export type Attributes = Readonly<Record<string, string | undefined>>;

type Test = (name: string, attributes: Attributes) => boolean;

/** One compound of a selector, such as `div.content`, and how it stands to the one before it. */
interface Step {
  tests: Test[];
  relation: 'first' | 'child' | 'descendant';
  isLast: boolean;
}

export type Selector = readonly Step[];

/** A bit for each step that an element matched, and for each that it or an ancestor matched. */
export interface Progress {
  own: number;
  inherited: number;
  isMatch: boolean;
}

export const NO_PROGRESS: Progress = { own: 0, inherited: 0, isMatch: false };

const MAX_STEPS = 31;
const TOKEN =
  /\s*([,>])\s*|(\s+)|([.#]?)((?:[\w-]|[\u00a1-\u{10ffff}])+)|\[([\w-]+)(?:=("[^"]*"|'[^']*'|[\w-]+))?\]/guy;

/**
 * Reads the part of CSS that can be decided when an element opens, so that a page needs no tree.
 * Undefined for anything else.
 */
export function parseSelector(text: string): Selector | undefined {
  let step: Step = { tests: [], relation: 'first', isLast: true };
  const steps = [step];
  let read = 0;
  for (const [token, combinator, space, sigil, word, attribute, value] of text.trim().matchAll(TOKEN)) {
    read += token.length;
    if (word !== undefined) step.tests.push(wordTest(sigil, word));
    else if (attribute !== undefined) step.tests.push(attributeTest(attribute.toLowerCase(), value));
    else {
      step.isLast = combinator === ',';
      step = { tests: [], relation: space ? 'descendant' : step.isLast ? 'first' : 'child', isLast: true };
      steps.push(step);
    }
  }
  const isWhole = read === text.trim().length && steps.every(({ tests }) => tests.length > 0);
  return isWhole && steps.length <= MAX_STEPS ? steps : undefined;
}

export function advance(
  selector: Selector,
  parent: Progress,
  name: string,
  attributes: Attributes,
): Progress {
  let own = 0;
  let isMatch = false;
  selector.forEach(({ tests, relation, isLast }, index) => {
    const reached = relation === 'child' ? parent.own : parent.inherited;
    if (relation !== 'first' && (reached & (1 << (index - 1))) === 0) return;
    if (!tests.every((test) => test(name, attributes))) return;
    own |= 1 << index;
    isMatch ||= isLast;
  });
  return { own, inherited: parent.inherited | own, isMatch };
}

function wordTest(sigil: string | undefined, word: string): Test {
  if (sigil === '#') return (_, { id }) => id === word;
  if (sigil === '.') return (_, attributes) => attributes.class?.split(/\s+/).includes(word) ?? false;
  const tag = word.toLowerCase();
  return (name) => name === tag;
}

function attributeTest(attribute: string, written: string | undefined): Test {
  const value = written?.replace(/^["']|["']$/g, '');
  return (_, attributes) => (value === undefined ? attribute in attributes : attributes[attribute] === value);
}
