"use strict";

exports.id = 338;

exports.ids = [ 338, 301, 422 ];

exports.modules = {
  5338: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      readPullRequestChange: () => readPullRequestChange
    });
    var git = __webpack_require__(2301);
    var pull_request = __webpack_require__(422);
    var repository = __webpack_require__(6633);
    var input_error = __webpack_require__(6224);
    var values = __webpack_require__(4437);
    var client = __webpack_require__(1572);
    var plain = __webpack_require__(8171);
    var errors = __webpack_require__(5493);
    // CONCATENATED MODULE: ./packages/github/src/pull-request.ts
    const MOST_LISTED_FILES = 3e3;
    async function readPullRequest({octokit: octokit, repository: repository}, number) {
      const {data: data} = await octokit.rest.pulls.get({
        ...repository,
        pull_number: number
      }).catch(error => {
        if (!(0, errors.Ro)(error, 404)) throw error;
        const missing = `${(0, client.fq)(repository)} has no pull request #${number}`;
        throw new errors.y_(`${missing}. Check the number, and that the token can read the repository.`, 404);
      });
      const {base: base, labels: labels = [], changed_files: changed_files = 0} = data;
      const origin = data.head.repo;
      return {
        number: number,
        head: {
          sha: data.head.sha,
          ref: data.head.ref
        },
        base: {
          sha: base?.sha ?? "",
          ref: base?.ref ?? ""
        },
        draft: data.draft ?? false,
        fork: origin === null || origin !== void 0 && origin.full_name !== (base?.repo?.full_name ?? (0, 
        client.fq)(repository)),
        labels: labels.map(({name: name}) => name),
        reviewers: data.requested_reviewers?.map(({login: login}) => login) ?? [],
        body: data.body ?? "",
        fileCount: changed_files
      };
    }
    async function readFiles(github, pull, root) {
      const listed = await listFiles(github, pull.number);
      if (listed.length < MOST_LISTED_FILES || listed.length >= pull.fileCount) return {
        files: listed
      };
      try {
        const names = new Set(listed.map(({filename: filename}) => filename));
        const all = (0, git.W)(root, pull.base.sha, pull.head.sha);
        return {
          files: [ ...listed, ...all.filter(({filename: filename}) => !names.has(filename)) ]
        };
      } catch (error) {
        if (!(error instanceof input_error.dz)) throw error;
        const sizes = `${(0, plain.U)(listed.length, "file")} of ${(0, plain.U)(pull.fileCount, "changed file")}`;
        const fix = 'Fetch both branches, with "fetch-depth: 0" in a workflow, so that git can supply the rest.';
        return {
          files: listed,
          unlisted: pull.fileCount - listed.length,
          cut: `The list of files is cut: GitHub gives only ${sizes}. ${fix}`
        };
      }
    }
    async function listFiles({octokit: octokit, repository: repository}, number) {
      const parameters = {
        ...repository,
        pull_number: number,
        per_page: 100
      };
      const entries = await octokit.paginate(octokit.rest.pulls.listFiles, parameters);
      return entries.map(({filename: filename, status: status, previous_filename: previous_filename, patch: patch}) => ({
        filename: filename,
        status: status,
        ...previous_filename ? {
          previous_filename: previous_filename
        } : {},
        ...patch ? {
          patch: patch
        } : {}
      }));
    }
    var terminal = __webpack_require__(1537);
    // CONCATENATED MODULE: ./packages/cli/src/pull-request.ts
    async function readPullRequestChange(root, pr, repo) {
      const number = (0, values.oA)("--pr", pr.replace(/^#/, ""), 1);
      const github = (0, client.Ng)({
        repository: findRepository(root, repo),
        onWait: terminal.R8
      });
      const pull = await readPullRequest(github, number);
      const {files: files, cut: cut, unlisted: unlisted} = await readFiles(github, pull, root);
      if (cut !== void 0) (0, terminal.R8)(cut);
      return {
        ...(0, pull_request.pullRequestChange)(root, (0, repository.Q)(root), files, pull.body),
        repository: {
          head: pull.head.ref,
          base: pull.base.ref,
          repositoryFiles: files,
          unlisted: unlisted
        }
      };
    }
    function findRepository(root, repo) {
      if (repo !== void 0) return (0, client.SU)("--repo", repo);
      if (process.env.GITHUB_REPOSITORY) return (0, client.SU)("GITHUB_REPOSITORY", process.env.GITHUB_REPOSITORY);
      const name = /([\w-]+\/[\w.-]+?)(\.git)?\/?$/.exec((0, git.s)(root) ?? "")?.[1];
      if (name === void 0) throw new input_error.dz("Cannot tell which repository --pr is of. Add --repo OWNER/NAME.");
      return (0, client.SU)("git's origin", name);
    }
  },
  2301: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      W: () => filesBetween,
      currentBranch: () => currentBranch,
      gitChange: () => gitChange,
      s: () => originUrl
    });
    var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
    var _input_encoding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1510);
    var _input_input_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6224);
    var _site_content_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(552);
    var _change_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8917);
    const isSiteText = file => (0, _site_content_tree_js__WEBPACK_IMPORTED_MODULE_2__.xS)(file) || /\.(toml|ya?ml|json)$/.test(file);
    function gitChange(root, base) {
      const start = mergeBase(root, base, "HEAD");
      const untracked = git(root, [ "ls-files", "-z", "--others", "--exclude-standard" ]).toString().split("\0");
      const files = [ ...diff(root, [ "--relative", start ]), ...untracked.filter(Boolean).map(filename => ({
        filename: filename,
        status: "added"
      })) ];
      const oldName = file => file.previous_filename ?? file.filename;
      let texts;
      return {
        files: files,
        textBefore: file => (texts ??= textsAt(root, start, files.map(oldName).filter(isSiteText))).get(oldName(file))
      };
    }
    function filesBetween(root, base, head) {
      return diff(root, [ "--no-relative", mergeBase(root, base, head), head ]);
    }
    function currentBranch(root) {
      return git(root, [ "branch", "--show-current" ]).toString().trim() || void 0;
    }
    function originUrl(root) {
      return git(root, [ "config", "--default", "", "--get", "remote.origin.url" ]).toString().trim() || void 0;
    }
    function mergeBase(root, base, head) {
      const fix = `Check the name, or fetch it and its history: git fetch origin ${base.replace(/^origin\//, "")}`;
      const explain = reason => `Cannot compare with "${base}": ${reason || "they share no commit"}. ${fix}`;
      return git(root, [ "merge-base", "--end-of-options", base, head ], {
        explain: explain
      }).toString().trim();
    }
    function diff(root, args) {
      const fields = git(root, [ "diff", "--name-status", "-z", "--find-renames", ...args, "--" ]).toString().split("\0");
      const files = [];
      for (let at = 0; at < fields.length - 1; ) {
        const status = (0, _change_js__WEBPACK_IMPORTED_MODULE_3__.sS)(fields[at++]?.charAt(0) ?? "");
        const previous = status === "renamed" || status === "copied" ? {
          previous_filename: fields[at++]
        } : {};
        files.push({
          filename: fields[at++] ?? "",
          status: status,
          ...previous
        });
      }
      return files;
    }
    function textsAt(root, commit, files) {
      const wanted = files.filter(file => !/[\r\n]/.test(file));
      const output = git(root, [ "cat-file", "--batch" ], {
        input: wanted.map(file => `${commit}:./${file}\n`).join("")
      });
      const texts = new Map;
      let at = 0;
      for (const file of wanted) {
        const start = output.indexOf("\n", at) + 1;
        const size = /^\w+ \w+ (\d+)\n$/.exec(output.toString("latin1", at, start))?.[1];
        if (size !== void 0) texts.set(file, (0, _input_encoding_js__WEBPACK_IMPORTED_MODULE_4__.g)(output.subarray(start, start + Number(size))));
        at = size === void 0 ? start : start + Number(size) + 1;
      }
      return texts;
    }
    function git(root, args, options = {}) {
      const {error: error, status: status, stdout: stdout, stderr: stderr} = (0, node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("git", args, {
        cwd: root.directory,
        input: options.input,
        maxBuffer: 1 / 0
      });
      if (status === 0) return stdout;
      if (status === null) throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_1__.dz(`git could not run (${error?.message}). Install it, or list the changed files yourself.`);
      const reason = stderr.toString().trim().split("\n", 1).join().replace(/^fatal: /, "");
      if (reason.startsWith("not a git repository")) throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_1__.dz(`${root.directory} is in no git repository. Run this in a checkout, or list the changed files yourself.`);
      throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_1__.dz(options.explain?.(reason) ?? `git ${args[0]} failed: ${reason}`);
    }
  },
  422: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      pullRequestChange: () => pullRequestChange
    });
    var diff__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8600);
    var diff__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6934);
    var diff__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1133);
    var _input_root_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1139);
    function pullRequestChange(root, folder, files, description) {
      return {
        files: files.flatMap(file => seenFrom(folder, file)),
        description: description,
        textBefore: file => undoPatch(root, file)
      };
    }
    function seenFrom(folder, file) {
      const filename = (0, _input_root_js__WEBPACK_IMPORTED_MODULE_0__.Br)(folder, file.filename);
      if (!file.previous_filename) return filename === void 0 ? [] : [ {
        ...file,
        filename: filename
      } ];
      const previous = (0, _input_root_js__WEBPACK_IMPORTED_MODULE_0__.Br)(folder, file.previous_filename);
      if (filename === void 0) return previous !== void 0 && file.status === "renamed" ? [ {
        filename: previous,
        status: "removed"
      } ] : [];
      return [ previous === void 0 ? {
        filename: filename,
        status: "added"
      } : {
        ...file,
        filename: filename,
        previous_filename: previous
      } ];
    }
    function undoPatch(root, {filename: filename, status: status, patch: patch}) {
      if (!patch) return;
      try {
        const [parsed] = (0, diff__WEBPACK_IMPORTED_MODULE_1__.i)(`${patch}\n`);
        const before = parsed && (0, diff__WEBPACK_IMPORTED_MODULE_2__.X)(status === "removed" ? "" : root.readText(filename) ?? "", (0, 
        diff__WEBPACK_IMPORTED_MODULE_3__.L)(parsed));
        return typeof before === "string" ? before : void 0;
      } catch {
        return;
      }
    }
  },
  6633: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      K: () => repositoryTop,
      Q: () => folderInRepository
    });
    var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
    var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
    var _input_root_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1139);
    function folderInRepository(root, checkout) {
      const limit = checkout !== void 0 && (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(checkout) ? node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(checkout) : void 0;
      for (let folder = root.directory; folder !== node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(folder); folder = node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(folder)) if (folder === limit || (0, 
      node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, ".git"))) return (0, 
      _input_root_js__WEBPACK_IMPORTED_MODULE_2__._L)(node_path__WEBPACK_IMPORTED_MODULE_1__.relative(folder, root.directory));
      return "";
    }
    function repositoryTop(root, folder = folderInRepository(root)) {
      return new _input_root_js__WEBPACK_IMPORTED_MODULE_2__.bL(node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(root.directory, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.relative(`/${folder}`, "/")));
    }
  },
  1572: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      Ng: () => connect,
      fq: () => fullName,
      SU: () => parseRepository
    });
    var input_error = __webpack_require__(6224);
    var dist_src = __webpack_require__(4714);
    var rest_dist_src = __webpack_require__(8190);
    var src_errors = __webpack_require__(5493);
    // CONCATENATED MODULE: ./packages/github/src/failures.ts
    const DEFAULT_WAIT_SECONDS = 60;
    const PERMISSIONS = [ [ /\/check-runs/, [ "checks" ] ], [ /\/deployments/, [ "deployments" ] ], [ /\/status(es)?\b/, [ "statuses" ] ], [ /\/pulls\//, [ "pull-requests" ] ], [ /\/issues\/\d/, [ "pull-requests", "issues" ] ], [ /\/(issues|labels)/, [ "issues" ] ], [ /\/graphql$/, [ "issues", "pull-requests", "discussions" ] ] ];
    function rateLimitIn({status: status, headers: headers, data: data}) {
      const {message: message = "", errors: errors} = bodyOf(data);
      const spent = String(headers["x-ratelimit-remaining"]) === "0";
      const retryAfter = Number(headers["retry-after"]);
      const limited = status === 429 || status === 403 && (spent || retryAfter >= 0 || /rate limit|abuse/i.test(message)) || errors.some(error => typeof error === "object" && error.type?.startsWith("RATE_LIMIT"));
      if (!limited) return;
      const now = Date.parse(String(headers.date)) || Date.now();
      const untilReset = spent ? Number(headers["x-ratelimit-reset"]) - now / 1e3 : NaN;
      const seconds = [ retryAfter, untilReset ].find(Number.isFinite) ?? DEFAULT_WAIT_SECONDS;
      return new src_errors.OE(new Date(Date.now() + Math.max(seconds, 0) * 1e3));
    }
    function outage({method: method, path: path}, cause, status) {
      return new src_errors.AP(`GitHub did not answer ${method} ${path} (${cause}). Try again later.`, status);
    }
    function failure(attempt, reply) {
      const {method: method, path: path, token: token} = attempt;
      const {status: status} = reply;
      if (status >= 500 || status === 408) return outage(attempt, `status ${status}`, status);
      const reason = token ? reasonIn(reply.data).replaceAll(token, "***") : reasonIn(reply.data);
      const refusal = `GitHub refused ${method} ${path} (${status}${reason}).`;
      return new src_errors.y_(`${refusal} ${advice(attempt, reply)}`.trim(), status);
    }
    function advice(attempt, reply) {
      switch (reply.status) {
       case 401:
        return 'The token is missing, wrong or expired. Give a valid one: the "token" input of an action, or GITHUB_TOKEN for the command.';

       case 403:
        return `The token needs ${permissionFor(attempt, reply)}; in a workflow, grant it under "permissions:". A pull request from a fork always gets a read-only token.`;

       case 404:
        return "It does not exist, or the token cannot see the repository.";

       default:
        return "";
      }
    }
    function permissionFor({method: method, path: path}, {headers: headers}) {
      const level = method === "GET" ? "read" : "write";
      const accepted = String(headers["x-accepted-github-permissions"] ?? "").match(/\w+=\w+/g);
      const names = accepted?.map(permission => permission.replaceAll("_", "-").replace("=", ": ")) ?? PERMISSIONS.find(([paths]) => paths.test(path))?.[1].map(name => `${name}: ${level}`);
      return names ? `the permission ${names.map(name => `"${name}"`).join(" or ")}` : `${level} access`;
    }
    function reasonIn(data) {
      const {message: message, errors: errors} = bodyOf(data);
      const details = errors.map(error => typeof error === "string" ? error : error.message ?? [ error.field, error.code ].join(" ").trim());
      return [ message, ...details ].map(part => part ? `: ${part}` : "").join("");
    }
    function bodyOf(data) {
      const {message: message, errors: errors} = data ?? {};
      return {
        message: message,
        errors: Array.isArray(errors) ? errors : []
      };
    }
    var promises_ = __webpack_require__(8500);
    var p_retry = __webpack_require__(3135);
    // CONCATENATED MODULE: ./packages/github/src/retries.ts
    const PATIENCE = {
      timeout: 2e4,
      retries: 5,
      firstPause: 200,
      longestWait: 12e4
    };
    function retryOutages(attempt, {retries: retries, firstPause: firstPause}) {
      return (0, p_retry.Ay)(attempt, {
        retries: retries,
        minTimeout: firstPause,
        factor: 2.5,
        shouldRetry: ({error: error}) => error instanceof src_errors.AP
      });
    }
    function sitOutRateLimits(attempt, {retries: retries, firstPause: firstPause, longestWait: longestWait}, onWait) {
      return (0, p_retry.Ay)(attempt, {
        retries: retries,
        minTimeout: firstPause,
        async shouldRetry({error: error}) {
          if (!(error instanceof src_errors.OE)) return false;
          const wait = Math.max(error.resetAt.getTime() - Date.now(), 0);
          if (wait > longestWait) return false;
          onWait(`Waiting ${Math.ceil(wait / 1e3)} s for GitHub's rate limit.`);
          await (0, promises_.setTimeout)(wait);
          return true;
        }
      });
    }
    // CONCATENATED MODULE: ./packages/github/src/client.ts
    const ONCE = {
      request: {
        once: true
      }
    };
    const ignore = () => {};
    function connect(connection) {
      const {repository: repository, env: env = process.env, onWait: onWait = ignore} = connection;
      const patience = {
        ...PATIENCE,
        ...connection.patience
      };
      const token = checkedToken(connection.token || env.GITHUB_TOKEN || env.GH_TOKEN);
      const octokit = new rest_dist_src.E({
        auth: token,
        baseUrl: (env.GITHUB_API_URL || "https://api.github.com").replace(/\/+$/, ""),
        userAgent: "docs-review",
        log: {
          debug: ignore,
          info: ignore,
          warn: ignore,
          error: ignore
        },
        request: {
          fetch: (url, init) => fetchWhole(url, init, patience.timeout)
        }
      });
      octokit.hook.wrap("request", (request, options) => {
        const isGraphql = "query" in options && options.url.endsWith("/graphql");
        if (isGraphql && env.GITHUB_GRAPHQL_URL) options.url = env.GITHUB_GRAPHQL_URL;
        const {method: method, url: url} = octokit.request.endpoint(options);
        const attempt = {
          method: method,
          path: new URL(url).pathname,
          token: token
        };
        const send = () => sitOutRateLimits(() => explained(attempt, async () => request(options)), patience, onWait);
        return options.request.once ? send() : retryOutages(send, patience);
      });
      return {
        octokit: octokit,
        repository: repository,
        writeOnce: (write, written) => retryOutages(async attempt => (attempt > 1 ? await written() : void 0) ?? write(ONCE), patience)
      };
    }
    function parseRepository(name, value) {
      const [, owner, repo] = /^([\w-]+)\/(?!\.\.?$)([\w.-]+)$/.exec(value) ?? [];
      if (owner && repo) return {
        owner: owner,
        repo: repo
      };
      throw new input_error.dz(`${name} cannot be "${value}". Write it like OWNER/NAME.`);
    }
    function fullName({owner: owner, repo: repo}) {
      return `${owner}/${repo}`;
    }
    function checkedToken(token) {
      if (!/[^!-~]/.test(token?.trim() ?? "")) return token?.trim() || void 0;
      throw new input_error.dz("The GitHub token holds a space or another stray character. Copy it again.");
    }
    async function fetchWhole(url, init, timeout) {
      const response = await fetch(url, {
        ...init,
        signal: AbortSignal.timeout(timeout)
      });
      await response.clone().arrayBuffer();
      return response;
    }
    async function explained(attempt, send) {
      const reply = await send().catch(error => {
        const response = error instanceof dist_src.G ? error.response : void 0;
        if (!response) throw outage(attempt, (0, input_error.bD)(error));
        throw rateLimitIn(response) ?? failure(attempt, response);
      });
      const limit = rateLimitIn(reply);
      if (limit) throw limit;
      if (typeof reply.data === "string" && reply.data !== "") throw outage(attempt, "the reply is not JSON");
      return reply;
    }
  },
  5493: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      AP: () => OutageError,
      OE: () => RateLimitError,
      Ro: () => hasStatus,
      y_: () => GitHubError
    });
    var _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6224);
    class GitHubError extends _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_0__.dz {
      name="GitHubError";
      status;
      constructor(message, status) {
        super(message);
        this.status = status;
      }
    }
    class OutageError extends GitHubError {
      name="OutageError";
    }
    class RateLimitError extends _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_0__.dz {
      name="RateLimitError";
      resetAt;
      constructor(resetAt) {
        const time = resetAt.toISOString().replace(/\.\d+Z$/, "Z");
        super(`GitHub's rate limit for this token is used up. Run again after ${time}.`);
        this.resetAt = resetAt;
      }
    }
    function hasStatus(error, ...statuses) {
      return error instanceof GitHubError && statuses.includes(error.status ?? 0);
    }
  }
};
