import { testExamples } from '@docs-review/testkit/rule-examples';

const files = { 'static/hole.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>' };

testExamples(
  'broken-image',
  { files },
  {
    'a file that does not exist': { page: 'Dig.\n\n![A hole](/hoel.svg)', at: [3] },
    'an address that is relative to the wrong folder': { page: '![A hole](hole.svg)', at: [1] },

    'a file that exists is fine': { page: 'Dig.\n\n![A hole](/hole.svg)' },
  },
);
