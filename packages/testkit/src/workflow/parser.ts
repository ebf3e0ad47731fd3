// GitHub's own parser, loaded so that it works without a bundler.
import nodeModule from 'node:module';

type Resolve = (specifier: string, context: object) => { url: string };
const hooks = nodeModule as unknown as {
  registerHooks(hooks: { resolve(specifier: string, context: object, next: Resolve): object }): void;
};

// The package imports its JSON schemas without the attribute that Node insists on.
hooks.registerHooks({
  resolve(specifier, context, next) {
    const resolved = next(specifier, context);
    const isSchema = /workflow-parser\/.*\.min\.json$/.test(resolved.url);
    return isSchema ? { ...resolved, importAttributes: { type: 'json' } } : resolved;
  },
});

export const parser = await import('@actions/workflow-parser');
export const actionParser = await import('@actions/workflow-parser/actions/index');
export const { ensureStatusFunction } = await import('@actions/workflow-parser/model/converter/if-condition');
