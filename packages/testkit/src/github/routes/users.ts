export function userJson(login: string): { login: string; type: string } {
  return { login, type: login.endsWith('[bot]') || login === 'Copilot' ? 'Bot' : 'User' };
}
