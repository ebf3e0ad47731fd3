export const id = 240;
export const ids = [240];
export const modules = {

/***/ 5240:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  changeIfAny: () => (/* binding */ changeIfAny)
});

// EXTERNAL MODULE: ./packages/core/src/input/input-error.ts
var input_error = __webpack_require__(6224);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./packages/core/src/input/encoding.ts
var encoding = __webpack_require__(1510);
// EXTERNAL MODULE: ./packages/core/src/change/change.ts
var change = __webpack_require__(8917);
;// CONCATENATED MODULE: ./packages/core/src/change/git.ts







/** What the branch has changed since it left `base`, with uncommitted and untracked work. */
function gitChange(root, base) {
    const start = mergeBase(root, base, 'HEAD');
    const untracked = git(root, ['ls-files', '-z', '--others', '--exclude-standard']).toString().split('\0');
    const files = [
        ...withIndexCopy(root, (env) => diff(root, ['--relative', start], env)),
        ...untracked.filter(Boolean).map((filename) => ({ filename, status: 'added' })),
    ];
    return changeSince(root, start, files);
}
/** What differs between two commits, whatever is checked out. */
function commitChange(root, from, to) {
    return changeSince(root, from, diff(root, ['--relative', from, to]));
}
function changeSince(root, start, files) {
    const oldName = (file) => file.previous_filename ?? file.filename;
    let texts;
    return {
        files,
        textBefore: (file) => (texts ??= textsAt(root, start, files.map(oldName).filter((name) => !(0,change/* isBinaryName */.Xw)(name)))).get(oldName(file)),
    };
}
/** The files of a pull request as GitHub would list them, with paths from the top of the repository. */
function filesBetween(root, base, head) {
    return diff(root, ['--no-relative', mergeBase(root, base, head), head]);
}
function currentBranch(root) {
    return git(root, ['branch', '--show-current']).toString().trim() || undefined;
}
function originUrl(root) {
    return git(root, ['config', '--default', '', '--get', 'remote.origin.url']).toString().trim() || undefined;
}
/** The branch that pull requests usually go to: the remote's default, or else main or master. */
function defaultBase(root) {
    const refs = git(root, ['for-each-ref', '--format=%(refname) %(symref)', 'refs/remotes', 'refs/heads']);
    const targets = new Map(refs
        .toString()
        .split('\n')
        .map((line) => line.split(' ')));
    // In a fork, `upstream` is where the pull request goes, and `origin` may be far behind it.
    const remotes = [...targets.keys()].flatMap((ref) => /^refs\/remotes\/[^/]+/.exec(ref)?.[0] ?? []);
    const usual = ['refs/remotes/upstream', 'refs/remotes/origin'].filter((remote) => remotes.includes(remote));
    const found = [...new Set([...(usual.length > 0 ? usual : remotes), 'refs/heads'])]
        .flatMap((folder) => [targets.get(`${folder}/HEAD`) ?? '', `${folder}/main`, `${folder}/master`])
        .find((ref) => ref !== '' && targets.has(ref));
    if (found !== undefined)
        return found.replace(/^refs\/\w+\//, '');
    throw new InputError('There is no default branch, main or master to compare with. Name the base with --base REF.');
}
function mergeBase(root, base, head) {
    const fix = `Check the name, or fetch it and its history: git fetch origin ${base.replace(/^origin\//, '')}`;
    const explain = (reason) => `Cannot compare with "${base}": ${reason || 'they share no commit'}. ${fix}`;
    return git(root, ['merge-base', '--end-of-options', base, head], { explain }).toString().trim();
}
/** `git diff` rewrites the index when it finds a file that was saved unchanged, so it gets a copy. */
function withIndexCopy(root, use) {
    const index = path.resolve(root.directory, git(root, ['rev-parse', '--git-path', 'index']).toString().trim());
    if (!fs.existsSync(index))
        return use();
    const folder = fs.mkdtempSync(path.join(tmpdir(), 'docs-review-'));
    try {
        fs.cpSync(index, path.join(folder, 'index'), { preserveTimestamps: true });
        return use({ ...process.env, GIT_INDEX_FILE: path.join(folder, 'index') });
    }
    finally {
        fs.rmSync(folder, { recursive: true, force: true });
    }
}
function diff(root, args, env) {
    const fields = git(root, ['diff', '--name-status', '-z', '--find-renames', ...args, '--'], { env })
        .toString()
        .split('\0');
    const files = [];
    for (let at = 0; at < fields.length - 1;) {
        const status = (0,change/* statusOfLetter */.sS)(fields[at++]?.charAt(0) ?? '');
        const previous = status === 'renamed' || status === 'copied' ? { previous_filename: fields[at++] } : {};
        files.push({ filename: fields[at++] ?? '', status, ...previous });
    }
    return files;
}
/** One process for all the files: a process each would take longer than all the rest. */
function textsAt(root, commit, files) {
    const wanted = files.filter((file) => !/[\r\n]/.test(file));
    const output = git(root, ['cat-file', '--batch'], {
        input: wanted.map((file) => `${commit}:./${file}\n`).join(''),
    });
    const texts = new Map();
    let at = 0;
    for (const file of wanted) {
        const start = output.indexOf('\n', at) + 1;
        const size = /^\w+ \w+ (\d+)\n$/.exec(output.toString('latin1', at, start))?.[1];
        if (size !== undefined)
            texts.set(file, (0,encoding/* decodeText */.g7)(output.subarray(start, start + Number(size))));
        at = size === undefined ? start : start + Number(size) + 1;
    }
    return texts;
}
function git(root, args, options = {}) {
    const { error, status, stdout, stderr } = (0,external_node_child_process_.spawnSync)('git', args, {
        cwd: root.directory,
        input: options.input,
        env: options.env,
        maxBuffer: Infinity,
    });
    if (status === 0)
        return stdout;
    if (status === null)
        throw new input_error/* InputError */.dz(`git could not run (${error?.message}). Install it, or list the changed files yourself.`);
    const reason = stderr
        .toString()
        .trim()
        .split('\n', 1)
        .join()
        .replace(/^fatal: /, '');
    if (reason.startsWith('not a git repository')) {
        throw new input_error/* InputError */.dz(`${root.directory} is in no git repository. Run this in a checkout, or list the changed files yourself.`);
    }
    throw new input_error/* InputError */.dz(options.explain?.(reason) ?? `git ${args[0]} failed: ${reason}`);
}

// EXTERNAL MODULE: ./packages/core/src/text/plain.ts
var plain = __webpack_require__(8870);
// EXTERNAL MODULE: ./node_modules/.pnpm/@octokit+request-error@7.1.2/node_modules/@octokit/request-error/dist-src/index.js
var dist_src = __webpack_require__(4714);
// EXTERNAL MODULE: ./node_modules/.pnpm/@octokit+rest@22.0.1/node_modules/@octokit/rest/dist-src/index.js + 3 modules
var rest_dist_src = __webpack_require__(7404);
;// CONCATENATED MODULE: ./packages/github/src/errors.ts

/** GitHub refused a request, or never answered it. The message says what to do, and holds no token. */
class GitHubError extends input_error/* InputError */.dz {
    name = 'GitHubError';
    /** Undefined when no reply came. */
    status;
    constructor(message, status) {
        super(message);
        this.status = status;
    }
}
/** A 5xx reply, a dropped connection or no reply in time. A write may or may not have taken effect. */
class OutageError extends GitHubError {
    name = 'OutageError';
}
/** The request was not carried out, and none will be until `resetAt`. */
class RateLimitError extends input_error/* InputError */.dz {
    name = 'RateLimitError';
    resetAt;
    constructor(resetAt) {
        const time = resetAt.toISOString().replace(/\.\d+Z$/, 'Z');
        super(`GitHub's rate limit for this token is used up. Run again after ${time}.`);
        this.resetAt = resetAt;
    }
}
function hasStatus(error, ...statuses) {
    return error instanceof GitHubError && statuses.includes(error.status ?? 0);
}

;// CONCATENATED MODULE: ./packages/github/src/failures.ts

/** GitHub asks for a minute's wait when a secondary limit names no time. */
const DEFAULT_WAIT_SECONDS = 60;
/** For replies that do not name the permission themselves. The first match counts. */
const PERMISSIONS = [
    [/\/check-runs/, ['checks']],
    [/\/deployments/, ['deployments']],
    [/\/status(es)?\b/, ['statuses']],
    [/\/pulls\//, ['pull-requests']],
    [/\/issues\/\d/, ['pull-requests', 'issues']],
    [/\/(issues|labels)/, ['issues']],
    [/\/graphql$/, ['issues', 'pull-requests', 'discussions']],
];
/** The rate limit that a reply reports, if it does. GraphQL reports its own with a 200. */
function rateLimitIn({ status, headers, data }) {
    const { message = '', errors } = bodyOf(data);
    const spent = String(headers['x-ratelimit-remaining']) === '0';
    const retryAfter = Number(headers['retry-after']);
    const limited = status === 429 ||
        (status === 403 && (spent || retryAfter >= 0 || /rate limit|abuse/i.test(message))) ||
        errors.some((error) => typeof error === 'object' && error.type?.startsWith('RATE_LIMIT'));
    if (!limited)
        return undefined;
    // The reset time is by GitHub's clock, which may differ from ours.
    const now = Date.parse(String(headers.date)) || Date.now();
    const untilReset = spent ? Number(headers['x-ratelimit-reset']) - now / 1000 : NaN;
    const seconds = [retryAfter, untilReset].find(Number.isFinite) ?? DEFAULT_WAIT_SECONDS;
    return new RateLimitError(new Date(Date.now() + Math.max(seconds, 0) * 1000));
}
function outage({ method, path }, cause, status) {
    return new OutageError(`GitHub did not answer ${method} ${path} (${cause}). Try again later.`, status);
}
/** What a reply of 400 or more means for the user. */
function failure(attempt, reply) {
    const { method, path, token } = attempt;
    const { status } = reply;
    if (status >= 500 || status === 408)
        return outage(attempt, `status ${status}`, status);
    // A proxy may quote the request's headers.
    const reason = token ? reasonIn(reply.data).replaceAll(token, '***') : reasonIn(reply.data);
    const refusal = `GitHub refused ${method} ${path} (${status}${reason}).`;
    return new GitHubError(`${refusal} ${advice(attempt, reply)}`.trim(), status);
}
function advice(attempt, reply) {
    switch (reply.status) {
        case 401:
            return 'The token is missing, wrong or expired. Give a valid one: the "token" input of an action, or GITHUB_TOKEN for the command.';
        case 403:
            return `The token needs ${permissionFor(attempt, reply)}; in a workflow, grant it under "permissions:". A pull request from a fork always gets a read-only token.`;
        case 404:
            return 'It does not exist, or the token cannot see the repository.';
        default:
            return '';
    }
}
function permissionFor({ method, path }, { headers }) {
    const level = method === 'GET' ? 'read' : 'write';
    const accepted = String(headers['x-accepted-github-permissions'] ?? '').match(/\w+=\w+/g);
    const names = accepted?.map((permission) => permission.replaceAll('_', '-').replace('=', ': ')) ??
        PERMISSIONS.find(([paths]) => paths.test(path))?.[1].map((name) => `${name}: ${level}`);
    return names ? `the permission ${names.map((name) => `"${name}"`).join(' or ')}` : `${level} access`;
}
function reasonIn(data) {
    const { message, errors } = bodyOf(data);
    const details = errors.map((error) => typeof error === 'string' ? error : (error.message ?? [error.field, error.code].join(' ').trim()));
    return [message, ...details].map((part) => (part ? `: ${part}` : '')).join('');
}
function bodyOf(data) {
    const { message, errors } = (data ?? {});
    return { message, errors: Array.isArray(errors) ? errors : [] };
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./node_modules/.pnpm/p-retry@7.1.1/node_modules/p-retry/index.js + 1 modules
var p_retry = __webpack_require__(3135);
;// CONCATENATED MODULE: ./packages/github/src/retries.ts



const PATIENCE = { timeout: 20_000, retries: 5, firstPause: 200, longestWait: 120_000 };
function retryOutages(attempt, { retries, firstPause }) {
    return (0,p_retry/* default */.Ay)(attempt, {
        retries,
        minTimeout: firstPause,
        factor: 2.5,
        shouldRetry: ({ error }) => error instanceof OutageError,
    });
}
/** A rate-limited request was not carried out, so even a write is safe to send again. */
function sitOutRateLimits(attempt, { retries, firstPause, longestWait }, onWait) {
    return (0,p_retry/* default */.Ay)(attempt, {
        retries,
        minTimeout: firstPause,
        async shouldRetry({ error }) {
            if (!(error instanceof RateLimitError))
                return false;
            const wait = Math.max(error.resetAt.getTime() - Date.now(), 0);
            if (wait > longestWait)
                return false;
            onWait(`Waiting ${Math.ceil(wait / 1000)} s for GitHub's rate limit.`);
            await (0,promises_.setTimeout)(wait);
            return true;
        },
    });
}

;// CONCATENATED MODULE: ./packages/github/src/client.ts





/** Parameters that keep a request from being sent again after an outage. */
const ONCE = { request: { once: true } };
const ignore = () => { };
function connect(connection) {
    const { repository, env = process.env, onWait = ignore, fetch: transport = fetch } = connection;
    const patience = { ...PATIENCE, ...connection.patience };
    const token = checkedToken(connection.token || env.GITHUB_TOKEN || env.GH_TOKEN);
    const octokit = new rest_dist_src/* Octokit */.E({
        auth: token,
        baseUrl: (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/+$/, ''),
        userAgent: 'docs-review',
        log: { debug: ignore, info: ignore, warn: ignore, error: ignore },
        request: { fetch: readingWhole(transport, patience.timeout) },
    });
    let requests = 0;
    octokit.hook.before('request', () => void requests++);
    octokit.hook.wrap('request', (request, options) => {
        const isGraphql = 'query' in options && options.url.endsWith('/graphql');
        if (isGraphql && env.GITHUB_GRAPHQL_URL)
            options.url = env.GITHUB_GRAPHQL_URL;
        const { method, url } = octokit.request.endpoint(options);
        const attempt = { method, path: new URL(url).pathname, token };
        const send = () => sitOutRateLimits(() => explained(attempt, async () => request(options)), patience, onWait);
        return options.request.once ? send() : retryOutages(send, patience);
    });
    return {
        octokit,
        repository,
        requestCount: () => requests,
        writeOnce: (write, written) => retryOutages(async (attempt) => (attempt > 1 ? await written() : undefined) ?? write(ONCE), patience),
    };
}
/** `name` is how the user knows the value: `--repo`, `GITHUB_REPOSITORY`. */
function parseRepository(name, value) {
    const [, owner, repo] = /^([\w-]+)\/(?!\.\.?$)([\w.-]+)$/.exec(value) ?? [];
    if (owner && repo)
        return { owner, repo };
    throw new input_error/* InputError */.dz(`${name} cannot be "${value}". Write it like OWNER/NAME.`);
}
function fullName({ owner, repo }) {
    return `${owner}/${repo}`;
}
/** fetch would refuse such a header with a message that quotes it. */
function checkedToken(token) {
    if (!/[^!-~]/.test(token?.trim() ?? ''))
        return token?.trim() || undefined;
    throw new input_error/* InputError */.dz('The GitHub token holds a space or another stray character. Copy it again.');
}
/** Octokit takes a body that breaks off for an empty one, so it is read here, within the time limit. */
function readingWhole(transport, timeout) {
    return async (url, init) => {
        const response = await transport(url, { ...init, signal: AbortSignal.timeout(timeout) });
        const body = await response.arrayBuffer();
        const { status, statusText, headers } = response;
        const whole = new Response(body.byteLength > 0 ? body : null, {
            status,
            statusText,
            headers: [...headers],
        });
        // Octokit's pagination reads it.
        return Object.defineProperty(whole, 'url', { value: response.url });
    };
}
/** Octokit's own errors carry the request and its headers, so none of them gets past here. */
async function explained(attempt, send) {
    const reply = await send().catch((error) => {
        const response = error instanceof dist_src/* RequestError */.G ? error.response : undefined;
        if (!response)
            throw outage(attempt, (0,input_error/* messageOf */.bD)(error));
        throw rateLimitIn(response) ?? failure(attempt, response);
    });
    const limit = rateLimitIn(reply);
    if (limit)
        throw limit;
    if (typeof reply.data === 'string' && reply.data !== '')
        throw outage(attempt, 'the reply is not JSON');
    return reply;
}

;// CONCATENATED MODULE: ./packages/github/src/pull-request.ts





/** GitHub's list of a pull request's files ends here, and does not say so. */
const MAX_LISTED_FILES = 3000;
/** The pull request as it is now. An event's payload may be old: a re-run replays it. */
async function readPullRequest({ octokit, repository }, number) {
    const { data } = await octokit.rest.pulls.get({ ...repository, pull_number: number }).catch((error) => {
        if (!hasStatus(error, 404))
            throw error;
        const missing = `${fullName(repository)} has no pull request #${number}`;
        throw new GitHubError(`${missing}. Check the number, and that the token can read the repository.`, 404);
    });
    // Only the head is needed for sure, and a proxy or an older server may leave out the rest.
    const { base, labels = [], changed_files = 0 } = data;
    const origin = data.head.repo;
    return {
        number,
        head: { sha: data.head.sha, ref: data.head.ref },
        base: { sha: base?.sha ?? '', ref: base?.ref ?? '' },
        draft: data.draft ?? false,
        // A fork that has been deleted leaves no repository behind.
        fork: origin === null ||
            (origin !== undefined && origin.full_name !== (base?.repo?.full_name ?? fullName(repository))),
        labels: labels.map(({ name }) => name),
        reviewers: data.requested_reviewers?.map(({ login }) => login) ?? [],
        body: data.body ?? '',
        fileCount: changed_files,
    };
}
/**
 * The files that GitHub lists. Past its limit, and where it finds the diff too large to list at all, git supplies
 * them from the repository at `root`. Given a `checkout`, the history that this takes is fetched.
 */
async function readFiles(github, pull, root, checkout) {
    let refusal;
    const listed = await listFiles(github, pull.number).catch((error) => {
        if (!hasStatus(error, 422))
            throw error;
        refusal = error;
        return [];
    });
    if (!refusal && (listed.length < MAX_LISTED_FILES || listed.length >= pull.fileCount))
        return { files: listed };
    try {
        const names = new Set(listed.map(({ filename }) => filename));
        checkout?.fetchBranchPoint(pull.base.sha, pull.head.sha);
        const all = filesBetween(root, pull.base.sha, pull.head.sha);
        return { files: [...listed, ...all.filter(({ filename }) => !names.has(filename))] };
    }
    catch (error) {
        if (!(error instanceof input_error/* InputError */.dz))
            throw error;
        const fix = 'Fetch both branches, with "fetch-depth: 0" in a workflow, so that git can supply the rest.';
        if (refusal)
            throw new GitHubError(`${refusal.message} ${fix}`, refusal.status);
        const sizes = `${(0,plain/* count */.U9)(listed.length, 'file')} of ${(0,plain/* count */.U9)(pull.fileCount, 'changed file')}`;
        return {
            files: listed,
            unlisted: pull.fileCount - listed.length,
            cut: `The list of files is cut: GitHub gives only ${sizes}. ${fix}`,
        };
    }
}
/** As GitHub has them, with the patches that its own diff shows. */
async function listFiles({ octokit, repository }, number) {
    const parameters = { ...repository, pull_number: number, per_page: 100 };
    const entries = await octokit.paginate(octokit.rest.pulls.listFiles, parameters);
    return entries.map(({ filename, status, previous_filename, patch }) => ({
        filename,
        status,
        ...(previous_filename ? { previous_filename } : {}),
        ...(patch ? { patch } : {}),
    }));
}
/** Why a pull request is not reviewed unless somebody starts the run by hand. */
function whyNotReviewed({ draft, labels }) {
    if (draft)
        return 'The pull request is a draft. The review starts when it is marked ready.';
    const isWaived = labels.some((label) => label.toLowerCase() === 'skip-review');
    return isWaived ? 'The pull request has the label skip-review.' : undefined;
}

// EXTERNAL MODULE: ./node_modules/.pnpm/diff@9.0.0/node_modules/diff/libesm/patch/parse.js
var parse = __webpack_require__(8600);
// EXTERNAL MODULE: ./node_modules/.pnpm/diff@9.0.0/node_modules/diff/libesm/patch/apply.js + 3 modules
var apply = __webpack_require__(6934);
// EXTERNAL MODULE: ./node_modules/.pnpm/diff@9.0.0/node_modules/diff/libesm/patch/reverse.js
var reverse = __webpack_require__(1133);
// EXTERNAL MODULE: ./packages/core/src/input/root.ts
var root = __webpack_require__(1139);
;// CONCATENATED MODULE: ./packages/core/src/change/pull-request.ts


/** A pull request's files, as seen from a root that is at `folder` in the repository. */
function pullRequestChange(root, folder, files, description) {
    return {
        files: files.flatMap((file) => seenFrom(folder, file)),
        description,
        textBefore: (file) => undoPatch(root, file),
    };
}
/** A move into the root is an addition to it, and a move out of it a removal. */
function seenFrom(folder, file) {
    const filename = (0,root/* pathBelow */.Br)(folder, file.filename);
    if (!file.previous_filename)
        return filename === undefined ? [] : [{ ...file, filename }];
    const previous = (0,root/* pathBelow */.Br)(folder, file.previous_filename);
    if (filename === undefined)
        return previous !== undefined && file.status === 'renamed'
            ? [{ filename: previous, status: 'removed' }]
            : [];
    return [
        previous === undefined
            ? { filename, status: 'added' }
            : { ...file, filename, previous_filename: previous },
    ];
}
/** The patch that GitHub lists, run backwards, gives the old text with no further request. */
function undoPatch(root, { filename, status, patch }) {
    if (!patch)
        return undefined;
    try {
        const [parsed] = (0,parse/* parsePatch */.i)(`${patch}\n`);
        const before = parsed && (0,apply/* applyPatch */.X)(status === 'removed' ? '' : (root.readText(filename) ?? ''), (0,reverse/* reversePatch */.L)(parsed));
        return typeof before === 'string' ? before : undefined;
    }
    catch {
        // A patch that is cut short, or a file that cannot be read, leaves the old text unknown.
        return undefined;
    }
}

;// CONCATENATED MODULE: ./packages/github/src/checkout.ts


/** How git spells "all" as a depth. */
const WHOLE_HISTORY = 2 ** 31 - 1;
/** Most branches start within the first. */
const HISTORY_DEPTHS = [50, 1000, WHOLE_HISTORY];
/** A job's checkout, which is usually one commit deep. What it lacks is fetched; its files and branches are left alone. */
class Checkout {
    root;
    /** For git, and for nothing else: it holds the token. */
    env;
    constructor(root, server, token) {
        this.root = root;
        this.env = { ...process.env, GIT_TERMINAL_PROMPT: '0', ...(token && credentials(server, token)) };
    }
    /** Undefined where the files came without git. */
    get commit() {
        return this.#ask('rev-parse', '--verify', 'HEAD');
    }
    /** Whether actions/checkout left its token in git's configuration, where any later step can read it. */
    get keepsCredentials() {
        return (this.#ask('config', '--local', '--includes', '--get-regexp', '^http\\..*extraheader$') !== undefined);
    }
    /** The submodules below the root that were left as empty folders. */
    get emptySubmodules() {
        const lines = this.#ask('submodule', 'status', '--', '.') ?? '';
        return Array.from(lines.matchAll(/^-\w+ (.*)$/gm), ([, name = '']) => name);
    }
    /** `commit` as the merge of `head` into a base, if that is what it is. It fetches nothing. */
    asMerge(commit, head) {
        if (commit === undefined)
            return undefined;
        // Other commands hide the parents of a shallow checkout's commit.
        const [header = ''] = this.#ask('cat-file', 'commit', commit)?.split('\n\n', 1) ?? [];
        const [base, merged] = Array.from(header.matchAll(/^parent (\w+)$/gm), ([, parent]) => parent);
        return base !== undefined && merged === head ? { commit, base } : undefined;
    }
    /**
     * The merge commit of a pull request's head, with both parents fetched: the one that is checked out, or else
     * GitHub's newest. Undefined when GitHub has none, as for a branch with conflicts.
     */
    fetchMerge(number, head) {
        const merge = this.asMerge(this.commit, head) ?? this.asMerge(this.#fetchRef(`refs/pull/${number}/merge`), head);
        if (merge)
            this.#fetch([merge.base, head].filter((commit) => !this.#has(commit)), 1);
        return merge;
    }
    /** Fetches enough history to tell where `head` left `base`, and returns that commit. */
    fetchBranchPoint(base, head) {
        const find = () => this.#ask('merge-base', '--end-of-options', base, head);
        for (const depth of HISTORY_DEPTHS)
            if (find() === undefined)
                this.#fetch([base, head], depth);
        const found = find();
        if (found === undefined)
            throw new input_error/* InputError */.dz(`The commits ${base} and ${head} share no history.`);
        return found;
    }
    /** Fetches all the commits that lead to `commit`, where the checkout is shallow. */
    fetchHistory(commit) {
        if (this.#isShallow)
            this.#fetch([commit], WHOLE_HISTORY);
    }
    get #isShallow() {
        return this.#ask('rev-parse', '--is-shallow-repository') === 'true';
    }
    #has(commit) {
        return this.#ask('cat-file', '-e', `${commit}^{commit}`) !== undefined;
    }
    #fetchRef(ref) {
        const [commit] = this.#reach(['ls-remote', 'origin', ref]).split('\t', 1);
        if (commit && !this.#has(commit))
            this.#fetch([commit], 1);
        return commit || undefined;
    }
    #fetch(commits, depth) {
        if (commits.length === 0)
            return;
        // A depth would cut a whole history short, for the job's later steps too.
        const limit = this.#isShallow ? [`--depth=${depth}`] : [];
        const only = ['--quiet', '--no-tags', '--no-recurse-submodules', '--no-write-fetch-head'];
        this.#reach(['fetch', ...only, ...limit, '--end-of-options', 'origin', ...commits]);
    }
    #reach(args) {
        const fix = 'Check the repository out with actions/checkout, and give the token "contents: read".';
        const explain = (reason) => `git could not fetch the pull request's commits: ${reason}. ${fix}`;
        return git(this.root, args, { env: this.env, explain }).toString();
    }
    #ask(...args) {
        try {
            return git(this.root, args).toString().trim();
        }
        catch (error) {
            if (error instanceof input_error/* InputError */.dz)
                return undefined;
            throw error;
        }
    }
}
/** Git's settings as variables, which reach no file. */
function credentials(server, token) {
    const header = `http.${server}/.extraheader`;
    const settings = [
        // This drops a header that actions/checkout left: GitHub refuses two.
        [header, ''],
        [header, `AUTHORIZATION: basic ${basicCredentials(token)}`],
        // Submodules often have SSH addresses, and a runner has no key.
        [`url.${server}/.insteadOf`, `git@${new URL(server).hostname}:`],
    ];
    const first = Number(process.env.GIT_CONFIG_COUNT) || 0;
    const env = { GIT_CONFIG_COUNT: String(first + settings.length) };
    for (const [index, [key, value]] of settings.entries()) {
        env[`GIT_CONFIG_KEY_${first + index}`] = key;
        env[`GIT_CONFIG_VALUE_${first + index}`] = value;
    }
    return env;
}
/** The token as git sends it. */
function basicCredentials(token) {
    return Buffer.from(`x-access-token:${token}`).toString('base64');
}

// EXTERNAL MODULE: ./node_modules/.pnpm/@actions+github@9.1.1/node_modules/@actions/github/lib/github.js
var github = __webpack_require__(9280);
// EXTERNAL MODULE: ./node_modules/.pnpm/@actions+github@9.1.1/node_modules/@actions/github/lib/utils.js + 1 modules
var utils = __webpack_require__(1464);
// EXTERNAL MODULE: ./packages/core/src/input/values.ts
var values = __webpack_require__(4437);
// EXTERNAL MODULE: ./packages/github/src/runner/inputs.ts
var runner_inputs = __webpack_require__(3693);
// EXTERNAL MODULE: ./packages/github/src/runner/log.ts + 3 modules
var log = __webpack_require__(7841);
;// CONCATENATED MODULE: ./packages/github/src/runner/context.ts







function eventPayload() {
    return github/* context */._.payload;
}
/** What started the workflow, such as `pull_request`. */
function eventName() {
    return context.eventName;
}
/** The commit that the workflow runs on. For a pull request it is the merge commit, and not the head. */
function eventCommit() {
    return context.sha || undefined;
}
/** GitHub gives no secrets to the runs of a fork's pull request, or of Dependabot's. */
function lacksSecrets({ fork }) {
    return fork || [context.actor, eventPayload().pull_request?.user?.login].includes('dependabot[bot]');
}
function serverUrl() {
    return github/* context */._.serverUrl;
}
function repositoryUrl() {
    return `${context.serverUrl}/${context.repo.owner}/${context.repo.repo}`;
}
function runUrl() {
    return context.runId ? `${repositoryUrl()}/actions/runs/${context.runId}` : undefined;
}
/** The workflow's repository, through the `token` input unless another token is given, and the runner's proxy. */
function actionGitHub(options = {}) {
    return connect({
        ...options,
        token: options.token ?? runner_inputs/* input */.h.text('token'),
        // The context would throw a bare Error where this names the variable.
        repository: parseRepository('GITHUB_REPOSITORY', process.env.GITHUB_REPOSITORY ?? ''),
        fetch: utils/* defaults */.NT.request?.fetch,
        onWait: log/* log */.R.info,
    });
}
/** The pull requests that `pr-number` names, or else the event's. None when neither has one. */
function pullRequestNumbers() {
    const given = runner_inputs/* input */.h.list('pr-number');
    if (given.length > 0)
        return [...new Set(given.map((value) => parseNumber('pr-number', value)))];
    const { pull_request, issue, inputs } = eventPayload();
    const dispatched = String(inputs?.pr_number ?? '').trim();
    if (dispatched !== '')
        return [parseNumber('pr_number', dispatched)];
    const number = pull_request?.number ?? (issue?.pull_request ? issue.number : undefined);
    return number === undefined ? [] : [number];
}
/** The one pull request that the action is about. */
function pullRequestNumber() {
    const [number, ...others] = pullRequestNumbers();
    if (number === undefined)
        throw noPullRequest();
    if (others.length > 0)
        throw new input_error/* InputError */.dz('Input "pr-number" names several pull requests. Give one.');
    return number;
}
function noPullRequest() {
    return new input_error/* InputError */.dz('This event has no pull request. Give its number in the "pr-number" input.');
}
function parseNumber(name, value) {
    return (0,values/* parseWholeNumber */.oA)(`Input "${name}"`, value.replace(/^#(?=\d+$)/, ''), 1);
}

// EXTERNAL MODULE: ./packages/github/src/runner/workspace.ts + 1 modules
var workspace = __webpack_require__(2943);
;// CONCATENATED MODULE: ./packages/github/src/runner/change.ts









/** The job's checkout, which fetches with the `token` input. */
function actionCheckout(root) {
    return new Checkout(root, serverUrl(), runner_inputs/* input */.h.text('token'));
}
/** What a pull request changes in the files that are checked out. `cut` is a warning that files are missing. */
async function readChange(github, pull, root) {
    const checkout = actionCheckout(root);
    const { files, cut } = await readFiles(github, pull, root, checkout);
    const change = pullRequestChange(root, (0,workspace/* rootFolder */.Vm)(root), files, pull.body);
    // GitHub names a file as the branch does. Where the base has since moved it, the merge has it under its new name.
    const isMissing = ({ filename, status }) => status !== 'removed' && !(0,external_node_fs_.lstatSync)(external_node_path_.join(root.directory, filename), { throwIfNoEntry: false });
    const merge = change.files.some(isMissing) &&
        checkout.asMerge(checkout.commit, pull.head.sha) &&
        checkout.fetchMerge(pull.number, pull.head.sha);
    return merge
        ? { change: { ...commitChange(root, merge.base, merge.commit), description: pull.body } }
        : { change, cut };
}

;// CONCATENATED MODULE: ./actions/openapi-link-transform/src/change.ts





/** The pull request's change, if there is one to be had. It only orders the findings, so the run goes on without. */
async function changeIfAny(root) {
    if (pullRequestNumbers().length === 0)
        return undefined;
    const number = pullRequestNumber();
    try {
        const github = actionGitHub({ patience: { retries: 3 } });
        const { change, cut } = await readChange(github, await readPullRequest(github, number), root);
        if (cut)
            log/* log */.R.warning(cut);
        return change;
    }
    catch (error) {
        if (!(error instanceof input_error/* InputError */.dz))
            throw error;
        log/* log */.R.warning(`The links that #${number} broke cannot be told from the others. ${error.message}`);
        return undefined;
    }
}


/***/ })

};
