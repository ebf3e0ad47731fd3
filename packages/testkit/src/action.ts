import { folderWith } from './files.ts';
import { runnerEnvironment, type JobSetting } from './runner/environment.ts';
import { actionFile, readManifest, type Manifest } from './runner/manifest.ts';
import { runStepProcess, type Interruptions, type StepResult } from './runner/step-process.ts';

export interface ActionOptions extends Partial<JobSetting>, Interruptions {
  inputs?: Record<string, string | number | boolean>;
  /** The workflow's token. Default: the loopback GitHub's, with every permission. */
  token?: string;
  env?: Record<string, string | undefined>;
  /** Flags for Node itself, such as a cap on memory. */
  nodeFlags?: string[];
}

export interface ActionResult extends StepResult {
  /** The `post:` step, when the action has one. */
  post?: StepResult;
}

/** Runs the committed bundle of one of this project's actions as the runner would, and then its `post:`. */
export async function runAction(action: string, options: ActionOptions = {}): Promise<ActionResult> {
  const { main, runPost } = await runMain(action, options);
  return { ...main, post: await runPost?.() };
}

/** Leaves the `post:` step to the caller, since a job runs it after all its other steps. */
export async function runMain(
  action: string,
  options: ActionOptions,
): Promise<{ main: StepResult; runPost?: () => Promise<StepResult> }> {
  const { workspace = folderWith(), nodeFlags = [], cancel, kill } = options;
  const manifest = readManifest(action);
  const env = {
    ...runnerEnvironment({ ...options, workspace }),
    ...options.env,
    ...prefixed('INPUT_', inputsFor(action, manifest, options), (name) => name.toUpperCase()),
  };
  const command = (script: string): string[] => [process.execPath, ...nodeFlags, actionFile(action, script)];

  const main = await runStepProcess(command(manifest.runs.main), { cwd: workspace, env, cancel, kill });
  refuseUndeclared(`${action} set the output`, main.outputs, manifest.outputs);
  const { post } = manifest.runs;
  if (post === undefined) return { main };
  const postEnv = { ...env, ...prefixed('STATE_', main.state) };
  return { main, runPost: () => runStepProcess(command(post), { cwd: workspace, env: postEnv }) };
}

function inputsFor(action: string, manifest: Manifest, options: ActionOptions): Record<string, string> {
  const { inputs = {}, token = options.github?.token ?? 'no-token' } = options;
  refuseUndeclared(`${action} was given the input`, inputs, manifest.inputs);
  const defaultOf = (value: string): string => {
    if (value === '${{ github.token }}') return token;
    if (value.includes('${{')) throw new Error(`runAction cannot evaluate the default ${value}.`);
    return value;
  };
  return Object.fromEntries(
    Object.entries(manifest.inputs ?? {}).map(([name, input]) => [
      name,
      String(inputs[name] ?? defaultOf(String(input.default ?? ''))),
    ]),
  );
}

function refuseUndeclared(what: string, used: object, declared: object = {}): void {
  const name = Object.keys(used).find((key) => !(key in declared));
  if (name !== undefined) throw new Error(`${what} "${name}", which its action.yml does not declare.`);
}

function prefixed(
  prefix: string,
  values: Record<string, string>,
  spell: (name: string) => string = String,
): Record<string, string> {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [prefix + spell(name), value]));
}
