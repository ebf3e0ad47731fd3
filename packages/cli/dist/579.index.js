"use strict";

exports.id = 579;

exports.ids = [ 579 ];

exports.modules = {
  9579: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      command: () => command
    });
    var external_node_readline_ = __webpack_require__(481);
    var input_error = __webpack_require__(6224);
    var values = __webpack_require__(4437);
    // CONCATENATED MODULE: ./packages/core/src/labels/sync/change.ts
    const MODES = [ "plan", "sync", "migrate", "delete", "restore" ];
    function differingFields(current, {color: color, description: description}) {
      const fields = {};
      if (color !== void 0 && color.toLowerCase() !== current.color.toLowerCase()) fields.color = color;
      if (description !== void 0 && description !== current.description) fields.description = description;
      return Object.keys(fields).length > 0 ? fields : void 0;
    }
    function amend(current, name, wanted, items) {
      const fields = differingFields(current, wanted);
      if (name !== current.name) return [ {
        action: "rename",
        label: name,
        from: current.name,
        fields: fields,
        items: items
      } ];
      return fields ? [ {
        action: "update",
        label: name,
        fields: fields,
        items: items
      } ] : [];
    }
    function onItems(change) {
      return change.items.length > 0 ? [ change ] : [];
    }
    var plain = __webpack_require__(8171);
    // CONCATENATED MODULE: ./packages/core/src/labels/sync/runs-to-undo.ts
    function parseSince(name, value) {
      const [, day, clock = "T00:00"] = /^(\d{4}-\d\d-\d\d)(T[\d:.]+)?Z?$/.exec(value) ?? [];
      const since = new Date(`${day}${clock}Z`);
      if (day && !Number.isNaN(since.getTime())) return since;
      throw new input_error.dz(`${name} cannot be "${value}". Give a UTC time, like 2026-01-31 or 2026-01-31T14:30Z.`);
    }
    function runsToUndo(runs, since) {
      return runs.filter(({time: time, undone: undone}) => since ? Date.parse(time) >= since.getTime() : !undone);
    }
    function describeUndoing([first, ...later], all) {
      if (first) return `This undoes ${(0, plain.U)(later.length + 1, "run")}, back to the ${first.mode} of ${first.time}.`;
      const span = `Its runs date from ${all[0]?.time} to ${all.at(-1)?.time}`;
      return `The backup has no run to undo. ${span}; "since" picks them by time, undone before or not.`;
    }
    var markdown = __webpack_require__(4490);
    // CONCATENATED MODULE: ./packages/core/src/labels/sync/wording.ts
    const PLAIN = {
      name: name => `"${name}"`,
      text: text => text,
      item: ({number: number, title: title, url: url}) => `#${number} ${title} ${url}`
    };
    markdown.D9, markdown.p7;
    function reportLines(report) {
      const body = sections(report, PLAIN).flatMap(({title: title, entries: entries}) => [ title, ...entries.map(entry => `  ${entry}`), "" ]);
      return [ ...body, verdict(report) ];
    }
    function verdict(report) {
      const {mode: mode, repository: repository, changes: changes, writes: writes, failures: failures, refused: refused, stopped: stopped} = report;
      if (report.complete) {
        if (changes.length === 0) return `Nothing to ${mode === "plan" ? "change" : mode} in ${repository}.`;
        const size = `${(0, plain.U)(changes.length, "change")} to ${repository}`;
        return writes.done > 0 ? `Made ${size}.` : `Planned ${size}, which would take ${(0, 
        plain.U)(writes.left, "write")}. Nothing was written.`;
      }
      const tally = [ `${(0, plain.U)(writes.done, "write")} done`, writes.left > 0 && `${(0, 
      plain.U)(writes.left, "write")} left`, failures.length > 0 && `${(0, plain.U)(failures.length, "write")} failed`, refused.length > 0 && `${(0, 
      plain.U)(refused.length, "label")} refused` ];
      const sentences = [ `Could not finish ${mode} in ${repository}: ${tally.filter(Boolean).join(", ")}.`, stopped, (stopped !== void 0 || writes.left > 0) && "The next run carries on from here." ];
      return sentences.filter(Boolean).join(" ");
    }
    function sections(report, style) {
      const {name: name, text: text} = style;
      const itemSection = (title, {label: label, from: from = "", reason: reason, items: items}) => ({
        title: `${title}: ${name(from)} \u2192 ${name(label)}${reason ? `. ${text(reason)}` : ""}`,
        entries: items.map(style.item)
      });
      const {backup: backup} = report;
      return [ {
        title: "Changes",
        entries: report.changes.map(change => changeEntry(change, style))
      }, {
        title: "Refused",
        entries: report.refused.map(({label: label, reason: reason}) => `${name(label)}: ${text(reason)}`)
      }, {
        title: "Failed",
        entries: report.failures.map(({action: action, labels: labels, item: item, message: message}) => {
          const target = item === void 0 ? "" : ` on #${item}`;
          return `${action} ${labels.map(name).join(", ")}${target}: ${text(message)}`;
        })
      }, {
        title: "Files that still name an old label",
        entries: report.references.map(({label: label, successor: successor, ...place}) => {
          const fix = successor === void 0 ? "is retired" : `becomes ${name(successor)}`;
          return `${text((0, input_error.dE)(place))}: ${name(label)} ${fix}`;
        })
      }, {
        title: "Not in the files, and left alone",
        entries: report.unmentioned.map(name)
      }, {
        title: "Notes",
        entries: report.notes.map(text)
      }, {
        title: "Backup",
        entries: backup ? [ text(`${backup.file}, as the run of ${backup.time}`) ] : []
      }, ...report.sample.map(list => itemSection("Sample to verify", list)), ...report.toCheck.map(list => itemSection("Check each of these", list)) ].filter(({entries: entries}) => entries.length > 0);
    }
    function changeEntry(change, {name: name, text: text}) {
      const {action: action, label: label, from: from, color: color, description: description, archived: archived, items: items, status: status, itemsLeft: itemsLeft} = change;
      const subject = from === void 0 ? name(label) : action === "rename" ? `${name(from)} \u2192 ${name(label)}` : `${name(label)} to what has ${name(from)}`;
      const details = [ color !== void 0 && `color ${color}`, description !== void 0 && `description "${text(description)}"`, archived && "archived", action !== "create" && (0, 
      plain.U)(items, "item") ];
      const left = itemsLeft === void 0 ? "" : ` on ${(0, plain.U)(itemsLeft, "item")}`;
      const outcome = {
        planned: "",
        done: ": done",
        failed: `: failed, left${left || " to do"}`,
        left: `: left${left || " to do"}`
      };
      return `${action} ${subject} (${details.filter(Boolean).join(", ")})${outcome[status]}`;
    }
    var client = __webpack_require__(1572);
    var maps = __webpack_require__(6859);
    // CONCATENATED MODULE: ./packages/core/src/labels/sync/writes.ts
    function writesOf(stage) {
      const writes = [];
      const additions = new Map;
      for (const change of stage) {
        const {action: action} = change;
        if (action !== "add" && action !== "remove") {
          writes.push({
            action: action,
            changes: [ change ]
          });
          continue;
        }
        for (const item of change.items) {
          const write = {
            action: action,
            changes: [ change ],
            item: item
          };
          const earlier = action === "add" ? additions.get(item) : void 0;
          if (earlier) earlier.changes.push(change); else writes.push(write);
          if (action === "add") additions.set(item, earlier ?? write);
        }
      }
      return writes;
    }
    function labelsIn({changes: changes}) {
      return [ ...new Set(changes.map(({label: label}) => label)) ];
    }
    // CONCATENATED MODULE: ./packages/core/src/labels/sync/report.ts
    const SAMPLE_SIZE = 3;
    function reportOf(mode, repository, plan, progress) {
      const {done: done = [], failures: failures = [], stopped: stopped} = progress ?? {};
      const doneBy = writesByChange(done);
      const failed = writesByChange(failures.map(({write: write}) => write));
      const changes = plan.stages.flat();
      const reported = change => {
        const {action: action, label: label, from: from, fields: fields, items: items} = change;
        const planned = {
          action: action,
          label: label,
          from: from,
          ...fields,
          items: items.length
        };
        if (!progress) return {
          ...planned,
          status: "planned"
        };
        const isPerItem = action === "add" || action === "remove";
        const left = (isPerItem ? items.length : 1) - (doneBy.get(change)?.length ?? 0);
        if (left === 0) return {
          ...planned,
          status: "done"
        };
        return {
          ...planned,
          status: failed.has(change) ? "failed" : "left",
          itemsLeft: isPerItem ? left : void 0
        };
      };
      const sample = change => {
        const items = (doneBy.get(change) ?? []).flatMap(({item: item}) => item ?? []);
        return items.length > 0 ? [ {
          label: change.label,
          from: change.from,
          items: spread(items).map(shown)
        } ] : [];
      };
      const left = plan.stages.flatMap(writesOf).length - done.length;
      return {
        mode: mode,
        repository: repository,
        complete: !progress || left === 0 && plan.refused.length === 0 && stopped === void 0,
        changes: changes.map(reported),
        writes: {
          done: done.length,
          left: left
        },
        refused: plan.refused,
        failures: failures.map(({write: write, message: message}) => ({
          action: write.action,
          labels: labelsIn(write),
          item: write.item?.number,
          message: message
        })),
        stopped: stopped,
        references: [],
        sample: mode === "migrate" ? changes.flatMap(sample) : [],
        toCheck: [],
        unmentioned: [],
        notes: plan.notes
      };
    }
    function itemsToCheck({matches: matches}, snapshot) {
      return matches.flatMap(({wanted: wanted}) => wanted.oldNames.flatMap(({name: name, check: check}) => {
        const items = check === void 0 ? [] : snapshot.itemsWith(name).map(shown);
        return items.length > 0 ? {
          label: wanted.name,
          from: name,
          reason: check,
          items: items
        } : [];
      }));
    }
    function writesByChange(writes) {
      const byChange = new Map;
      for (const write of writes) for (const change of write.changes) (0, maps.B)(byChange, change, write);
      return byChange;
    }
    function spread(items) {
      const step = (items.length - 1) / (SAMPLE_SIZE - 1);
      const places = new Set(Array.from({
        length: SAMPLE_SIZE
      }, (_, index) => Math.round(index * step)));
      return items.filter((_, index) => places.has(index));
    }
    function shown({kind: kind, number: number, title: title, url: url}) {
      return {
        kind: kind,
        number: number,
        title: title,
        url: url
      };
    }
    var errors = __webpack_require__(5493);
    var external_node_path_ = __webpack_require__(6760);
    var input_root = __webpack_require__(1139);
    var dist = __webpack_require__(2522);
    var validate = __webpack_require__(8337);
    var yaml = __webpack_require__(2228);
    var check_label = __webpack_require__(8539);
    // CONCATENATED MODULE: ./packages/core/src/labels/sync/backup-format.ts
    const BACKUP_VERSION = 1;
    const backup_format_name = dist.FsL(dist.YjP(), dist.yGV(/^(?!\.\.?$)./, "is no name that a label can have."));
    const numbers = dist.YOg(dist.FsL(dist.aig(), dist.ndf("must be a whole number.")));
    const savedLabelSchema = dist.Ikc({
      name: backup_format_name,
      color: dist.FsL(dist.YjP(), dist.yGV(/^[\dA-Fa-f]{6}$/, "must be six hex digits.")),
      description: dist.YjP(),
      archived: dist.zMY(),
      fate: (0, validate.WY)("What the files have in store for it: it stays, takes the name of its successor, has its items moved to its successor, or goes.", dist.KIO([ "kept", "renamed", "merged", "retired" ])),
      successor: dist.lqM(backup_format_name),
      issues: (0, validate.WY)("The numbers of the issues and pull requests that had it.", numbers),
      discussions: (0, validate.WY)("The numbers of the discussions that had it.", numbers)
    });
    const savedRunSchema = dist.Ikc({
      time: dist.FsL(dist.YjP(), dist.yhX('must be a time such as "2026-01-31T12:00:00.000Z".')),
      mode: dist.KIO([ "sync", "migrate", "delete" ]),
      undone: (0, validate.WY)("Whether a restore has undone this run.", dist.zMY()),
      absent: (0, validate.WY)("Labels of the files that the repository did not have yet.", dist.YOg(backup_format_name)),
      labels: (0, validate.WY)("Each label that was due to change, as it was before the run.", dist.YOg(savedLabelSchema))
    });
    const backupSchema = dist.Ikc({
      version: dist.euz(BACKUP_VERSION),
      repository: (0, validate.WY)("OWNER/NAME.", dist.YjP()),
      runs: (0, validate.WY)("One for each run that set out to write, oldest first.", dist.YOg(savedRunSchema))
    });
    function parseBackup(text, file, repository) {
      const refuse = problem => new input_error.dz(problem, {
        file: file
      });
      (0, check_label.Lj)(text, file);
      let value;
      try {
        value = JSON.parse(text);
      } catch {
        throw refuse("not a whole label backup: its JSON is broken. Fetch it again, or name another file.");
      }
      if (!(0, yaml.pi)(value) || typeof value.version !== "number") throw refuse("not a label backup. Name another file.");
      if (value.version !== BACKUP_VERSION) {
        const versions = `is of version ${value.version}, and this release reads ${BACKUP_VERSION}`;
        throw refuse(`the backup ${versions}. Use a newer docs-review.`);
      }
      const backup = (0, validate.tf)(backupSchema, {
        value: value,
        placeOf: () => ({
          file: file
        })
      });
      if (backup.repository.toLowerCase() === repository.toLowerCase()) return backup;
      const fix = 'Name another file or, if the repository was renamed, correct "repository" in this one.';
      throw refuse(`this is a backup of ${backup.repository}, not of ${repository}. ${fix}`);
    }
    function formatBackup(backup) {
      const json = JSON.stringify(backup, null, 2).replaceAll("\ufffd", "\\ufffd");
      return `${json.replace(/\[\n[\d,\s]+\]/g, list => list.replace(/\s/g, ""))}\n`;
    }
    var taxonomy_label = __webpack_require__(8446);
    // CONCATENATED MODULE: ./packages/core/src/labels/sync/snapshot.ts
    class Snapshot {
      labels;
      items;
      #labelsByKey;
      #itemsByLabel=new Map;
      constructor(labels, items = []) {
        this.labels = labels;
        this.items = items.toSorted((a, b) => a.number - b.number);
        this.#labelsByKey = new Map(labels.map(label => [ (0, taxonomy_label.kJ)(label.name), label ]));
        for (const key of this.#labelsByKey.keys()) this.#itemsByLabel.set(key, []);
        for (const item of this.items) for (const name of item.labels) this.#itemsByLabel.get((0, 
        taxonomy_label.kJ)(name))?.push(item);
      }
      label(name) {
        return this.#labelsByKey.get((0, taxonomy_label.kJ)(name));
      }
      itemsWith(name) {
        return this.#itemsByLabel.get((0, taxonomy_label.kJ)(name)) ?? [];
      }
    }
    function without(values, unwanted) {
      const dropped = new Set(unwanted);
      return [ ...values ].filter(value => !dropped.has(value));
    }
    // CONCATENATED MODULE: ./packages/core/src/labels/sync/match.ts
    function matchLabels(taxonomy, snapshot, options) {
      const matches = taxonomy.labels.map(wanted => {
        const namesake = snapshot.label(wanted.name);
        const renamed = namesake || !options.rename ? void 0 : bestToRename(wanted, snapshot);
        const old = wanted.oldNames.flatMap(({name: name}) => snapshot.label(name) ?? []);
        const merged = old.filter(label => label !== renamed);
        return {
          wanted: wanted,
          current: namesake ?? renamed,
          isRenamed: renamed !== void 0,
          merged: merged
        };
      });
      const retired = taxonomy.retired.flatMap(name => snapshot.label(name) ?? []);
      const others = without(snapshot.labels, [ ...matches.flatMap(labelsOf), ...retired ]);
      return options.prune ? {
        matches: matches,
        retired: [ ...retired, ...others ],
        unmentioned: []
      } : {
        matches: matches,
        retired: retired,
        unmentioned: others
      };
    }
    function labelsOf({current: current, merged: merged}) {
      return current ? [ current, ...merged ] : merged;
    }
    function bestToRename(wanted, snapshot) {
      const size = ({name: name}) => snapshot.itemsWith(name).length;
      return wanted.oldNames.filter(({check: check}) => check === void 0).flatMap(({name: name}) => snapshot.label(name) ?? []).filter(({archived: archived}) => !archived).sort((a, b) => size(b) - size(a))[0];
    }
    // CONCATENATED MODULE: ./packages/core/src/labels/sync/plan.ts
    const DEFAULT_COLOR = "ededed";
    const ITEMS_NAMED = 5;
    function planLabels(mode, matching, snapshot) {
      const {matches: matches, retired: retired} = matching;
      const merging = matches.filter(({merged: merged}) => merged.length > 0);
      const definitions = some => some.flatMap(match => definition(match, snapshot));
      const deletions = labels => labels.map(({name: name}) => ({
        action: "delete",
        label: name,
        items: snapshot.itemsWith(name)
      }));
      const old = [ ...merging.flatMap(({merged: merged}) => merged), ...retired ];
      switch (mode) {
       case "sync":
        return {
          stages: [ definitions(matches) ],
          refused: [],
          notes: []
        };

       case "migrate":
        {
          const {additions: additions, refused: refused} = migration(merging, snapshot);
          return {
            stages: [ definitions(merging.filter(({current: current}) => !current)), additions ],
            refused: refused,
            notes: []
          };
        }

       case "delete":
        {
          const refused = merging.flatMap(match => unmigrated(match, snapshot));
          const ready = old.filter(({name: name}) => !refused.some(({label: label}) => label === name));
          return {
            stages: [ deletions(ready) ],
            refused: refused,
            notes: []
          };
        }

       case "plan":
        {
          const {additions: additions, refused: refused} = migration(merging, snapshot);
          return {
            stages: [ definitions(matches), additions, deletions(old) ],
            refused: refused,
            notes: []
          };
        }
      }
    }
    function unsettled({matches: matches}, snapshot) {
      return matches.filter(match => match.merged.length > 0 || definition(match, snapshot).length > 0);
    }
    function labelsToRead(mode, matching, snapshot) {
      const hasWork = mode === "migrate" ? matching.matches.some(({merged: merged}) => merged.length > 0) : planLabels(mode, matching, snapshot).stages.flat().length > 0;
      const labels = hasWork ? [ ...unsettled(matching, snapshot).flatMap(labelsOf), ...matching.retired ] : [];
      return labels.map(({name: name}) => name);
    }
    function definition({wanted: wanted, current: current}, snapshot) {
      const {name: name, color: color} = wanted;
      const description = wanted.description ?? (current?.description ? void 0 : wanted.fallbackDescription);
      if (current) return amend(current, name, {
        color: color,
        description: description
      }, snapshot.itemsWith(current.name));
      return [ {
        action: "create",
        label: name,
        fields: {
          color: color ?? DEFAULT_COLOR,
          description: description
        },
        items: []
      } ];
    }
    function migration(matches, snapshot) {
      const additions = [];
      const refused = [];
      for (const match of matches) {
        const label = match.wanted.name;
        const changes = match.merged.flatMap(old => onItems({
          action: "add",
          label: label,
          from: old.name,
          items: lackingSuccessor(old, match, snapshot)
        }));
        if (match.current?.archived && changes.length > 0) refused.push({
          label: label,
          reason: "It is archived, so no item can get it. Unarchive it on GitHub."
        }); else additions.push(...changes);
      }
      return {
        additions: additions,
        refused: refused
      };
    }
    function unmigrated(match, snapshot) {
      return match.merged.flatMap(old => {
        const items = lackingSuccessor(old, match, snapshot);
        if (items.length === 0) return [];
        const numbers = items.slice(0, ITEMS_NAMED).map(({number: number}) => `#${number}`);
        const which = `${numbers.join(", ")}${items.length > ITEMS_NAMED ? ", \u2026" : ""}`;
        const missing = `Its successor "${match.wanted.name}" is missing from ${(0, plain.U)(items.length, "item")}`;
        return {
          label: old.name,
          reason: `${missing} (${which}). Run migrate first.`
        };
      });
    }
    function lackingSuccessor(old, {current: current}, snapshot) {
      return without(snapshot.itemsWith(old.name), current ? snapshot.itemsWith(current.name) : []);
    }
    // CONCATENATED MODULE: ./packages/core/src/labels/sync/backup.ts
    class BackupFile {
      name;
      #root;
      #file;
      #repository;
      constructor(root, repository, name) {
        this.name = name ?? `label-backup-${repository.toLowerCase().replace("/", "-")}.json`;
        this.#repository = repository;
        this.#root = root;
        this.#file = root.relative(this.name);
      }
      static toRestore(root, repository, name) {
        const isElsewhere = name !== void 0 && external_node_path_.isAbsolute(name);
        return new BackupFile(isElsewhere ? new input_root.bL(external_node_path_.dirname(name)) : root, repository, name);
      }
      get absolutePath() {
        return this.#root.resolve(this.#file);
      }
      runs() {
        if (this.#root.isFolder(this.#file)) throw new input_error.dz("is a folder. Name the backup file itself.", {
          file: this.name
        });
        const text = this.#root.readText(this.#file);
        return text === void 0 ? [] : parseBackup(text, this.name, this.#repository).runs;
      }
      add(added) {
        const byTime = new Map(this.runs().map(run => [ run.time, run ]));
        for (const run of added) {
          const known = byTime.get(run.time) ?? run;
          byTime.set(run.time, {
            ...known,
            undone: known.undone || run.undone
          });
        }
        const runs = [ ...byTime.values() ].sort((a, b) => Date.parse(a.time) - Date.parse(b.time));
        const backup = {
          version: BACKUP_VERSION,
          repository: this.#repository,
          runs: runs
        };
        this.#root.write(this.#file, formatBackup(backup));
      }
    }
    function savedRun(mode, time, matching, snapshot) {
      const save = (label, fate, successor) => {
        const items = snapshot.itemsWith(label.name);
        const issues = items.filter(({kind: kind}) => kind !== "discussion").map(({number: number}) => number);
        const discussions = items.filter(({kind: kind}) => kind === "discussion").map(({number: number}) => number);
        const {name: name, color: color, description: description, archived: archived} = label;
        return {
          name: name,
          color: color,
          description: description,
          archived: archived,
          fate: fate,
          successor: successor,
          issues: issues,
          discussions: discussions
        };
      };
      const absent = [];
      const labels = [];
      for (const {wanted: wanted, current: current, isRenamed: isRenamed, merged: merged} of unsettled(matching, snapshot)) {
        if (!current || isRenamed) absent.push(wanted.name);
        if (current) labels.push(isRenamed ? save(current, "renamed", wanted.name) : save(current, "kept"));
        labels.push(...merged.map(old => save(old, "merged", wanted.name)));
      }
      labels.push(...matching.retired.map(label => save(label, "retired")));
      return {
        time: time.toISOString(),
        mode: mode,
        undone: false,
        absent: absent,
        labels: labels
      };
    }
    var reg_exp = __webpack_require__(2195);
    var repository = __webpack_require__(6633);
    var globs = __webpack_require__(9276);
    // CONCATENATED MODULE: ./packages/core/src/labels/sync/references.ts
    const isTemplate = (0, globs.f)([ ".github/{ISSUE,DISCUSSION}_TEMPLATE/*.{md,yml,yaml}", ".github/ISSUE_TEMPLATE.md" ]);
    const isLabeler = (0, globs.f)([ ".github/labeler.{yml,yaml}" ]);
    const isAutomation = (0, globs.f)([ ".github/{workflows/*,actions/**/action,dependabot,release}.{yml,yaml}" ]);
    const LONGEST_LINE = 2e3;
    const VALUE_START = /^\s*|[["'`,=]\s*|[:-]\s+/.source;
    const VALUE_END = /\s*(?:$|[\]}"'`,\\]|:(?:\s|$)|\s(?:--?\w|[&|]))/.source;
    const FLAG = /labels?\s|\s-l\s|label:/.source;
    const WORD_END = /$|[\s"'`,]/.source;
    function findReferences(root, {labels: labels, retired: retired}) {
      const top = (0, repository.K)(root);
      const up = (0, input_root._L)(external_node_path_.relative(root.directory, top.directory));
      const old = [ ...labels.flatMap(({name: name, oldNames: oldNames}) => oldNames.map(oldName => ({
        label: oldName.name,
        successor: name
      }))), ...retired.map(label => ({
        label: label
      })) ];
      const searches = old.map(entry => ({
        entry: entry,
        patterns: patternsFor(entry.label)
      }));
      const files = top.isFolder(".github") ? top.walk(".github").sort() : [];
      return files.flatMap(file => {
        const names = isTemplate(file) ? inTemplate : isLabeler(file) ? inLabeler : isAutomation(file) && inAutomation;
        if (!names) return [];
        return nestedLines(top.readText(file) ?? "").flatMap((line, index) => searches.filter(({patterns: patterns}) => patterns.value.test(line.text) && names(line, patterns)).map(({entry: entry}) => ({
          file: external_node_path_.posix.join(up, file),
          line: index + 1,
          ...entry
        })));
      });
    }
    function patternsFor(label) {
      const name = (0, reg_exp.N)(label);
      return {
        value: new RegExp(`(?:${VALUE_START})${name}(?:${VALUE_END})|(?:${FLAG})${name}(?:${WORD_END})`, "i"),
        quoted: new RegExp(`["'\`]${name}\\\\?["'\`]`, "i"),
        isPlainWord: /^\w+$/.test(label)
      };
    }
    function inTemplate({text: text, parents: parents}) {
      return /^["']?labels["']?\s*:/.test(parents[0] ?? text);
    }
    function inLabeler({text: text, parents: parents}, {value: value}) {
      return parents.length === 0 && value.test(text.replace(/:\s.*/, ":"));
    }
    function inAutomation({text: text, parents: parents}, {quoted: quoted, isPlainWord: isPlainWord}) {
      const inScript = parents.some(line => /\b(script|run):/.test(line));
      if (!inScript && /^[\s-]*(name|description):/.test(text)) return false;
      const mentionsLabels = (line = "") => /label|\bgh .* -l /i.test(line);
      if (mentionsLabels(text) || mentionsLabels(parents.at(-1))) return true;
      return quoted.test(text) && (!isPlainWord || parents.some(line => /label|script:/i.test(line)));
    }
    function nestedLines(content) {
      const open = [];
      return content.split(/\r?\n/).map(written => {
        const text = written.slice(0, LONGEST_LINE).replace(/(^|\s)(#|\/\/)(\s.*|$)|^\s*#.*/, "").trimEnd();
        if (text === "") return {
          text: text,
          parents: []
        };
        const depth = text.search(/\S/) + (/^\s*- /.test(text) ? 1 : 0);
        while ((open.at(-1)?.depth ?? -1) >= depth) open.pop();
        const parents = open.map(line => line.text);
        open.push({
          text: text,
          depth: depth
        });
        return {
          text: text,
          parents: parents
        };
      });
    }
    var taxonomy_taxonomy = __webpack_require__(2677);
    var site = __webpack_require__(9056);
    var promises_ = __webpack_require__(8500);
    // CONCATENATED MODULE: ./packages/github/src/label-sync/discussions.ts
    const LIST = `query ($owner: String!, $repo: String!, $cursor: String) {\n  repository(owner: $owner, name: $repo) {\n    discussions(first: 100, after: $cursor, orderBy: { field: CREATED_AT, direction: ASC }) {\n      pageInfo { hasNextPage endCursor }\n      nodes { id number title url labels(first: 100) { nodes { name } } }\n    }\n  }\n}`;
    const MUTATIONS = {
      add: "addLabelsToLabelable",
      remove: "removeLabelsFromLabelable"
    };
    const discussionSchema = dist.Ikc({
      id: dist.YjP(),
      number: dist.aig(),
      title: dist.cl6(dist.YjP(), ""),
      url: dist.cl6(dist.YjP(), ""),
      labels: dist.Ikc({
        nodes: dist.YOg(dist.Ikc({
          name: dist.YjP()
        }))
      })
    });
    const listSchema = dist.Ikc({
      repository: dist.Ikc({
        discussions: dist.Ikc({
          pageInfo: dist.Ikc({
            hasNextPage: dist.zMY(),
            endCursor: dist.cl6(dist.YjP())
          }),
          nodes: dist.YOg(discussionSchema)
        })
      })
    });
    async function readDiscussions(github) {
      try {
        return {
          items: await listDiscussions(github)
        };
      } catch (error) {
        if (!(error instanceof errors.y_)) throw error;
        const hasNone = !(error instanceof errors.AP) && await hasNoDiscussions(github, error);
        return hasNone ? {
          items: []
        } : {
          items: [],
          unread: error.message
        };
      }
    }
    async function relabelDiscussion(github, action, {id: id}, labelIds) {
      const mutation = `mutation ($labelableId: ID!, $labelIds: [ID!]!) {\n    ${MUTATIONS[action]}(input: { labelableId: $labelableId, labelIds: $labelIds }) { clientMutationId }\n  }`;
      await graphql(github, "write", mutation, {
        labelableId: id,
        labelIds: labelIds
      });
    }
    async function listDiscussions(github, cursor = null) {
      const reply = dist.xLC(listSchema, await graphql(github, "read", LIST, {
        ...github.repository,
        cursor: cursor
      }));
      if (!reply.success) throw new errors.y_("GitHub's reply holds no list of discussions.");
      const {nodes: nodes, pageInfo: pageInfo} = reply.output.repository.discussions;
      const page = nodes.map(({labels: labels, ...discussion}) => ({
        kind: "discussion",
        ...discussion,
        labels: labels.nodes.map(({name: name}) => name)
      }));
      return pageInfo.hasNextPage && pageInfo.endCursor ? [ ...page, ...await listDiscussions(github, pageInfo.endCursor) ] : page;
    }
    async function hasNoDiscussions({octokit: octokit, repository: repository}, failure) {
      const enabled = await octokit.rest.repos.get(repository).then(({data: data}) => data.has_discussions, error => {
        if ((0, errors.Ro)(error, 403, 404)) return;
        throw error;
      });
      return enabled === void 0 ? failure.status === 404 || /doesn't exist on type/.test(failure.message) : !enabled;
    }
    async function graphql({octokit: octokit}, level, query, variables) {
      try {
        return await octokit.graphql(query, variables);
      } catch (error) {
        if (error instanceof input_error.dz) throw error;
        const reason = (0, input_error.bD)(error).replace(/^.*\n - /, "").replace(/\.?$/, ".");
        const advice = /not accessible/i.test(reason) ? ` The token needs the permission "discussions: ${level}".` : "";
        throw new errors.y_(`GitHub's GraphQL API answered: ${reason}${advice}`);
      }
    }
    // CONCATENATED MODULE: ./packages/github/src/label-sync/issues.ts
    const PAGE_SIZE = 100;
    const PAGES_A_LABEL = 3;
    async function readIssues(github, labels) {
      const mostPages = labels?.every(name => !name.includes(",")) ? labels.length * PAGES_A_LABEL : 1 / 0;
      const items = new Map;
      let isWhole = true;
      for await (const page of pages(github)) {
        for (const item of page) items.set(item.number, item);
        isWhole = page.length < PAGE_SIZE || (page.at(-1)?.number ?? 0) <= mostPages * PAGE_SIZE;
        if (!isWhole) break;
      }
      for (const label of isWhole ? [] : labels ?? []) for await (const page of pages(github, label)) for (const item of page) items.set(item.number, item);
      return [ ...items.values() ];
    }
    async function addToIssue({octokit: octokit, repository: repository}, item, labels) {
      await octokit.rest.issues.addLabels({
        ...repository,
        issue_number: item.number,
        labels: labels
      });
    }
    async function removeFromIssue({octokit: octokit, repository: repository}, item, name) {
      try {
        await octokit.rest.issues.removeLabel({
          ...repository,
          issue_number: item.number,
          name: name
        });
      } catch (error) {
        if (!(0, errors.Ro)(error, 404)) throw error;
      }
    }
    async function* pages({octokit: octokit, repository: repository}, label) {
      const filter = label === void 0 ? {} : {
        labels: label
      };
      const parameters = {
        ...repository,
        ...filter,
        state: "all",
        per_page: PAGE_SIZE
      };
      for await (const {data: data} of octokit.paginate.iterator(octokit.rest.issues.listForRepo, parameters)) yield data.map(issue => ({
        kind: issue.pull_request ? "pull" : "issue",
        number: issue.number,
        title: issue.title ?? "",
        url: issue.html_url ?? "",
        id: issue.node_id,
        labels: issue.labels.map(entry => typeof entry === "string" ? entry : entry.name ?? "")
      }));
    }
    // CONCATENATED MODULE: ./packages/github/src/label-sync/labels.ts
    async function readLabels({octokit: octokit, repository: repository}) {
      const labels = await octokit.paginate(octokit.rest.issues.listLabelsForRepo, {
        ...repository,
        per_page: 100
      });
      return labels.map(label => ({
        id: label.node_id,
        name: label.name,
        color: label.color,
        description: label.description ?? "",
        archived: "archived_at" in label && Boolean(label.archived_at)
      }));
    }
    async function createLabel(github, name, {color: color, description: description}) {
      const fields = {
        color: color,
        description: description || void 0
      };
      try {
        await github.octokit.rest.issues.createLabel({
          ...github.repository,
          name: name,
          ...fields
        });
      } catch (error) {
        if (!(0, errors.Ro)(error, 422) || !error.message.includes("already_exists")) throw error;
        await updateLabel(github, name, fields);
      }
    }
    async function updateLabel({octokit: octokit, repository: repository}, name, fields) {
      await octokit.rest.issues.updateLabel({
        ...repository,
        name: name,
        ...fields
      });
    }
    async function renameLabel(github, from, name, fields) {
      const {octokit: octokit, repository: repository} = github;
      try {
        await octokit.rest.issues.updateLabel({
          ...repository,
          name: from,
          new_name: name,
          ...fields
        });
      } catch (error) {
        if (!(0, errors.Ro)(error, 404) || !await hasLabel(github, name)) throw error;
      }
    }
    async function deleteLabel(github, name) {
      try {
        await github.octokit.rest.issues.deleteLabel({
          ...github.repository,
          name: name
        });
      } catch (error) {
        if (!(0, errors.Ro)(error, 404) || await hasLabel(github, name)) throw error;
      }
    }
    function labelIdFinder(github) {
      let labels = [];
      const idOf = name => labels.find(label => (0, taxonomy_label.bK)(label.name, name))?.id;
      return async names => {
        if (!names.every(idOf)) labels = await readLabels(github);
        return names.map(name => {
          const id = idOf(name);
          if (id === void 0) throw new errors.y_(`The label "${name}" was deleted during the run.`, 404);
          return id;
        });
      };
    }
    async function hasLabel(github, name) {
      return (await readLabels(github)).some(label => label.name === name);
    }
    // CONCATENATED MODULE: ./packages/github/src/label-sync/apply.ts
    const MOST_FAILURES_IN_A_ROW = 5;
    const WRITES_A_PROGRESS_LINE = 100;
    async function applyPlan(github, plan, pace) {
      const pause = pace.pause ?? defaultPause(github.octokit.request.endpoint.DEFAULTS.baseUrl);
      const stages = plan.stages.map(writesOf);
      const total = (0, plain.U)(stages.flat().length, "write");
      const progress = {
        done: [],
        failures: []
      };
      const findIds = labelIdFinder(github);
      let attempts = 0;
      let failuresInARow = 0;
      for (const stage of stages) {
        for (const write of stage) {
          if (attempts > 0 && pause > 0) await (0, promises_.setTimeout)(pause * 1e3);
          try {
            await send(github, write, findIds);
            progress.done.push(write);
            failuresInARow = 0;
          } catch (error) {
            if (error instanceof errors.OE) return {
              ...progress,
              stopped: error.message
            };
            if (!(error instanceof errors.y_)) throw error;
            progress.failures.push({
              write: write,
              message: error.message
            });
            if (!(0, errors.Ro)(error, 410, 422) && ++failuresInARow === MOST_FAILURES_IN_A_ROW) return {
              ...progress,
              stopped: `Stopped after ${failuresInARow} failures in a row.`
            };
          }
          if (++attempts % WRITES_A_PROGRESS_LINE === 0) pace.onProgress(`Sent ${attempts} of ${total}.`);
        }
        if (progress.failures.length > 0) break;
      }
      return progress;
    }
    function defaultPause(apiUrl) {
      return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(new URL(apiUrl).hostname) ? 0 : 1;
    }
    async function send(github, write, findIds) {
      const {label: label, from: from = label, fields: fields = {}} = write.changes[0];
      switch (write.action) {
       case "create":
        return createLabel(github, label, fields);

       case "update":
        return updateLabel(github, label, fields);

       case "rename":
        return renameLabel(github, from, label, fields);

       case "delete":
        return deleteLabel(github, label);

       case "add":
       case "remove":
        {
          const [item, names] = [ write.item, labelsIn(write) ];
          if (item.kind === "discussion") return relabelDiscussion(github, write.action, item, await findIds(names));
          return write.action === "add" ? addToIssue(github, item, names) : removeFromIssue(github, item, label);
        }
      }
    }
    var encoding = __webpack_require__(1510);
    var limits = __webpack_require__(6371);
    var esm = __webpack_require__(1283);
    // CONCATENATED MODULE: ./packages/github/src/label-sync/earlier-runs.ts
    async function earlierRuns(github, backup, options) {
      const fetched = options.backupArtifact ? await readBackupArtifact(github, options.backupArtifact) : [];
      if (fetched.length > 0) backup.add(fetched);
      const runs = backup.runs();
      if (runs.length > 0) options.onBackup?.(backup.absolutePath);
      return runs;
    }
    async function readBackupArtifact(github, name) {
      const id = await newestArtifact(github, name);
      if (id === void 0) return [];
      const parameters = {
        ...github.repository,
        artifact_id: id,
        archive_format: "zip"
      };
      const {data: data} = await github.octokit.rest.actions.downloadArtifact(parameters);
      const file = `artifact ${name} (${id})`;
      return parseBackup(onlyFileIn(data, file), file, (0, client.fq)(github.repository)).runs;
    }
    async function newestArtifact({octokit: octokit, repository: repository}, name) {
      const artifacts = await octokit.paginate(octokit.rest.actions.listArtifactsForRepo, {
        ...repository,
        name: name,
        per_page: 100
      }).catch(error => {
        if ((0, errors.Ro)(error, 404)) return [];
        throw error;
      });
      return artifacts.filter(artifact => artifact.name === name && !artifact.expired).filter(({workflow_run: run}) => run && run.head_repository_id === run.repository_id).sort((a, b) => (b.created_at ?? "").localeCompare(a.created_at ?? "") || b.id - a.id)[0]?.id;
    }
    function onlyFileIn(zip, file) {
      const refusal = new input_error.dz("does not hold one label backup. Delete it, or use another name.", {
        file: file
      });
      let files;
      try {
        const filter = ({originalSize: originalSize}) => originalSize <= limits.b.fileBytes;
        files = Object.values((0, esm.AO)(new Uint8Array(zip), {
          filter: filter
        }));
      } catch {
        throw refusal;
      }
      const [only, ...others] = files;
      if (!only || others.length > 0) throw refusal;
      return (0, encoding.g)(Buffer.from(only));
    }
    // CONCATENATED MODULE: ./packages/github/src/label-sync/survey.ts
    async function surveyItems(github, {mode: mode, skipDiscussions: skipDiscussions}, labels) {
      if (labels?.length === 0) return {
        items: []
      };
      const {items: items, unread: unread} = skipDiscussions ? {
        items: [],
        unread: void 0
      } : await readDiscussions(github);
      const gap = unread && `Discussions could not be read. ${unread} To go on without them, set skip-discussions.`;
      if (gap && (mode === "delete" || mode === "restore")) throw new input_error.dz(`${gap} Nothing was changed.`);
      return {
        items: [ ...items, ...await readIssues(github, labels) ],
        gap: gap
      };
    }
    // CONCATENATED MODULE: ./packages/github/src/label-sync/advance.ts
    async function advance(github, mode, options) {
      const {root: root, confirm: confirm} = options;
      const repository = (0, client.fq)(github.repository);
      const taxonomy = (0, taxonomy_taxonomy.c)((0, site.c)(root), options.labelsFile);
      const references = findReferences(root, taxonomy);
      const backup = new BackupFile(root, repository, options.backupFile);
      const writes = mode !== "plan" && !options.dryRun;
      if (writes && mode === "delete" && typeof confirm !== "function") requireName(confirm, github);
      if (writes) await earlierRuns(github, backup, options);
      const {plan: plan, matching: matching, snapshot: snapshot, gap: gap} = await readAndPlan(github, mode, taxonomy, options);
      const report = progress => ({
        ...reportOf(mode, repository, plan, progress),
        references: references,
        toCheck: mode === "plan" || mode === "migrate" ? itemsToCheck(matching, snapshot) : [],
        unmentioned: mode === "plan" || mode === "delete" ? matching.unmentioned.map(({name: name}) => name) : [],
        notes: gap ? [ ...taxonomy.warnings, gap ] : taxonomy.warnings
      });
      if (!writes) return report();
      let saved;
      if (plan.stages.flat().length > 0) {
        if (mode === "delete" && typeof confirm === "function") requireName(await confirm(report()), github);
        const run = savedRun(mode, new Date, matching, snapshot);
        backup.add([ run ]);
        options.onBackup?.(backup.absolutePath);
        saved = {
          file: backup.name,
          time: run.time
        };
      }
      const progress = await applyPlan(github, plan, options);
      if (mode === "migrate" && gap) progress.stopped ??= "The discussions are left.";
      return {
        ...report(progress),
        backup: saved
      };
    }
    async function readAndPlan(github, mode, taxonomy, options) {
      const rules = {
        rename: mode === "plan" || mode === "sync",
        prune: options.prune && (mode === "plan" || mode === "delete")
      };
      if (rules.prune && taxonomy.file === void 0) throw new input_error.dz("With no labels file, prune would leave only the product labels. Create one first.");
      const bare = new Snapshot(await readLabels(github));
      const wanted = labelsToRead(mode, matchLabels(taxonomy, bare, rules), bare);
      const {items: items, gap: gap} = await surveyItems(github, options, wanted);
      const snapshot = new Snapshot(bare.labels, items);
      const matching = matchLabels(taxonomy, snapshot, rules);
      return {
        plan: planLabels(mode, matching, snapshot),
        matching: matching,
        snapshot: snapshot,
        gap: gap
      };
    }
    function requireName(answer, {repository: repository}) {
      const names = [ (0, client.fq)(repository), repository.repo ].map(name => name.toLowerCase());
      if (names.includes(answer?.trim().toLowerCase() ?? "")) return;
      const problem = answer ? `"${answer}" is not this repository's name` : "Deleting labels needs confirmation";
      throw new input_error.dz(`${problem}, so nothing was deleted. Set confirm to ${(0, 
      client.fq)(repository)}.`);
    }
    // CONCATENATED MODULE: ./packages/core/src/labels/sync/history.ts
    function itemKey({kind: kind, number: number}) {
      return `${kind === "discussion" ? kind : "issue"} ${number}`;
    }
    function labelHistories(runs) {
      const histories = new Map;
      const historyOf = (name, isNew = false) => {
        const blank = {
          name: name,
          isNew: isNew,
          isDropped: false,
          gained: new Set,
          lost: new Set
        };
        const history = histories.get((0, taxonomy_label.kJ)(name)) ?? blank;
        histories.set((0, taxonomy_label.kJ)(name), history);
        return history;
      };
      for (const {absent: absent, labels: labels} of runs) {
        for (const name of absent) historyOf(name, true);
        const itemsBefore = new Map(labels.map(label => [ (0, taxonomy_label.kJ)(label.name), itemsOf(label) ]));
        for (const label of labels) {
          const history = historyOf(label.name);
          history.saved ??= label;
          if (label.fate === "kept") continue;
          history.isDropped = true;
          for (const item of without(itemsOf(label), history.gained)) history.lost.add(item);
          if (label.successor === void 0) continue;
          const successor = historyOf(label.successor);
          const hadIt = itemsBefore.get((0, taxonomy_label.kJ)(label.successor)) ?? [];
          for (const item of without(itemsOf(label), hadIt)) successor.gained.add(item);
          const origin = history.origin ?? history;
          if (label.fate === "renamed" && successor.isNew && !origin.isNew) successor.origin = origin;
        }
      }
      return [ ...histories.values() ];
    }
    function itemsOf({issues: issues, discussions: discussions}) {
      return [ ...issues.map(number => itemKey({
        kind: "issue",
        number: number
      })), ...discussions.map(number => itemKey({
        kind: "discussion",
        number: number
      })) ];
    }
    // CONCATENATED MODULE: ./packages/core/src/labels/sync/plan-restore.ts
    const STAGES = [ "define", "add", "remove", "rename", "addToRenamed", "finish" ];
    function planRestore(runs, snapshot) {
      const histories = labelHistories(runs);
      const byKey = new Map(snapshot.items.map(item => [ itemKey(item), item ]));
      const find = keys => [ ...keys ].flatMap(key => byKey.get(key) ?? []);
      const ownItems = ({name: name, gained: gained, lost: lost}) => [ ...without(snapshot.itemsWith(name), find(gained)), ...find(lost) ];
      const notes = [];
      const steps = histories.filter(({origin: origin}) => !origin).map(history => {
        const laterNames = histories.filter(({origin: origin}) => origin === history);
        const items = [ ...new Set([ history, ...laterNames ].flatMap(ownItems)) ];
        if (history.isNew && items.length === 0) return {
          finish: deletion(history.name, snapshot)
        };
        if (history.isNew) notes.push(`"${history.name}" stays, because people have put it on ${(0, 
        plain.U)(items.length, "item")}.`);
        return reinstate(history, laterNames, items, snapshot);
      });
      const gone = without(new Set(histories.flatMap(({lost: lost}) => [ ...lost ])), byKey.keys());
      if (gone.length > 0) notes.push(`Left out: ${(0, plain.U)(gone.length, "item")} of the backup that could not be found.`);
      return {
        stages: STAGES.map(stage => steps.flatMap(step => step[stage] ?? [])),
        refused: [],
        notes: notes
      };
    }
    function reinstate(history, laterNames, items, snapshot) {
      const {saved: saved, isDropped: isDropped} = history;
      const label = saved?.name ?? history.name;
      const namesake = snapshot.label(label);
      const renamed = laterNames.flatMap(({name: name}) => snapshot.label(name) ?? []);
      const current = namesake ?? renamed.shift();
      if (!current && !isDropped) return {};
      const fields = {
        color: saved?.color,
        description: saved?.description
      };
      const holders = current ? snapshot.itemsWith(current.name) : [];
      const surplus = without(holders, items);
      const definition = current ? amend(current, label, fields, without(holders, surplus)) : [ {
        action: "create",
        label: label,
        fields: fields,
        items: []
      } ];
      const additions = onItems({
        action: "add",
        label: label,
        items: without(items, holders)
      });
      const archiving = isDropped && saved?.archived && !current?.archived ? [ {
        action: "update",
        label: label,
        fields: {
          archived: true
        },
        items: items
      } ] : [];
      return {
        ...current === namesake ? {
          define: definition,
          add: additions
        } : {
          rename: definition,
          addToRenamed: additions
        },
        remove: onItems({
          action: "remove",
          label: current?.name ?? label,
          items: surplus
        }),
        finish: [ ...renamed.flatMap(({name: name}) => deletion(name, snapshot)), ...archiving ]
      };
    }
    function deletion(name, snapshot) {
      const label = snapshot.label(name)?.name;
      return label === void 0 ? [] : [ {
        action: "delete",
        label: label,
        items: snapshot.itemsWith(label)
      } ];
    }
    // CONCATENATED MODULE: ./packages/github/src/label-sync/restore.ts
    async function restore(github, options) {
      const repository = (0, client.fq)(github.repository);
      const backup = BackupFile.toRestore(options.root, repository, options.backupFile);
      const saved = await earlierRuns(github, backup, options);
      if (saved.length === 0) {
        const problem = "there is no such backup. Name the one to restore with backup-file.";
        throw new input_error.dz(problem, {
          file: backup.name
        });
      }
      const runs = runsToUndo(saved, options.since);
      const labels = await readLabels(github);
      const items = runs.length > 0 ? (await surveyItems(github, options)).items : [];
      const plan = planRestore(runs, new Snapshot(labels, items));
      plan.notes.unshift(describeUndoing(runs, saved));
      if (options.dryRun) return reportOf("restore", repository, plan);
      const report = reportOf("restore", repository, plan, await applyPlan(github, plan, options));
      if (report.complete && runs.length > 0) backup.add(runs.map(run => ({
        ...run,
        undone: true
      })));
      return report;
    }
    // CONCATENATED MODULE: ./packages/github/src/label-sync/sync-labels.ts
    async function syncLabels(github, options) {
      const {mode: mode} = options;
      try {
        return await (mode === "restore" ? restore(github, options) : advance(github, mode, options));
      } catch (error) {
        if (!(error instanceof errors.OE)) throw error;
        const stopped = `It was still reading, so all of the work is left. ${error.message}`;
        const nothing = {
          stages: [],
          refused: [],
          notes: []
        };
        return reportOf(mode, (0, client.fq)(github.repository), nothing, {
          done: [],
          failures: [],
          stopped: stopped
        });
      }
    }
    var src_terminal = __webpack_require__(1537);
    // CONCATENATED MODULE: ./packages/cli/src/commands/sync-labels.ts
    const command = {
      operands: MODES.join("|"),
      flags: {
        repo: {
          value: "OWNER/NAME",
          help: "The repository (default: GITHUB_REPOSITORY). The token is GITHUB_TOKEN"
        },
        "labels-file": {
          value: "FILE",
          help: "The labels, from the root (default: data/labels.yml)"
        },
        "backup-file": {
          value: "FILE",
          help: "The backup, from the root (default: label-backup-OWNER-NAME.json)"
        },
        confirm: {
          value: "OWNER/NAME",
          help: "Confirm a delete with the repository's name, in place of the prompt"
        },
        prune: {
          help: "Have delete also remove the labels that the files do not mention"
        },
        since: {
          value: "TIME",
          help: "Have restore undo only the runs from this UTC date or time on"
        },
        "dry-run": {
          help: "Show what the mode would do, and change nothing"
        },
        "skip-discussions": {
          help: "Leave discussions out. They lose the labels that are deleted"
        },
        pause: {
          value: "SECONDS",
          help: "Between writes (default: 1, or 0 for an API on this machine)"
        }
      },
      async run(invocation) {
        const [operand, ...surplus] = invocation.operands;
        if (operand === void 0 || surplus.length > 0) throw new input_error.dz(`Give one mode: ${MODES.join(", ")}.`);
        const mode = (0, values.HU)("The mode", operand, MODES);
        const repo = invocation.text("repo") ?? process.env.GITHUB_REPOSITORY;
        if (!repo) throw new input_error.dz("Name the repository with --repo OWNER/NAME.");
        const [since, pause] = [ invocation.text("since"), invocation.text("pause") ];
        const report = await syncLabels((0, client.Ng)({
          repository: (0, client.SU)("--repo", repo),
          onWait: src_terminal.R8
        }), {
          mode: mode,
          root: invocation.root,
          labelsFile: invocation.text("labels-file"),
          backupFile: invocation.text("backup-file"),
          confirm: invocation.text("confirm") ?? (process.stdin.isTTY ? askForName : void 0),
          prune: invocation.isSet("prune"),
          since: since === void 0 ? void 0 : parseSince("--since", since),
          dryRun: invocation.isSet("dry-run"),
          skipDiscussions: invocation.isSet("skip-discussions"),
          pause: pause === void 0 ? void 0 : (0, values.fL)("--pause", pause),
          onProgress: src_terminal.R8
        });
        if (invocation.isSet("json") && !report.complete) (0, src_terminal.R8)(verdict(report));
        return {
          json: report,
          lines: reportLines(report),
          status: report.complete ? 0 : 2
        };
      }
    };
    function askForName(plan) {
      for (const line of reportLines(plan)) (0, src_terminal.R8)(line);
      const terminal = (0, external_node_readline_.createInterface)({
        input: process.stdin,
        output: process.stderr
      });
      return new Promise(resolve => {
        terminal.once("close", () => resolve(""));
        terminal.question(`To delete these labels, type ${plan.repository}: `, resolve);
      }).finally(() => terminal.close());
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
  9276: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      f: () => globMatcher
    });
    var minimatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6935);
    function globMatcher(globs) {
      const compile = glob => new minimatch__WEBPACK_IMPORTED_MODULE_0__.VR(glob, {
        dot: true,
        nocomment: true
      });
      const included = globs.filter(glob => !glob.startsWith("!")).map(compile);
      const excluded = globs.filter(glob => glob.startsWith("!")).map(glob => compile(glob.slice(1)));
      return path => included.some(glob => glob.match(path)) && !excluded.some(glob => glob.match(path));
    }
  },
  8539: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      Hx: () => checkedColor,
      Lj: () => refuseOtherEncodings,
      Oi: () => checkedDescription,
      XT: () => checkedName
    });
    var _input_input_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6224);
    var _input_lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4092);
    var _label_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8446);
    function refuseOtherEncodings(text, file) {
      const at = text.indexOf("\ufffd");
      if (at === -1) return;
      throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_0__.dz("this line is not valid UTF-8. Save the file as UTF-8.", {
        file: file,
        line: (0, _input_lines_js__WEBPACK_IMPORTED_MODULE_2__.mh)(text, at)
      });
    }
    function checkedName(written, place) {
      const name = written.trim();
      if (name === "") throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_0__.dz("a label has an empty name. Give it one.", place());
      if (name === "." || name === "..") throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_0__.dz(`a label cannot be named "${name}": no URL leads to it. Rename it.`, place());
      refuseLong(`the name "${name}"`, name, _label_js__WEBPACK_IMPORTED_MODULE_1__.zP.name, place);
      return name;
    }
    function checkedColor(written, owner, place) {
      if (written === void 0) return;
      if (written === null) {
        const fix = 'YAML takes # for the start of a comment, so quote it, like "#2e5a88".';
        throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_0__.dz(`color of ${owner} is empty. ${fix}`, place());
      }
      const color = written.trim().replace(/^#/, "");
      if (/^[\da-f]{6}$/i.test(color)) return color;
      throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_0__.dz(`color "${written}" of ${owner} is not six hex digits. Write it like "2e5a88".`, place());
    }
    function checkedDescription(written, owner, place) {
      const description = written?.trim().replace(/\s*\n\s*/g, " ");
      refuseLong(`the description of ${owner}`, description ?? "", _label_js__WEBPACK_IMPORTED_MODULE_1__.zP.description, place);
      return description;
    }
    function refuseLong(subject, text, most, place) {
      const {length: length} = Array.from(text);
      if (length <= most) return;
      throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_0__.dz(`${subject} has ${length} characters, and GitHub allows ${most}. Shorten it.`, place());
    }
  },
  8446: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      bK: () => sameLabel,
      kJ: () => labelKey,
      zP: () => LONGEST
    });
    const LONGEST = {
      name: 50,
      description: 100
    };
    function labelKey(name) {
      return name.toLowerCase();
    }
    function sameLabel(a, b) {
      return labelKey(a) === labelKey(b);
    }
  },
  818: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      k: () => readLabelsFile
    });
    var input_error = __webpack_require__(6224);
    var yaml = __webpack_require__(2228);
    var check_label = __webpack_require__(8539);
    var suggest = __webpack_require__(5397);
    var validate = __webpack_require__(8337);
    var dist = __webpack_require__(2522);
    // CONCATENATED MODULE: ./packages/core/src/labels/taxonomy/schema.ts
    const schema_name = dist.YjP();
    const color = (0, validate.WY)('Six hex digits, such as "2e5a88". Quote it if it starts with #. Left out, the current one is kept.', dist.cl6(dist.YjP()));
    const remove = (0, validate.WY)("Retire it: the delete mode removes it, with no successor.", dist.lqM(dist.zMY()));
    const labelEntries = {
      color: color,
      description: (0, validate.WY)("Up to 100 characters. Left out, the current one is kept.", dist.cl6(dist.YjP())),
      aliases: (0, validate.WY)("Its old names. Their items get this label.", dist.cl6((0, 
      validate.Pl)(schema_name))),
      from_name: (0, validate.WY)("One more old name.", dist.cl6(schema_name)),
      check: (0, validate.WY)("Old names whose items a person should look over after the migration, each with the reason.", dist.lqM(dist.g1P(schema_name, dist.YjP()))),
      delete: remove
    };
    const groupedLabel = (0, validate.YI)(labelEntries);
    const groupedSchema = dist.g1P(dist.YjP(), (0, validate.YI)({
      description: (0, validate.WY)("What the group is for.", dist.cl6(dist.YjP())),
      color: (0, validate.WY)("The colour of those of its labels that have none of their own.", dist.cl6(dist.YjP())),
      exclusive: (0, validate.WY)("When one of its labels is added to a pull request, auto-label removes the others.", dist.lqM(dist.zMY(), false)),
      delete: (0, validate.WY)("Retire all of its labels.", dist.lqM(dist.zMY())),
      labels: (0, validate.WY)("A map from each name to its description or its settings, or a list of names.", dist.cl6(dist.KCZ([ dist.YOg(schema_name), dist.g1P(schema_name, dist.mee(dist.KCZ([ dist.YjP(), groupedLabel ]))) ])))
    }), "must be a list of labels, or a map from the name of each group to its labels.");
    const flatSchema = dist.YOg(dist._H3({
      name: (0, validate.WY)("Up to 50 characters.", schema_name),
      ...labelEntries
    }, issue => issue.expected === "Object" ? "must be a map with a name and a color." : "is missing. Add it."));
    const wrappedSchema = (0, validate.YI)({
      labels: flatSchema
    });
    dist.KCZ([ flatSchema, wrappedSchema, groupedSchema ]);
    // CONCATENATED MODULE: ./packages/core/src/labels/taxonomy/formats.ts
    function readFormat(document) {
      const {value: value} = document;
      if (Array.isArray(value)) {
        refuseMisspeltKeys(value, [], document);
        return fromList((0, validate.tf)(flatSchema, document), []);
      }
      if ((0, yaml.pi)(value) && Array.isArray(value.labels)) {
        refuseMisspeltKeys(value.labels, [ "labels" ], document);
        return fromList((0, validate.tf)(wrappedSchema, document).labels, [ "labels" ]);
      }
      return fromGroups(document);
    }
    function fromList(entries, above) {
      const labels = entries.map((entry, index) => ({
        ...entry,
        path: [ ...above, index ],
        group: void 0
      }));
      return {
        labels: labels,
        groups: []
      };
    }
    function fromGroups(document) {
      const written = {
        labels: [],
        groups: []
      };
      for (const [name, settings] of Object.entries((0, validate.tf)(groupedSchema, document))) {
        const group = {
          name: name,
          description: settings.description?.trim(),
          color: (0, check_label.Hx)(settings.color, `group "${name}"`, () => document.placeOf([ name, "color" ])),
          exclusive: settings.exclusive
        };
        const members = settings.labels ?? [];
        const labels = Array.isArray(members) ? members.map((label, index) => ({
          name: label,
          step: index
        })) : Object.entries(members).map(([label, entry]) => ({
          ...typeof entry === "string" ? {
            description: entry
          } : entry,
          name: label,
          step: label
        }));
        for (const {step: step, ...label} of labels) written.labels.push({
          delete: settings.delete,
          ...label,
          path: [ name, "labels", step ],
          group: group
        });
        written.groups.push(group);
      }
      return written;
    }
    function refuseMisspeltKeys(entries, above, document) {
      const ours = [ "name", ...Object.keys(labelEntries) ];
      for (const [index, entry] of entries.entries()) {
        if (!(0, yaml.pi)(entry)) continue;
        const missing = ours.filter(key => !(key in entry));
        for (const key of Object.keys(entry)) {
          const meant = (0, suggest.p)(key, missing, 2);
          if (meant === void 0) continue;
          const place = document.placeOf([ ...above, index, key ]);
          throw new input_error.dz(`"${key}" is not a key of a label. Did you mean "${meant}"?`, place);
        }
      }
    }
    var taxonomy_label = __webpack_require__(8446);
    // CONCATENATED MODULE: ./packages/core/src/labels/taxonomy/labels-file.ts
    function readLabelsFile(root, file) {
      const text = root.readText(file);
      return text === void 0 ? void 0 : parseLabelsFile(text, file);
    }
    function parseLabelsFile(text, file) {
      (0, check_label.Lj)(text, file);
      const document = (0, yaml.hN)(text, file, {
        numbersAsText: true
      });
      const {labels: written, groups: groups} = readFormat(document);
      if (written.length === 0) throw new input_error.dz("the file is empty, or has no labels. List at least one, with a name and a color.", {
        file: file
      });
      const entries = written.map(source => ({
        source: source,
        label: checkedLabel(source, document)
      }));
      refuseClashes(entries, document);
      const labels = entries.filter(({source: source}) => !source.delete).map(({label: label}) => label);
      const taken = new Set(labels.flatMap(namesOf).map(taxonomy_label.kJ));
      const retired = new Map(entries.filter(({source: source}) => source.delete).flatMap(({label: label}) => namesOf(label)).filter(name => !taken.has((0, 
      taxonomy_label.kJ)(name))).map(name => [ (0, taxonomy_label.kJ)(name), name ]));
      return {
        labels: labels,
        groups: groups,
        retired: [ ...retired.values() ]
      };
    }
    function checkedLabel(source, document) {
      const at = (...path) => () => document.placeOf([ ...source.path, ...path ]);
      const name = (0, check_label.XT)(source.name, at("name"));
      const owner = `label "${name}"`;
      const oldNames = new Map;
      const aliases = (source.aliases ?? []).map((alias, index) => (0, check_label.XT)(alias, at("aliases", index)));
      if (source.from_name) aliases.push((0, check_label.XT)(source.from_name, at("from_name")));
      for (const alias of aliases) if (!(0, taxonomy_label.bK)(alias, name)) oldNames.set((0, 
      taxonomy_label.kJ)(alias), {
        name: alias
      });
      for (const [alias, reason] of Object.entries(source.check ?? {})) {
        const oldName = oldNames.get((0, taxonomy_label.kJ)(alias));
        if (!oldName) throw new input_error.dz(`"${alias}" is no old name of ${owner}. Add it to aliases.`, at("check", alias)());
        oldName.check = reason.trim();
      }
      return {
        name: name,
        color: (0, check_label.Hx)(source.color, owner, at("color")) ?? source.group?.color,
        description: (0, check_label.Oi)(source.description, owner, at("description")),
        oldNames: [ ...oldNames.values() ],
        group: source.group?.name
      };
    }
    function refuseClashes(entries, document) {
      const defined = new Map;
      const lineOf = source => `line ${document.placeOf(source.path).line}`;
      for (const {source: source, label: label} of entries) {
        const first = defined.get((0, taxonomy_label.kJ)(label.name));
        if (first) {
          const problem = `label "${label.name}" is also on ${lineOf(first)}, and GitHub ignores case.`;
          throw new input_error.dz(`${problem} Keep one of them.`, document.placeOf(source.path));
        }
        defined.set((0, taxonomy_label.kJ)(label.name), source);
      }
      const successors = new Map;
      for (const {source: source, label: label} of entries.filter(entry => !entry.source.delete)) for (const {name: name} of label.oldNames) {
        const [namesake, rival] = [ defined.get((0, taxonomy_label.kJ)(name)), successors.get((0, 
        taxonomy_label.kJ)(name)) ];
        const clash = rival ? `an old name of "${rival.name}" on ${lineOf(rival)}` : namesake && !namesake.delete && `a label on ${lineOf(namesake)}`;
        if (clash) {
          const problem = `"${name}", an old name of "${label.name}", is also ${clash}. Keep one of them.`;
          throw new input_error.dz(problem, document.placeOf([ ...source.path, "aliases" ]));
        }
        successors.set((0, taxonomy_label.kJ)(name), source);
      }
    }
    function namesOf(label) {
      return [ label.name, ...label.oldNames.map(({name: name}) => name) ];
    }
  },
  2677: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      c: () => readTaxonomy
    });
    var _input_input_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6224);
    var _input_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5397);
    var _products_products_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(725);
    var _check_label_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8539);
    var _label_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8446);
    var _labels_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(818);
    const GROUP = "product";
    const COLOR = "FFA500";
    const productLabel = labelGroup => `${GROUP}:${labelGroup}`;
    function readTaxonomy(site, named) {
      const file = site.root.relative(named ?? site.config.labels);
      const written = (0, _labels_file_js__WEBPACK_IMPORTED_MODULE_5__.k)(site.root, file);
      if (written) return {
        ...withProducts(written, site, file),
        file: file
      };
      const productsAlone = withProducts({
        labels: [],
        groups: [],
        retired: []
      }, site, file);
      if (named === void 0 && productsAlone.labels.length > 0) return {
        ...productsAlone,
        warnings: [ `There is no ${file}, so only the product labels are kept in step.` ]
      };
      throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_0__.dz("there is no such labels file. Create it, or name another with labels-file.", {
        file: file
      });
    }
    function withProducts(written, site, file) {
      const writtenGroup = written.groups.find(({name: name}) => name === GROUP);
      const derived = productLabels(site, writtenGroup?.color ?? COLOR);
      if (derived.length === 0) return {
        ...written,
        warnings: []
      };
      const others = written.labels.filter(({name: name}) => !derived.some(label => (0, 
      _label_js__WEBPACK_IMPORTED_MODULE_4__.bK)(label.name, name)));
      const doomed = [ ...written.retired, ...written.labels.flatMap(label => label.oldNames.map(({name: name}) => name)) ];
      const labels = derived.map(label => {
        if (doomed.some(name => (0, _label_js__WEBPACK_IMPORTED_MODULE_4__.bK)(name, label.name))) {
          const problem = `"${label.name}" is retired or an old name here, but a product still has that label_group.`;
          throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_0__.dz(`${problem} Change one of the two.`, {
            file: file
          });
        }
        const more = written.labels.find(({name: name}) => (0, _label_js__WEBPACK_IMPORTED_MODULE_4__.bK)(name, label.name));
        return {
          ...label,
          ...more,
          name: label.name,
          color: more?.color ?? label.color,
          group: GROUP
        };
      });
      const warnings = others.filter(({name: name}) => (0, _label_js__WEBPACK_IMPORTED_MODULE_4__.kJ)(name).startsWith(productLabel(""))).map(({name: name}) => {
        const meant = (0, _input_suggest_js__WEBPACK_IMPORTED_MODULE_1__.p)(name, derived.map(label => label.name), 2);
        const unearned = `${file}: no product has the label_group of "${name}", so no change earns it.`;
        return meant ? `${unearned} Did you mean "${meant}"?` : unearned;
      });
      const groups = writtenGroup ? written.groups : [ {
        name: GROUP,
        exclusive: false
      }, ...written.groups ];
      return {
        labels: [ ...labels, ...others ],
        groups: groups,
        retired: written.retired,
        warnings: warnings
      };
    }
    function productLabels({products: products, productsFile: productsFile}, color) {
      const groups = new Map;
      const add = (labelGroup, title) => {
        const name = (0, _check_label_js__WEBPACK_IMPORTED_MODULE_3__.XT)(productLabel(labelGroup), () => ({
          file: productsFile
        }));
        const group = groups.get((0, _label_js__WEBPACK_IMPORTED_MODULE_4__.kJ)(name)) ?? {
          name: name,
          titles: new Set
        };
        groups.set((0, _label_js__WEBPACK_IMPORTED_MODULE_4__.kJ)(name), group);
        group.titles.add(title);
      };
      for (const product of products) if (product.labelGroup) add(product.labelGroup, (0, 
      _products_products_js__WEBPACK_IMPORTED_MODULE_2__.II)(products, product));
      if (groups.size > 0) add("shared", "Content that several products share");
      return [ ...groups.values() ].map(({name: name, titles: titles}) => ({
        name: name,
        color: color,
        fallbackDescription: shortened([ ...titles ].join(", ")),
        oldNames: [],
        group: GROUP
      }));
    }
    function shortened(text) {
      const characters = Array.from(text);
      return characters.length > _label_js__WEBPACK_IMPORTED_MODULE_4__.zP.description ? `${characters.slice(0, _label_js__WEBPACK_IMPORTED_MODULE_4__.zP.description - 1).join("")}\u2026` : text;
    }
  },
  4490: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      D9: () => markdownCode,
      Qj: () => markdownTable,
      iQ: () => markdownLink,
      p7: () => markdownText
    });
    var _plain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8171);
    function markdownText(text) {
      return (0, _plain_js__WEBPACK_IMPORTED_MODULE_0__.T)(text).replace(/[\\`*_[\]<>|~&#$!]|^[-+=]|(?<=^\d+)[.)]|:(?=\/\/)|(?<=www)\./gi, "\\$&").replace(/@(?=\w)/g, "@\u200b");
    }
    function markdownCode(text) {
      const line = (0, _plain_js__WEBPACK_IMPORTED_MODULE_0__.T)(text);
      const longestRun = (line.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
      const fence = "`".repeat(longestRun + 1);
      const padding = longestRun > 0 || line === "" ? " " : "";
      return `${fence}${padding}${line}${padding}${fence}`;
    }
    function markdownLink(label, url) {
      const target = url.replace(/[\s()<>\\|`]/g, character => character === "(" ? "%28" : character === ")" ? "%29" : encodeURIComponent(character));
      return `[${label}](${target})`;
    }
    function markdownTable(header, rows) {
      const row = cells => `| ${cells.map(cell => cell.replace(/(?<!\\)\|/g, "\\|")).join(" | ")} |`;
      return [ row(header), row(header.map(() => "---")), ...rows.map(row) ].join("\n");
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
