import { found, invalid, paged, type Call, type Route } from '../route.ts';
import { shaped } from '../shaped.ts';
import type { Label } from '../state.ts';

interface LabelFields {
  name?: string;
  color?: string;
  description?: string;
}

export function labelJson({ id, name, color, description, archived }: Label): object {
  const archived_at = archived ? '2026-01-01T00:00:00Z' : null;
  return shaped('label', { id, node_id: `LA_${id}`, name, color, description, archived_at });
}

export function checkLabel({ name, color, description }: LabelFields): void {
  if (name !== undefined && (name.trim() === '' || [...name].length > 50)) throw invalid('Label', 'name');
  if (color !== undefined && !/^[0-9a-f]{6}$/i.test(color)) throw invalid('Label', 'color');
  if (description !== undefined && [...description].length > 100) {
    throw invalid('Label', 'description', 'custom', 'description is too long (maximum is 100 characters)');
  }
}

function namedLabel({ state, params }: Call): Label {
  return found(state.findLabel(params.name ?? ''));
}

export const labelRoutes: Route[] = [
  {
    endpoint: 'GET /repos/{owner}/{repo}/labels',
    needs: ['issues', 'pull-requests'],
    handle: (call) => paged(call, call.state.labels, labelJson),
  },
  {
    endpoint: 'POST /repos/{owner}/{repo}/labels',
    needs: ['issues'],
    handle({ state, body }) {
      const fields = body as LabelFields & { name: string };
      checkLabel(fields);
      if (state.findLabel(fields.name)) throw invalid('Label', 'name', 'already_exists');
      return { status: 201, body: labelJson(state.addLabel(fields)) };
    },
  },
  {
    endpoint: 'GET /repos/{owner}/{repo}/labels/{name}',
    needs: ['issues', 'pull-requests'],
    handle: (call) => ({ status: 200, body: labelJson(namedLabel(call)) }),
  },
  {
    endpoint: 'PATCH /repos/{owner}/{repo}/labels/{name}',
    needs: ['issues'],
    handle(call) {
      const label = namedLabel(call);
      const { new_name: name = label.name, ...fields } = (call.body ?? {}) as LabelFields & {
        new_name?: string;
      };
      checkLabel({ ...fields, name });
      if ((call.state.findLabel(name) ?? label) !== label) throw invalid('Label', 'name', 'already_exists');
      return { status: 200, body: labelJson(Object.assign(label, fields, { name })) };
    },
  },
  {
    endpoint: 'DELETE /repos/{owner}/{repo}/labels/{name}',
    needs: ['issues'],
    handle(call) {
      call.state.deleteLabel(namedLabel(call));
      return { status: 204 };
    },
  },
];
