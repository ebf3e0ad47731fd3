import { closedObject } from '../input/validate.ts';

export const openapiSettings = closedObject({});
