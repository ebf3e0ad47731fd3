import type { Route } from './route.ts';
import { eventRoutes } from './routes/events.ts';
import { issueRoutes } from './routes/issues.ts';
import { labelRoutes } from './routes/labels.ts';
import { pullRoutes } from './routes/pulls.ts';
import { reviewerRoutes } from './routes/reviewers.ts';
import { userRoutes } from './routes/users.ts';

/** One file a subject. */
export const ROUTES: Route[] = [
  eventRoutes,
  issueRoutes,
  labelRoutes,
  pullRoutes,
  reviewerRoutes,
  userRoutes,
].flat();
