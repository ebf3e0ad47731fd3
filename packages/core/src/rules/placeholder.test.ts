import { testExamples } from '@docs-review/testkit/rule-examples';

testExamples(
  'placeholder',
  {},
  {
    'a note to the author': { page: 'Dig.\n\nTODO: say how deep.', at: [3] },
    'a note with a name': { page: 'Dig. FIXME(docs): is that right?', at: [1] },

    'a note in a comment or in code is fine': {
      page: 'Dig. <!-- TODO: how deep? -->\n\n```sh\n# TODO: yours\n```',
    },
    'the word in a sentence is fine': { page: 'Build a TODO app.' },
  },
);
