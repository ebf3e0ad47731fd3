import { closedObject } from '../input/validate.ts';

export const inspectSettings = closedObject({});
