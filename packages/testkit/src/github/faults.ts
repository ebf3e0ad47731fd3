import type { ServerResponse } from 'node:http';
import { primaryLimit, secondaryLimit } from './rate-limits.ts';
import type { Reply } from './route.ts';

/** What may go wrong and be over a moment later. "After" means that the request took effect first. */
export const PASSING_FAULTS = [
  '502-before',
  '502-after',
  'drop-before',
  'drop-after',
  'drop-midway',
  'primary-limit',
  'secondary-limit',
] as const;

/** A Reply is sent in place of the real one: `primaryLimit(3600).reply`, `{ status: 503 }`. */
export type Fault = (typeof PASSING_FAULTS)[number] | 'hang' | Reply;

const BAD_GATEWAY: Reply = { status: 502, body: { message: 'Server Error' } };

/** Answers a request as the fault would have it. `carryOut` makes the request take effect. */
export function deliver(response: ServerResponse, fault: Fault | undefined, carryOut: () => Reply): void {
  switch (fault) {
    case undefined:
      return send(response, carryOut());
    case '502-before':
      return send(response, BAD_GATEWAY);
    case '502-after':
      carryOut();
      return send(response, BAD_GATEWAY);
    case 'drop-before':
      return void response.destroy();
    case 'drop-after':
      carryOut();
      return void response.destroy();
    case 'drop-midway':
      response.writeHead(Math.min(carryOut().status, 201), { 'content-type': 'application/json' });
      return void response.write('[{"id":', () => response.destroy());
    case 'primary-limit':
      return send(response, primaryLimit(0).reply);
    case 'secondary-limit':
      return send(response, secondaryLimit(1).reply);
    case 'hang':
      return;
    default:
      return send(response, fault);
  }
}

function send(response: ServerResponse, { status, headers, body }: Reply): void {
  const type = body === undefined ? {} : { 'content-type': 'application/json; charset=utf-8' };
  response
    .writeHead(status, { ...type, ...headers })
    .end(body instanceof Uint8Array ? body : JSON.stringify(body));
}
