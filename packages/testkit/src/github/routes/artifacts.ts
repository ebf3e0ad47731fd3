import { zipSync } from 'fflate';
import { found, paged, type Route } from '../route.ts';
import { shaped } from '../shaped.ts';
import { ownState } from '../state.ts';

export interface Artifact {
  name: string;
  files: Record<string, Uint8Array>;
  /** Uploaded by the run of a fork's pull request. */
  fork?: boolean;
  expired?: boolean;
}

/** Those of earlier workflow runs, oldest first. An artifact's ID is its place here, counted from 1. */
export const storedArtifacts = ownState<Artifact[]>(() => []);

function artifactJson({ name, fork, expired = false, id }: Artifact & { id: number }): object {
  const workflow_run = { id, repository_id: 1, head_repository_id: fork ? 2 : 1 };
  return shaped('artifact', {
    id,
    name,
    expired,
    created_at: new Date(id * 1000).toISOString(),
    workflow_run,
  });
}

export const artifactRoutes: Route[] = [
  {
    endpoint: 'GET /repos/{owner}/{repo}/actions/artifacts',
    needs: ['actions'],
    handle(call) {
      const wanted = call.url.searchParams.get('name');
      const all = storedArtifacts(call.state)
        .map((artifact, index) => ({ ...artifact, id: index + 1 }))
        .filter(({ name }) => wanted === null || name === wanted);
      const page = paged(call, all, artifactJson);
      return { ...page, body: { total_count: all.length, artifacts: page.body } };
    },
  },
  {
    endpoint: 'GET /repos/{owner}/{repo}/actions/artifacts/{artifact_id}/{archive_format}',
    needs: ['actions'],
    handle: ({ url, params }) => ({
      status: 302,
      headers: { location: `${url.origin}/blobs/${params.artifact_id}` },
    }),
  },
  {
    // Stands in for the storage service that GitHub redirects to.
    endpoint: 'GET /blobs/{id}',
    needs: [],
    handle: ({ state, params }) => ({
      status: 200,
      headers: { 'content-type': 'application/zip' },
      body: zipSync(found(storedArtifacts(state)[Number(params.id) - 1]).files),
    }),
  },
];
