import { Refusal, type Route } from '../route.ts';
import { shaped } from '../shaped.ts';

export function userJson(login: string): { login: string; type: string } {
  return { login, type: login.endsWith('[bot]') || login === 'Copilot' ? 'Bot' : 'User' };
}

export const userRoutes: Route[] = [
  {
    endpoint: 'GET /user',
    needs: [],
    handle({ caller }) {
      const user = userJson(caller.login);
      if (user.type === 'Bot') throw new Refusal(403, 'Resource not accessible by integration');
      return { status: 200, body: shaped('public-user', user) };
    },
  },
];
