import type { Route } from './route.ts';
import { artifactRoutes } from './routes/artifacts.ts';
import { assigneeRoutes } from './routes/assignees.ts';
import { checkRunRoutes } from './routes/check-runs.ts';
import { commentRoutes } from './routes/comments.ts';
import { contentRoutes } from './routes/contents.ts';
import { deploymentRoutes } from './routes/deployments.ts';
import { eventRoutes } from './routes/events.ts';
import { graphqlRoutes } from './routes/graphql.ts';
import { issueRoutes } from './routes/issues.ts';
import { labelRoutes } from './routes/labels.ts';
import { pullRoutes } from './routes/pulls.ts';
import { repositoryRoutes } from './routes/repository.ts';
import { reviewerRoutes } from './routes/reviewers.ts';
import { reviewRoutes } from './routes/reviews.ts';
import { statusRoutes } from './routes/statuses.ts';
import { userRoutes } from './routes/users.ts';

/** One file a subject. */
export const ROUTES: Route[] = [
  artifactRoutes,
  assigneeRoutes,
  checkRunRoutes,
  commentRoutes,
  contentRoutes,
  deploymentRoutes,
  eventRoutes,
  graphqlRoutes,
  issueRoutes,
  labelRoutes,
  pullRoutes,
  repositoryRoutes,
  reviewerRoutes,
  reviewRoutes,
  statusRoutes,
  userRoutes,
].flat();
