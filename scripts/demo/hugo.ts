// The demo's build command, so that it needs no Hugo installed. Like `hugo`, it runs in the site's folder.
import * as path from 'node:path';
import { buildCheckout } from '@docs-review/testkit/example';
import { writeFiles } from '@docs-review/testkit/files';

writeFiles(process.env.HUGO_PUBLISHDIR ?? 'public', await buildCheckout(path.resolve('..')));
