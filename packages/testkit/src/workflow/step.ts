import { existsSync } from 'node:fs';
import * as path from 'node:path';
import { runMain } from '../action.ts';
import { runStepProcess, type Interruptions, type StepResult } from '../runner/step-process.ts';
import { textOf, textsOf, type Scope } from './expressions.ts';
import { ownAction, type Step } from './read.ts';
import { THIRD_PARTY, type StandInSetting } from './third-party.ts';

export interface StepSetting extends Omit<StandInSetting, 'inputs'>, Interruptions {
  scope: Scope;
  env: Record<string, string | undefined>;
}

const NOTHING = { commands: [], warnings: [], outputs: {}, state: {}, exported: {}, summary: '' };

export async function runStep(
  step: Step,
  setting: StepSetting,
): Promise<{ main: StepResult; runPost?: () => Promise<StepResult> }> {
  const { scope, workspace, env, token, cancel, kill } = setting;
  if (step.uses === undefined) {
    const cwd = path.resolve(workspace, textOf(step['working-directory'], scope));
    return {
      main: await runStepProcess(['bash', '-e', '-c', textOf(step.run, scope)], { cwd, env, cancel, kill }),
    };
  }
  const inputs = textsOf(step.with, scope);
  const action = ownAction(step.uses);
  if (action === undefined) return { main: runStandIn(step.uses, { ...setting, inputs }) };
  if (step.uses.startsWith('./') && !existsSync(path.join(workspace, '.git'))) {
    return { main: failed(`Can't find ${step.uses}/action.yml. Check out the repository first.`) };
  }
  return runMain(action, { inputs, workspace, env, token, cancel, kill });
}

function runStandIn(uses: string, setting: StandInSetting): StepResult {
  const standIn = THIRD_PARTY[uses.replace(/@.*/, '')];
  if (!standIn) throw new Error(`The workflow runner has no stand-in for ${uses}.`);
  try {
    standIn.run(setting);
    return { ...NOTHING, status: 0, log: '', errors: [] };
  } catch (error) {
    return failed((error as Error).message);
  }
}

function failed(message: string): StepResult {
  return { ...NOTHING, status: 1, log: message, errors: [message] };
}
