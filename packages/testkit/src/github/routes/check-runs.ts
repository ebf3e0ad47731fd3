import { found, invalid, paged, type Call, type Route } from '../route.ts';
import { shaped } from '../shaped.ts';
import { ownState, type RepositoryState } from '../state.ts';

const MAX_OUTPUT_BYTES = 65_535;

export interface StoredAnnotation {
  path: string;
  start_line: number;
  end_line: number;
  annotation_level: string;
  title?: string;
  message: string;
}

export interface StoredCheckRun {
  id: number;
  name: string;
  head_sha: string;
  external_id?: string;
  started_at: string;
  status: string;
  conclusion: string | null;
  output: { title?: string; summary?: string; text?: string };
  annotations: StoredAnnotation[];
}

type Fields = Partial<Omit<StoredCheckRun, 'id' | 'output' | 'annotations'>> & {
  output?: StoredCheckRun['output'] & { annotations?: StoredAnnotation[] };
};

/** The repository's check runs, oldest first. */
export const checkRuns: (state: RepositoryState) => StoredCheckRun[] = ownState<StoredCheckRun[]>(() => []);

export function addCheckRun(state: RepositoryState, fields: Fields): StoredCheckRun {
  const blank = { name: '', head_sha: '', status: 'queued', conclusion: null, output: {}, annotations: [] };
  const run = updated({ id: state.nextId(), started_at: new Date().toISOString(), ...blank }, fields);
  checkRuns(state).push(run);
  return run;
}

function updated(run: StoredCheckRun, { output: given = {}, ...fields }: Fields): StoredCheckRun {
  const { annotations = [], ...output } = given;
  for (const part of ['summary', 'text'] as const) {
    if (Buffer.byteLength(output[part] ?? '') > MAX_OUTPUT_BYTES) throw invalid('CheckRun', part);
  }
  const status = fields.conclusion ? 'completed' : (fields.status ?? run.status);
  if (run.status === 'completed' && status !== 'completed') throw invalid('CheckRun', 'status');
  if (status === 'completed' && !fields.conclusion && !run.conclusion)
    throw invalid('CheckRun', 'conclusion');
  return Object.assign(run, fields, {
    status,
    output: { ...run.output, ...output },
    annotations: [...run.annotations, ...annotations],
  });
}

function checkRunJson({ annotations, output, ...run }: StoredCheckRun): object {
  return shaped('check-run', { ...run, output: { ...output, annotations_count: annotations.length } });
}

function numbered({ state, params }: Call): StoredCheckRun {
  return found(checkRuns(state).find(({ id }) => id === Number(params.check_run_id)));
}

export const checkRunRoutes: Route[] = [
  {
    endpoint: 'POST /repos/{owner}/{repo}/check-runs',
    needs: ['checks'],
    handle: ({ state, body }) => ({ status: 201, body: checkRunJson(addCheckRun(state, body as Fields)) }),
  },
  {
    endpoint: 'GET /repos/{owner}/{repo}/check-runs/{check_run_id}',
    needs: ['checks'],
    handle: (call) => ({ status: 200, body: checkRunJson(numbered(call)) }),
  },
  {
    endpoint: 'PATCH /repos/{owner}/{repo}/check-runs/{check_run_id}',
    needs: ['checks'],
    handle: (call) => ({ status: 200, body: checkRunJson(updated(numbered(call), call.body as Fields)) }),
  },
  {
    endpoint: 'GET /repos/{owner}/{repo}/commits/{ref}/check-runs',
    needs: ['checks'],
    handle(call) {
      const query = call.url.searchParams;
      const runs = checkRuns(call.state)
        .filter(
          ({ head_sha, name }) => head_sha === call.params.ref && name === (query.get('check_name') ?? name),
        )
        .filter(
          (run, _, all) =>
            query.get('filter') === 'all' || run === all.findLast(({ name }) => name === run.name),
        )
        .toReversed();
      const page = paged(call, runs, checkRunJson);
      return { ...page, body: { total_count: runs.length, check_runs: page.body } };
    },
  },
];
