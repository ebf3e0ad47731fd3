import { Refusal, type Route } from '../route.ts';
import { ownState } from '../state.ts';
import { issueJson, numberedIssue } from './issues.ts';
import { userJson } from './users.ts';

const AGENT = 'copilot-swe-agent[bot]';

interface Assignment {
  assignees?: string[];
  agent_assignment?: { custom_instructions?: string };
}

/** Where Copilot's coding agent is not enabled, assigning it succeeds and does nothing. */
export const codingAgent = ownState(() => ({
  enabled: true,
  sessions: [] as { number: number; startedBy: string; instructions?: string }[],
}));

export const assigneeRoutes: Route[] = [
  {
    endpoint: 'POST /repos/{owner}/{repo}/issues/{issue_number}/assignees',
    needs: ['issues', 'pull-requests'],
    handle(call) {
      const { state, caller } = call;
      const item = numberedIssue(call, 'write');
      const { assignees = [], agent_assignment } = call.body as Assignment;
      const shown = assignees.filter((login) => login !== AGENT);
      if (assignees.includes(AGENT) && codingAgent(state).enabled) {
        if (userJson(caller.login).type === 'Bot') throw new Refusal(403, 'Forbidden');
        const instructions = agent_assignment?.custom_instructions;
        codingAgent(state).sessions.push({ number: item.number, startedBy: caller.login, instructions });
        shown.push('Copilot');
      }
      item.assignees = [...new Set([...(item.assignees ?? []), ...shown])];
      return { status: 201, body: issueJson(item) };
    },
  },
];
