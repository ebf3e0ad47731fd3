import { closedObject } from '../input/validate.ts';

export const browserSettings = closedObject({});
