import { commitAll, folderWith, writeFiles } from '@docs-review/testkit/files';
import { pageWith } from '@docs-review/testkit/memory-site';

/** Every key of docs-review.yml that has been released. */
const CONFIG = `
site: .
products: data/products.yml
labels: data/labels.yml
shared: [shared]
specs: api-docs
generated: [/made/**]
pages:
  rules: [{ files: data/pots.yml, urls: '/{product}/' }]
  skip: [url-collision]
inspect:
  content: main
  skip: [wrong-product]
  ignore: [{ paths: /old/**, rules: [placeholder] }]
browser: { origins: [https://fonts.example.org], hide: [.banner] }
openapi: { placeholder: /product/version/, fields: [description, summary] }
`;

const SPEC = `openapi: 3.0.0
info:
  description: See [care](/product/version/care/), [the old page](/product/version/older/) and [rain](/nowhere/).
`;

/** A repository with a change in its working tree, and with builds from before and after it in live/ and preview/. */
export function changedSite() {
  const root = folderWith({
    '.gitignore': 'live/\npreview/\n',
    '.github/docs-review.yml': CONFIG,
    'hugo.toml': 'baseURL = "https://example.org/"\n',
    'data/products.yml':
      'pots: { name: Pots, altname: Vessels, content_path: { v1: pots/v1 }, label_group: pots }\n',
    'api-docs/pots/v1/spec.yml': SPEC,
    'content/shared/_index.md': '---\ndraft: true\ncascade: { draft: true }\n---\n',
    'content/shared/care.md': 'TODO: write this.\n\nFeed it.\n\nSee [rain](/rain/).\n',
    'content/pots/v1/care.md': '---\ntitle: Care\nsource: /shared/care.md\naliases: [/pots/v1/older/]\n---\n',
    'content/pots/v1/clay.md': '---\ntitle: Clay\n---\nFire it.\n',
    'live/index.html': pageWith('<p>Home</p>'),
    'live/pots/v1/care/index.html': pageWith(
      '<p>TODO: write this.</p><p>Feed it.</p><p>See <a href="/rain/">rain</a>.</p>',
    ),
    'preview/index.html': pageWith('<p>Home</p>'),
    'preview/pots/v1/care/index.html': pageWith(
      '<p>TODO: write this.</p><p>Feed it.</p><p>See <a href="/snow/">snow</a>.</p>',
    ),
  });
  commitAll(root);
  writeFiles(root, {
    'content/shared/care.md': 'TODO: write this.\n\nFeed it.\n\nSee [snow](/snow/).\n',
    'content/pots/v1/clay.md': null,
    'content/pots/v1/glaze.md': '---\ndraft: true\n---\nNot yet ready for any reader.\n',
  });
  return root;
}
