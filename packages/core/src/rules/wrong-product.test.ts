import { folderWith } from '@docs-review/testkit/files';
import { HAS_HUGO, runHugo } from '@docs-review/testkit/real-hugo';
import { findingsOf, smallSite } from '@docs-review/testkit/rule-examples';
import { expect, it } from 'vitest';

const titled = (title) => `---\ntitle: ${title}\n---\nRun it.\n`;

it.skipIf(!HAS_HUGO)(
  "reports another product's name in a title, in every language (needs Hugo)",
  async () => {
    const root = smallSite({
      config: '[languages.en]\nweight = 1\n[languages.fr]\nweight = 2\n',
      files: {
        'data/products.yml':
          'a: {name: Alpha Core, content_path: core}\nb: {name: Alpha Cloud, content_path: cloud}',
        'content/core/install.md': titled('Install Alpha Cloud'),
        'content/core/install.fr.md': titled('Installer Alpha Cloud'),
        'content/core/start.fr.md': titled('Lancer Alpha Core'),
        'content/core/migrate.md': titled('Migrate to Alpha Cloud'),
      },
    });
    const built = folderWith();
    await runHugo(root, built);
    expect(await findingsOf(root, 'inspect', built, '--skip', 'empty-page')).toMatchObject([
      { rule: 'wrong-product', url: '/core/install/', file: 'content/core/install.md', line: 2 },
      { rule: 'wrong-product', url: '/fr/core/install/', file: 'content/core/install.fr.md', line: 2 },
    ]);
  },
);
