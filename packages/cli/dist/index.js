#!/usr/bin/env node
(() => {
  "use strict";
  var __webpack_modules__ = {
    6547: (__unused_webpack_module, exports) => {
      exports.Io = exports.kp = void 0;
      var peq = new Uint32Array(65536);
      var myers_32 = function(a, b) {
        var n = a.length;
        var m = b.length;
        var lst = 1 << n - 1;
        var pv = -1;
        var mv = 0;
        var sc = n;
        var i = n;
        while (i--) peq[a.charCodeAt(i)] |= 1 << i;
        for (i = 0; i < m; i++) {
          var eq = peq[b.charCodeAt(i)];
          var xv = eq | mv;
          eq |= (eq & pv) + pv ^ pv;
          mv |= ~(eq | pv);
          pv &= eq;
          if (mv & lst) sc++;
          if (pv & lst) sc--;
          mv = mv << 1 | 1;
          pv = pv << 1 | ~(xv | mv);
          mv &= xv;
        }
        i = n;
        while (i--) peq[a.charCodeAt(i)] = 0;
        return sc;
      };
      var myers_x = function(b, a) {
        var n = a.length;
        var m = b.length;
        var mhc = [];
        var phc = [];
        var hsize = Math.ceil(n / 32);
        var vsize = Math.ceil(m / 32);
        for (var i = 0; i < hsize; i++) {
          phc[i] = -1;
          mhc[i] = 0;
        }
        var j = 0;
        for (;j < vsize - 1; j++) {
          var mv_1 = 0;
          var pv_1 = -1;
          var start_1 = j * 32;
          var vlen_1 = Math.min(32, m) + start_1;
          for (var k = start_1; k < vlen_1; k++) peq[b.charCodeAt(k)] |= 1 << k;
          for (i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = phc[i / 32 | 0] >>> i & 1;
            var mb = mhc[i / 32 | 0] >>> i & 1;
            var xv = eq | mv_1;
            var xh = ((eq | mb) & pv_1) + pv_1 ^ pv_1 | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
            if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
            ph = ph << 1 | pb;
            mh = mh << 1 | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
          }
          for (k = start_1; k < vlen_1; k++) peq[b.charCodeAt(k)] = 0;
        }
        var mv = 0;
        var pv = -1;
        var start = j * 32;
        var vlen = Math.min(32, m - start) + start;
        for (k = start; k < vlen; k++) peq[b.charCodeAt(k)] |= 1 << k;
        var score = m;
        for (i = 0; i < n; i++) {
          eq = peq[a.charCodeAt(i)];
          pb = phc[i / 32 | 0] >>> i & 1;
          mb = mhc[i / 32 | 0] >>> i & 1;
          xv = eq | mv;
          xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
          ph = mv | ~(xh | pv);
          mh = pv & xh;
          score += ph >>> m - 1 & 1;
          score -= mh >>> m - 1 & 1;
          if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
          if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
          ph = ph << 1 | pb;
          mh = mh << 1 | mb;
          pv = mh | ~(xv | ph);
          mv = ph & xv;
        }
        for (k = start; k < vlen; k++) peq[b.charCodeAt(k)] = 0;
        return score;
      };
      var distance = function(a, b) {
        if (a.length < b.length) {
          var tmp = b;
          b = a;
          a = tmp;
        }
        if (b.length === 0) return a.length;
        if (a.length <= 32) return myers_32(a, b);
        return myers_x(a, b);
      };
      exports.Io = distance;
      var closest = function(str, arr) {
        var min_distance = 1 / 0;
        var min_index = 0;
        for (var i = 0; i < arr.length; i++) {
          var dist = distance(str, arr[i]);
          if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
          }
        }
        return arr[min_index];
      };
      exports.kp = closest;
    },
    1537: (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {
      __nccwpck_require__.d(__webpack_exports__, {
        R8: () => warn,
        eG: () => readStandardInput,
        yy: () => print
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
      var _docs_review_core_wording_plain__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8171);
      const codeOf = error => error.code;
      function print(text) {
        let rest = Buffer.from(`${text}\n`);
        try {
          while (rest.length > 0 && process.platform !== "win32") rest = rest.subarray((0, 
          node_fs__WEBPACK_IMPORTED_MODULE_0__.writeSync)(1, rest));
        } catch (error) {
          if (codeOf(error) !== "EAGAIN") return ignoreClosedPipe(error);
        }
        if (rest.length > 0) process.stdout.once("error", ignoreClosedPipe).write(rest);
      }
      function ignoreClosedPipe(error) {
        if (codeOf(error) !== "EPIPE") throw error;
      }
      async function readStandardInput() {
        const chunks = [];
        try {
          for (let size = -1; size !== 0; ) {
            const chunk = Buffer.allocUnsafe(65536);
            size = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(0, chunk);
            chunks.push(chunk.subarray(0, size));
          }
        } catch (error) {
          if (codeOf(error) === "EAGAIN") for await (const chunk of process.stdin) chunks.push(chunk); else if (codeOf(error) !== "EOF") throw error;
        }
        return Buffer.concat(chunks);
      }
      function warn(message) {
        process.stderr.write(`${(0, _docs_review_core_wording_plain__WEBPACK_IMPORTED_MODULE_1__.T)(message)}\n`);
      }
    },
    6859: (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {
      __nccwpck_require__.d(__webpack_exports__, {
        B: () => append,
        H: () => remembered
      });
      function append(lists, key, value) {
        const list = lists.get(key);
        if (list) list.push(value); else lists.set(key, [ value ]);
      }
      const NOTHING = Symbol("undefined");
      function remembered(compute) {
        const results = new Map;
        return key => {
          const known = results.get(key);
          if (known !== void 0) return known === NOTHING ? void 0 : known;
          const result = compute(key);
          results.set(key, result === void 0 ? NOTHING : result);
          return result;
        };
      }
    },
    1510: (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {
      __nccwpck_require__.d(__webpack_exports__, {
        P: () => encodingOf,
        g: () => decodeText
      });
      function encodingOf(bytes) {
        const first = bytes[0];
        const second = bytes[1];
        if (first === 255 && second === 254 || first && second === 0) return "utf16le";
        if (first === 254 && second === 255 || first === 0 && second) return "utf16be";
        return "utf8";
      }
      function decodeText(bytes, end = bytes.length) {
        const encoding = encodingOf(bytes);
        const ordered = encoding === "utf16be" ? Buffer.from(bytes.subarray(0, end & ~1)).swap16() : bytes;
        const text = ordered.toString(encoding === "utf8" ? "utf8" : "utf16le", 0, end);
        return text.startsWith("\ufeff") ? text.slice(1) : text;
      }
    },
    6224: (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {
      __nccwpck_require__.d(__webpack_exports__, {
        bD: () => messageOf,
        dE: () => formatPlace,
        dz: () => InputError
      });
      class InputError extends Error {
        name="InputError";
        problem;
        place;
        constructor(problem, place) {
          super(place ? `${formatPlace(place)}: ${problem}` : problem);
          this.problem = problem;
          this.place = place;
        }
      }
      function formatPlace({file: file, line: line}) {
        return line === void 0 ? file : `${file}:${line}`;
      }
      function messageOf(error) {
        return error instanceof Error ? error.message : String(error);
      }
    },
    6371: (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {
      __nccwpck_require__.d(__webpack_exports__, {
        K: () => inMebibytes,
        b: () => LIMITS
      });
      const MEBIBYTE = 1024 * 1024;
      const LIMITS = {
        fileBytes: 32 * MEBIBYTE,
        frontMatterCharacters: MEBIBYTE,
        cascadeWildcards: 100,
        cascadeCharacters: 1e4,
        nesting: 100,
        yamlValues: 2e6,
        pageBytes: 16 * MEBIBYTE,
        redirects: 10
      };
      function inMebibytes(bytes) {
        return `${Math.ceil(bytes / MEBIBYTE)} MiB`;
      }
    },
    8667: (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {
      __nccwpck_require__.d(__webpack_exports__, {
        Vb: () => nameOf,
        _z: () => inFolder,
        qm: () => leadsOut,
        yS: () => folderOf
      });
      function inFolder(folder, name) {
        return folder === "" || name === "" ? folder + name : `${folder}/${name}`;
      }
      function folderOf(file) {
        return file.slice(0, Math.max(file.lastIndexOf("/"), 0));
      }
      function nameOf(file) {
        return file.slice(file.lastIndexOf("/") + 1);
      }
      function leadsOut(file) {
        return file === ".." || file.startsWith("../") || file.startsWith("/");
      }
    },
    1139: (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {
      __nccwpck_require__.d(__webpack_exports__, {
        Br: () => pathBelow,
        _L: () => tidyPath,
        bL: () => Root
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
      var _collections_maps_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6859);
      var _encoding_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1510);
      var _input_error_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6224);
      var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6371);
      var _paths_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(8667);
      const ABSENT = new Set([ "ENOENT", "ENOTDIR", "EISDIR", "ENAMETOOLONG", "ELOOP", "ERR_INVALID_ARG_VALUE" ]);
      function tidyPath(file) {
        if (/^[\w-][\w.-]*(\/[\w-][\w.-]*)*$/.test(file)) return file;
        const tidy = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(file.replaceAll("\\", "/")).replace(/(?<=.)\/$/, "");
        return tidy === "." ? "" : tidy;
      }
      function pathBelow(folder, file) {
        if (folder === "") return file;
        if (file === folder) return "";
        return file.startsWith(folder) && file[folder.length] === "/" ? file.slice(folder.length + 1) : void 0;
      }
      class Root {
        directory;
        #plainFiles=new Set;
        #plainFolders=new Set;
        #isInside=(0, _collections_maps_js__WEBPACK_IMPORTED_MODULE_2__.H)(folder => this.isFolder(folder));
        constructor(directory) {
          if (!unlessAbsent(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(directory))?.isDirectory()) throw new _input_error_js__WEBPACK_IMPORTED_MODULE_3__.dz(`The folder "${directory}" does not exist. Give the path of an existing folder.`);
          this.directory = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(directory);
        }
        resolve(file) {
          if (this.#plainFiles.has(file)) return `${this.directory}/${file}`;
          const real = followLinks(node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(this.directory, file));
          if (this.#holds(real)) return real;
          throw new _input_error_js__WEBPACK_IMPORTED_MODULE_3__.dz("this path leads outside the root. Keep the file, and any symlink to it, inside.", {
            file: file
          });
        }
        relative(file) {
          return tidyPath(node_path__WEBPACK_IMPORTED_MODULE_1__.relative(this.directory, this.resolve(file.replaceAll("\\", "/"))));
        }
        isFile(file) {
          if (this.#plainFiles.has(file)) return true;
          const stats = unlessAbsent(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync(node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(this.directory, file), {
            throwIfNoEntry: false
          }));
          if (stats?.isFile() && this.#isInside(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file))) return true;
          return stats !== void 0 && (this.#stat(file)?.isFile() ?? false);
        }
        isFolder(folder) {
          return this.#stat(folder)?.isDirectory() ?? false;
        }
        readBytes(file) {
          return this.#withOpen(file, descriptor => {
            const stats = node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync(descriptor);
            if (stats.size > _limits_js__WEBPACK_IMPORTED_MODULE_4__.b.fileBytes) {
              const sizes = `${(0, _limits_js__WEBPACK_IMPORTED_MODULE_4__.K)(stats.size)} is over the limit of ${(0, 
              _limits_js__WEBPACK_IMPORTED_MODULE_4__.K)(_limits_js__WEBPACK_IMPORTED_MODULE_4__.b.fileBytes)}`;
              throw new _input_error_js__WEBPACK_IMPORTED_MODULE_3__.dz(`its size of ${sizes}. Split the file.`, {
                file: file
              });
            }
            return stats.isFile() ? fill(Buffer.allocUnsafe(stats.size), descriptor) : void 0;
          });
        }
        readText(file) {
          const bytes = this.readBytes(file);
          return bytes && (0, _encoding_js__WEBPACK_IMPORTED_MODULE_5__.g)(bytes);
        }
        readStart(file, buffer) {
          return this.#withOpen(file, descriptor => fill(buffer, descriptor));
        }
        list(folder) {
          const real = () => this.#plainFolders.has(folder) ? `${this.directory}/${folder}` : this.resolve(folder);
          const entries = unlessAbsent(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(real(), {
            withFileTypes: true
          })) ?? [];
          const files = [];
          const folders = [];
          for (const entry of entries) if (entry.isDirectory()) folders.push(entry.name); else if (entry.isFile()) files.push(entry.name);
          for (const name of files) this.#plainFiles.add((0, _paths_js__WEBPACK_IMPORTED_MODULE_6__._z)(folder, name));
          for (const name of folders) this.#plainFolders.add((0, _paths_js__WEBPACK_IMPORTED_MODULE_6__._z)(folder, name));
          return {
            files: files,
            folders: folders
          };
        }
        walk(folder, found = []) {
          const prefix = folder === "" ? "" : `${folder}/`;
          const {files: files, folders: folders} = this.list(folder);
          for (const name of files) found.push(prefix + name);
          for (const name of folders) if (name !== ".git" && name !== "node_modules") this.walk(prefix + name, found);
          return found;
        }
        write(file, content) {
          const target = this.resolve(file);
          const draft = `${target}.${process.pid}.tmp`;
          node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(target), {
            recursive: true
          });
          try {
            const mode = this.#stat(file)?.mode;
            node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(draft, content, {
              flag: "wx",
              mode: mode
            });
            if (mode !== void 0) node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync(draft, mode);
            node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync(draft, target);
          } finally {
            node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(draft, {
              force: true
            });
          }
        }
        #holds(real) {
          return real === this.directory || real.startsWith(node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.directory, node_path__WEBPACK_IMPORTED_MODULE_1__.sep));
        }
        #stat(file) {
          const absolute = node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(this.directory, file);
          const real = node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(absolute) ? unlessAbsent(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(absolute)) : void 0;
          return real !== void 0 && this.#holds(real) ? node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(real) : void 0;
        }
        #withOpen(file, read) {
          return unlessAbsent(() => {
            const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync(this.resolve(file), "r");
            try {
              return read(descriptor);
            } finally {
              node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync(descriptor);
            }
          });
        }
      }
      function fill(buffer, descriptor) {
        const size = node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync(descriptor, buffer, 0, buffer.length, 0);
        return size === buffer.length ? buffer : buffer.subarray(0, size);
      }
      function followLinks(absolute) {
        return unlessAbsent(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(absolute)) ?? node_path__WEBPACK_IMPORTED_MODULE_1__.join(followLinks(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(absolute)), node_path__WEBPACK_IMPORTED_MODULE_1__.basename(absolute));
      }
      function unlessAbsent(read) {
        try {
          return read();
        } catch (error) {
          if (ABSENT.has(error.code ?? "")) return;
          throw error;
        }
      }
    },
    5397: (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {
      __nccwpck_require__.d(__webpack_exports__, {
        Y: () => suggestChoice,
        p: () => nearest
      });
      var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6547);
      function nearest(word, candidates, mostEdits = Math.max(2, word.length / 3)) {
        if (candidates.length === 0) return;
        const best = (0, fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__.kp)(word.toLowerCase(), candidates);
        return (0, fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__.Io)(word.toLowerCase(), best.toLowerCase()) <= mostEdits ? best : void 0;
      }
      function suggestChoice(word, choices) {
        const guess = nearest(word, choices);
        return guess === void 0 ? `Use one of: ${choices.join(", ")}.` : `Did you mean "${guess}"?`;
      }
    },
    4437: (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {
      __nccwpck_require__.d(__webpack_exports__, {
        E1: () => parseList,
        HU: () => parseChoice,
        fL: () => parseSeconds,
        oA: () => parseWholeNumber
      });
      var _input_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6224);
      var _suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5397);
      function parseChoice(name, value, choices) {
        const choice = choices.find(candidate => candidate === value.toLowerCase());
        if (choice !== void 0) return choice;
        throw new _input_error_js__WEBPACK_IMPORTED_MODULE_0__.dz(`${name} cannot be "${value}". ${(0, 
        _suggest_js__WEBPACK_IMPORTED_MODULE_1__.Y)(value, choices)}`);
      }
      function parseWholeNumber(name, value, least = 0) {
        if (/^\d{1,15}$/.test(value) && Number(value) >= least) return Number(value);
        throw new _input_error_js__WEBPACK_IMPORTED_MODULE_0__.dz(`${name} cannot be "${value}". Give a whole number, ${least} or more.`);
      }
      function parseSeconds(name, value) {
        if (/^\d{1,6}(\.\d+)?$/.test(value)) return Number(value);
        throw new _input_error_js__WEBPACK_IMPORTED_MODULE_0__.dz(`${name} cannot be "${value}". Give a number of seconds, such as 15.`);
      }
      function parseList(value) {
        return value.split(/\n|,(?![^{]*\})/).map(item => item.trim()).filter(item => item !== "");
      }
    },
    8171: (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {
      __nccwpck_require__.d(__webpack_exports__, {
        T: () => oneLine,
        U: () => count
      });
      function oneLine(text) {
        return text.replace(/[\r\n\t\u2028\u2029]+/g, " ").replace(/[^ -~\u00a0-\u2029\u202f-\u2065\u206a-\uffff]/g, "\ufffd");
      }
      function count(amount, singular, plural = `${singular}s`) {
        const digits = String(amount).replace(/\B(?=(\d{3})+$)/g, ",");
        return `${digits} ${amount === 1 ? singular : plural}`;
      }
    },
    2613: module => {
      module.exports = require("assert");
    },
    181: module => {
      module.exports = require("buffer");
    },
    6982: module => {
      module.exports = require("crypto");
    },
    2250: module => {
      module.exports = require("dns");
    },
    4434: module => {
      module.exports = require("events");
    },
    9896: module => {
      module.exports = require("fs");
    },
    8611: module => {
      module.exports = require("http");
    },
    5692: module => {
      module.exports = require("https");
    },
    3339: module => {
      module.exports = require("module");
    },
    9278: module => {
      module.exports = require("net");
    },
    4589: module => {
      module.exports = require("node:assert");
    },
    1421: module => {
      module.exports = require("node:child_process");
    },
    7598: module => {
      module.exports = require("node:crypto");
    },
    8474: module => {
      module.exports = require("node:events");
    },
    3024: module => {
      module.exports = require("node:fs");
    },
    1455: module => {
      module.exports = require("node:fs/promises");
    },
    7067: module => {
      module.exports = require("node:http");
    },
    4708: module => {
      module.exports = require("node:https");
    },
    8161: module => {
      module.exports = require("node:os");
    },
    6760: module => {
      module.exports = require("node:path");
    },
    3916: module => {
      module.exports = require("node:path/posix");
    },
    1708: module => {
      module.exports = require("node:process");
    },
    481: module => {
      module.exports = require("node:readline");
    },
    7075: module => {
      module.exports = require("node:stream");
    },
    8500: module => {
      module.exports = require("node:timers/promises");
    },
    3136: module => {
      module.exports = require("node:url");
    },
    7975: module => {
      module.exports = require("node:util");
    },
    857: module => {
      module.exports = require("os");
    },
    6928: module => {
      module.exports = require("path");
    },
    3480: module => {
      module.exports = require("querystring");
    },
    2203: module => {
      module.exports = require("stream");
    },
    4756: module => {
      module.exports = require("tls");
    },
    2018: module => {
      module.exports = require("tty");
    },
    7016: module => {
      module.exports = require("url");
    },
    9023: module => {
      module.exports = require("util");
    },
    3106: module => {
      module.exports = require("zlib");
    }
  };
  var __webpack_module_cache__ = {};
  function __nccwpck_require__(moduleId) {
    var cachedModule = __webpack_module_cache__[moduleId];
    if (cachedModule !== void 0) return cachedModule.exports;
    var module = __webpack_module_cache__[moduleId] = {
      exports: {}
    };
    var threw = true;
    try {
      __webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
      threw = false;
    } finally {
      if (threw) delete __webpack_module_cache__[moduleId];
    }
    return module.exports;
  }
  __nccwpck_require__.m = __webpack_modules__;
  if (typeof __nccwpck_require__ !== "undefined") __nccwpck_require__.ab = __dirname + "/";
  (() => {
    __nccwpck_require__.n = module => {
      var getter = module && module.__esModule ? () => module["default"] : () => module;
      __nccwpck_require__.d(getter, {
        a: getter
      });
      return getter;
    };
  })();
  (() => {
    var getProto = Object.getPrototypeOf ? obj => Object.getPrototypeOf(obj) : obj => obj.__proto__;
    var leafPrototypes;
    __nccwpck_require__.t = function(value, mode) {
      if (mode & 1) value = this(value);
      if (mode & 8) return value;
      if (typeof value === "object" && value) {
        if (mode & 4 && value.__esModule) return value;
        if (mode & 16 && typeof value.then === "function") return value;
      }
      var ns = Object.create(null);
      __nccwpck_require__.r(ns);
      var def = {};
      leafPrototypes = leafPrototypes || [ null, getProto({}), getProto([]), getProto(getProto) ];
      for (var current = mode & 2 && value; typeof current == "object" && !~leafPrototypes.indexOf(current); current = getProto(current)) Object.getOwnPropertyNames(current).forEach(key => def[key] = () => value[key]);
      def["default"] = () => value;
      __nccwpck_require__.d(ns, def);
      return ns;
    };
  })();
  (() => {
    __nccwpck_require__.d = (exports, definition) => {
      for (var key in definition) if (__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) Object.defineProperty(exports, key, {
        enumerable: true,
        get: definition[key]
      });
    };
  })();
  (() => {
    __nccwpck_require__.f = {};
    __nccwpck_require__.e = chunkId => Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
      __nccwpck_require__.f[key](chunkId, promises);
      return promises;
    }, []));
  })();
  (() => {
    __nccwpck_require__.u = chunkId => chunkId + ".index.js";
  })();
  (() => {
    __nccwpck_require__.o = (obj, prop) => Object.prototype.hasOwnProperty.call(obj, prop);
  })();
  (() => {
    __nccwpck_require__.r = exports => {
      if (typeof Symbol !== "undefined" && Symbol.toStringTag) Object.defineProperty(exports, Symbol.toStringTag, {
        value: "Module"
      });
      Object.defineProperty(exports, "__esModule", {
        value: true
      });
    };
  })();
  (() => {
    var installedChunks = {
      792: 1
    };
    var installChunk = chunk => {
      var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
      for (var moduleId in moreModules) if (__nccwpck_require__.o(moreModules, moduleId)) __nccwpck_require__.m[moduleId] = moreModules[moduleId];
      if (runtime) runtime(__nccwpck_require__);
      for (var i = 0; i < chunkIds.length; i++) installedChunks[chunkIds[i]] = 1;
    };
    __nccwpck_require__.f.require = (chunkId, promises) => {
      if (!installedChunks[chunkId]) if (true) installChunk(require("./" + __nccwpck_require__.u(chunkId))); else installedChunks[chunkId] = 1;
    };
  })();
  var __webpack_exports__ = {};
  // CONCATENATED MODULE: external "node:module"
  const external_node_module_namespaceObject = require("node:module");
  var external_node_module_default = __nccwpck_require__.n(external_node_module_namespaceObject);
  var input_error = __nccwpck_require__(6224);
  var values = __nccwpck_require__(4437);
  var plain = __nccwpck_require__(8171);
  // CONCATENATED MODULE: ./package.json
  const package_namespaceObject = {
    rE: "0.1.0"
  };
  var external_node_util_ = __nccwpck_require__(7975);
  var root = __nccwpck_require__(1139);
  var suggest = __nccwpck_require__(5397);
  // CONCATENATED MODULE: ./packages/cli/src/invocation.ts
  const COMMON_FLAGS = {
    root: {
      value: "DIR",
      help: "The site (default: .)"
    },
    json: {
      help: "Print JSON alone on standard output"
    }
  };
  function parseInvocation(name, command, args) {
    const flags = {
      ...command.flags,
      ...COMMON_FLAGS
    };
    const options = Object.fromEntries(Object.entries(flags).map(([flag, {value: value}]) => [ flag, {
      type: value ? "string" : "boolean",
      multiple: true
    } ]));
    let parsed;
    try {
      parsed = (0, external_node_util_.parseArgs)({
        args: args,
        options: options,
        allowPositionals: command.operands !== void 0
      });
    } catch (error) {
      throw new input_error.dz(`${explain(error, Object.keys(flags))} See "docs-review ${name} --help".`);
    }
    const {values: values, positionals: positionals} = parsed;
    const all = flag => (values[flag] ?? []).map(String);
    return {
      root: new root.bL(all("root").at(-1) ?? "."),
      operands: positionals,
      all: all,
      text: flag => all(flag).at(-1),
      isSet: flag => all(flag).length > 0
    };
  }
  function explain(error, flags) {
    const unknown = /^Unknown option '-+([^']*)'/.exec((0, input_error.bD)(error))?.[1];
    if (unknown === void 0) return (0, input_error.bD)(error).replace(/\.?$/, ".");
    const meant = (0, suggest.p)(unknown, flags);
    return `There is no flag --${unknown}.${meant ? ` Did you mean --${meant}?` : ""}`;
  }
  // CONCATENATED MODULE: ./packages/cli/src/subcommands.ts
  const SUBCOMMANDS = {
    review: {
      summary: "Labels, pages and, with --preview, the faults on those pages",
      load: () => Promise.all([ __nccwpck_require__.e(835), __nccwpck_require__.e(935), __nccwpck_require__.e(56), __nccwpck_require__.e(242), __nccwpck_require__.e(332), __nccwpck_require__.e(210) ]).then(__nccwpck_require__.bind(__nccwpck_require__, 1210))
    },
    pages: {
      summary: "The published pages that a change affects",
      load: () => Promise.all([ __nccwpck_require__.e(835), __nccwpck_require__.e(56), __nccwpck_require__.e(242), __nccwpck_require__.e(720) ]).then(__nccwpck_require__.bind(__nccwpck_require__, 720))
    },
    labels: {
      summary: "The labels that a change earns",
      load: () => Promise.all([ __nccwpck_require__.e(835), __nccwpck_require__.e(935), __nccwpck_require__.e(56), __nccwpck_require__.e(332), __nccwpck_require__.e(581) ]).then(__nccwpck_require__.bind(__nccwpck_require__, 3969))
    },
    inspect: {
      summary: "Faults on rendered pages, in a built folder or at a URL",
      load: () => Promise.all([ __nccwpck_require__.e(835), __nccwpck_require__.e(935), __nccwpck_require__.e(154), __nccwpck_require__.e(833), __nccwpck_require__.e(56), __nccwpck_require__.e(606), __nccwpck_require__.e(939) ]).then(__nccwpck_require__.bind(__nccwpck_require__, 8620))
    },
    openapi: {
      summary: "Rewrite placeholder links in OpenAPI specs, and check their links",
      load: () => Promise.all([ __nccwpck_require__.e(835), __nccwpck_require__.e(935), __nccwpck_require__.e(56), __nccwpck_require__.e(178) ]).then(__nccwpck_require__.bind(__nccwpck_require__, 6178))
    },
    "sync-labels": {
      summary: "Keep a repository's labels in step with the data files",
      load: () => Promise.all([ __nccwpck_require__.e(835), __nccwpck_require__.e(935), __nccwpck_require__.e(568), __nccwpck_require__.e(283), __nccwpck_require__.e(56), __nccwpck_require__.e(579) ]).then(__nccwpck_require__.bind(__nccwpck_require__, 9579))
    },
    init: {
      summary: "Write workflows and starter files into a site's repository",
      load: () => Promise.all([ __nccwpck_require__.e(835), __nccwpck_require__.e(56), __nccwpck_require__.e(314) ]).then(__nccwpck_require__.bind(__nccwpck_require__, 1314))
    }
  };
  // CONCATENATED MODULE: ./packages/cli/src/help.ts
  function generalHelp() {
    return [ "Usage: docs-review SUBCOMMAND [flags]", "", ...columns(Object.entries(SUBCOMMANDS).map(([name, {summary: summary}]) => [ name, summary ])), "", 'Run "docs-review SUBCOMMAND --help" for its flags.', "Exit status: 0 it ran, 1 findings at or above --fail-on, 2 it could not run." ].join("\n");
  }
  function commandHelp(name, summary, command) {
    const flags = Object.entries({
      ...command.flags,
      ...COMMON_FLAGS
    });
    return [ `Usage: docs-review ${name} ${command.operands ? `${command.operands} ` : ""}[flags]`, "", `${summary}.`, "", ...columns(flags.map(([flag, {value: value, help: help}]) => [ `--${flag} ${value ?? ""}`, help ])) ].join("\n");
  }
  function columns(rows) {
    const width = Math.max(...rows.map(([left]) => left.length));
    return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`);
  }
  var terminal = __nccwpck_require__(1537);
  // CONCATENATED MODULE: ./packages/cli/src/main.ts
  async function main(args) {
    try {
      return await dispatch(args);
    } catch (error) {
      const ours = error instanceof Error && !(error instanceof input_error.dz);
      for (const line of (ours && error.stack || (0, input_error.bD)(error)).split("\n")) (0, 
      terminal.R8)(line);
      return 2;
    }
  }
  async function dispatch([first, ...rest]) {
    if (first === "--version") {
      (0, terminal.yy)(package_namespaceObject.rE);
      return 0;
    }
    if (first === void 0 || [ "--help", "-h", "help" ].includes(first)) {
      (0, terminal.yy)(generalHelp());
      return first === void 0 ? 2 : 0;
    }
    const name = (0, values.HU)("The subcommand", first, Object.keys(SUBCOMMANDS));
    const subcommand = SUBCOMMANDS[name];
    const {command: command} = await subcommand.load();
    if (rest.includes("--help") || rest.includes("-h")) {
      (0, terminal.yy)(commandHelp(name, subcommand.summary, command));
      return 0;
    }
    const invocation = parseInvocation(name, command, rest);
    const {json: json, lines: lines, status: status = 0} = await command.run(invocation);
    (0, terminal.yy)(invocation.isSet("json") ? JSON.stringify(json, null, 2) : lines.map(plain.T).join("\n"));
    return status;
  }
  // CONCATENATED MODULE: ./packages/cli/src/index.ts
  external_node_module_default().enableCompileCache?.();
  main(process.argv.slice(2)).then(status => {
    process.exitCode = status;
  });
  module.exports = __webpack_exports__;
})();
