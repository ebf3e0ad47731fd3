import { existsSync, readFileSync } from 'node:fs';
import { actionFile, readManifest } from '../runner/manifest.ts';
import { expressionsIn } from './expressions.ts';
import { actionParser, parser } from './parser.ts';
import { needsOf, ownAction, readWorkflow, type Job, type Step, type Workflow } from './read.ts';
import { THIRD_PARTY } from './third-party.ts';

/** Wiring mistakes in a workflow's text, most of which GitHub would run without a word. */
export async function workflowProblems(content: string): Promise<string[]> {
  const workflow = await readWorkflow(content).catch((error: Error) => error);
  if (workflow instanceof Error) return [workflow.message];
  const declared = workflow.on.workflow_dispatch?.inputs ?? {};
  return [
    ...references(workflow, /(?<![\w-])inputs\.([\w-]+)/g)
      .filter(([, name = '']) => !(name in declared))
      .map(([reference]) => `${reference} is not an input of the workflow`),
    ...Object.entries(workflow.jobs).flatMap(([id, job]) =>
      jobProblems(job, workflow).map((problem) => `${id}: ${problem}`),
    ),
  ];
}

/** What is wrong with the action.yml of one of this project's actions. */
export function actionProblems(action: string): string[] {
  const file = { name: 'action.yml', content: readFileSync(actionFile(action, 'action.yml'), 'utf8') };
  const { context, value } = actionParser.parseAction(file, new parser.NoOperationTraceWriter());
  if (value) actionParser.convertActionTemplate(context, value);
  const { inputs = {}, outputs = {}, runs } = readManifest(action);
  return [
    ...context.errors.getErrors().map(({ message }) => message),
    ...(runs.using === 'node24' ? [] : [`it runs on ${runs.using}, not node24`]),
    ...('root' in inputs ? [] : ['it has no "root" input']),
    ...[runs.main, ...(runs.post ? [runs.post] : [])]
      .filter((script) => !existsSync(actionFile(action, script)))
      .map((script) => `${script} does not exist`),
    ...[...Object.entries(inputs), ...Object.entries(outputs)]
      .filter(([, { description }]) => !description)
      .map(([name]) => `"${name}" has no description`),
  ];
}

function jobProblems(job: Job, workflow: Workflow): string[] {
  const permissions = job.permissions ?? workflow.permissions;
  return [
    ...(typeof permissions === 'object' ? [] : ['its permissions are not listed']),
    ...references(job, /\bneeds\.([\w-]+)(?:\.outputs\.([\w-]+))?/g)
      .filter(
        ([, id = '', name]) => !needsOf(job).includes(id) || (name && !workflow.jobs[id]?.outputs?.[name]),
      )
      .map(([reference]) => `${reference} does not exist`),
    ...job.steps.flatMap((step, index) => [
      ...stepProblems(step),
      ...missingOutputs(step, job.steps.slice(0, index)),
    ]),
    ...missingOutputs(job.outputs, job.steps),
  ];
}

function stepProblems({ uses, run, with: inputs = {} }: Step): string[] {
  if (uses === undefined) {
    return references(run, /\b(?:github\.event\.|github\.head_ref|inputs\.|outputs\.)[\w.-]*/g).map(
      ([reference]) => `${reference} is pasted into a script; pass it through "env:"`,
    );
  }
  const action = ownAction(uses);
  const [name = '', commit] = uses.split('@');
  const pinned = THIRD_PARTY[name];
  if (action ? !existsSync(actionFile(action, 'action.yml')) : !pinned)
    return [`${uses} is not a known action`];
  if (pinned && pinned.commit !== commit) return [`${uses} is not pinned to ${pinned.commit}`];
  const known = action ? Object.keys(readManifest(action).inputs ?? {}) : (pinned?.inputs ?? []);
  return Object.keys(inputs)
    .filter((input) => !known.includes(input))
    .map((input) => `${uses} has no input "${input}"`);
}

function missingOutputs(part: unknown, earlier: Step[]): string[] {
  const exists = (id: string | undefined, output: string | undefined): boolean => {
    const step = earlier.find((candidate) => candidate.id === id);
    const action = ownAction(step?.uses ?? '');
    if (!step || !action || !output || !existsSync(actionFile(action, 'action.yml')))
      return step !== undefined;
    return output in (readManifest(action).outputs ?? {});
  };
  return references(part, /\bsteps\.([\w-]+)(?:\.outputs\.([\w-]+))?/g)
    .filter(([, id, output]) => !exists(id, output))
    .map(([reference]) => `${reference} does not exist`);
}

function references(part: unknown, pattern: RegExp): RegExpExecArray[] {
  return expressionsIn(part).flatMap(({ source }) => [...source.matchAll(pattern)]);
}
