export const id = 372;
export const ids = [372];
export const modules = {

/***/ 5372:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  indirectLeads: () => (/* binding */ indirectLeads)
});

// EXTERNAL MODULE: ./packages/core/src/input/root.ts
var root = __webpack_require__(1139);
// EXTERNAL MODULE: ./packages/core/src/site/mounts.ts
var mounts = __webpack_require__(6062);
// EXTERNAL MODULE: ./packages/core/src/site/url-index.ts
var url_index = __webpack_require__(322);
// EXTERNAL MODULE: external "node:path/posix"
var posix_ = __webpack_require__(3916);
// EXTERNAL MODULE: ./packages/core/src/collections/maps.ts
var maps = __webpack_require__(6859);
// EXTERNAL MODULE: ./packages/core/src/input/paths.ts
var paths = __webpack_require__(8667);
// EXTERNAL MODULE: ./packages/core/src/input/reg-exp.ts
var reg_exp = __webpack_require__(2195);
// EXTERNAL MODULE: ./packages/core/src/site/page-url.ts
var page_url = __webpack_require__(2167);
// EXTERNAL MODULE: ./packages/core/src/site/sanitize.ts
var sanitize = __webpack_require__(4135);
;// CONCATENATED MODULE: ./packages/core/src/impact/embeds.ts








const LINK_SHORTCODE = /^\{\{[<%]\s*(rel)?ref\s/;
const LONGEST_PATH = 400;
/** What stands before a path: a quote, which lets it hold spaces, or else a space or bracket. */
const OPENERS = [/["'<`\n(=]/, /["'<`\s(=[,]/];
/** Makes a function that tells which of `files` a text embeds or includes. One pass serves any number of files. */
function embedFinder(site, files) {
    const byName = new Map();
    for (const file of files)
        (0,maps/* append */.B)(byName, (0,paths/* nameOf */.Vb)(file), embeddable(site, file));
    const endings = new Set([...byName.keys()].map((name) => (0,reg_exp/* escapeRegExp */.N)(posix_.extname(name) || name)));
    const pathEnd = new RegExp(`(?:${[...endings].join('|')})(?![\\w/-]|\\.\\w)`, 'g');
    return (pageText) => {
        const found = new Set();
        for (const match of files.length > 0 ? pageText.text.matchAll(pathEnd) : []) {
            const end = match.index + match[0].length;
            const before = pageText.text.slice(Math.max(0, end - LONGEST_PATH), end);
            const call = before.lastIndexOf('{{');
            const inShortcode = call > before.lastIndexOf('}}') && !LINK_SHORTCODE.test(before.slice(call));
            for (const opener of OPENERS) {
                const written = (0,sanitize/* decodePath */.q0)(before.split(opener).at(-1) ?? '');
                for (const candidate of byName.get((0,paths/* nameOf */.Vb)(written)) ?? []) {
                    if (names(site, pageText, written, candidate) ||
                        (inShortcode && isArgumentFor(site, pageText, written, candidate))) {
                        found.add(candidate.file);
                    }
                }
            }
        }
        return found;
    };
}
function embeddable(site, file) {
    const mounted = (0,mounts/* mountedPaths */.r5)(site.hugo, ['static', 'assets'], file);
    const urls = [...mounted.map((mountPath) => `/${mountPath}`), ...(0,url_index/* resourceUrls */.FH)(site.content, file)];
    return { file, urls, isContent: site.content.tree.placesOf(file).length > 0 };
}
/** Whether a path, taken as a link on one of the pages, leads to the file. */
function names(site, { file, pages }, written, candidate) {
    if (candidate.urls.length === 0)
        return false;
    const { baseUrl, basePath } = site.hugo;
    const link = baseUrl && written.startsWith(`${baseUrl.origin}/`) ? written.slice(baseUrl.origin.length) : written;
    if (link.startsWith('/'))
        return candidate.urls.some((url) => link === url || link === posix_.join(basePath, url));
    // Hugo's render hooks also look beside the file, and in the assets folder.
    if (posix_.join((0,paths/* folderOf */.yS)(file), link) === candidate.file)
        return true;
    const readings = pages.map(({ url }) => posix_.join((0,page_url/* resourceFolder */.J2)(url), link));
    return candidate.urls.some((url) => readings.includes(url) || (link.includes('/') && url === `/${link}`));
}
/** A shortcode can look for its argument in any folder, so the end of the file's path is enough. */
function isArgumentFor(site, { file }, written, candidate) {
    const beside = posix_.join((0,paths/* folderOf */.yS)(file), written);
    if (beside === candidate.file)
        return true;
    if (site.content.has(beside) || (candidate.isContent && !written.includes('/')))
        return false;
    return `/${candidate.file}`.endsWith(posix_.join('/', written));
}

// EXTERNAL MODULE: ./packages/core/src/impact/impact.ts
var impact = __webpack_require__(6749);
// EXTERNAL MODULE: ./packages/core/src/impact/page-texts.ts
var page_texts = __webpack_require__(2109);
;// CONCATENATED MODULE: ./node_modules/.pnpm/minimatch@11.0.19/node_modules/minimatch/dist/esm/index.min.js
const e=(e,r,i)=>{let a=e instanceof RegExp?t(e,i):e,o=r instanceof RegExp?t(r,i):r,s=a!==null&&o!=null&&n(a,o,i);return s&&{start:s[0],end:s[1],pre:i.slice(0,s[0]),body:i.slice(s[0]+a.length,s[1]),post:i.slice(s[1]+o.length)}},t=(e,t)=>{let n=t.match(e);return n?n[0]:null},n=(e,t,n)=>{let r,i,a,o,s,c=n.indexOf(e),l=n.indexOf(t,c+1),u=c;if(c>=0&&l>0){if(e===t)return[c,l];for(r=[],a=n.length;u>=0&&!s;){if(u===c)r.push(u),c=n.indexOf(e,u+1);else if(r.length===1){let e=r.pop();e!==void 0&&(s=[e,l])}else(i=r.pop())!==void 0&&i<a&&(a=i,o=l),l=n.indexOf(t,u+1);u=c<l&&c>=0?c:l}r.length&&o!==void 0&&(s=[a,o])}return s},r=`\0SLASH`+Math.random()+`\0`,i=`\0OPEN`+Math.random()+`\0`,a=`\0CLOSE`+Math.random()+`\0`,o=`\0COMMA`+Math.random()+`\0`,s=`\0PERIOD`+Math.random()+`\0`,c=new RegExp(r,`g`),l=new RegExp(i,`g`),u=new RegExp(a,`g`),d=new RegExp(o,`g`),f=new RegExp(s,`g`),p=/\\\\/g,m=/\\{/g,h=/\\}/g,g=/\\,/g,_=/\\\./g;function v(e){return isNaN(e)?e.charCodeAt(0):parseInt(e,10)}function y(e){return e.replace(c,`\\`).replace(l,`{`).replace(u,`}`).replace(d,`,`).replace(f,`.`)}function ee(e,t){for(let n=0;n<t.length;n++)e.push(t[n])}function te(t){let n=[],r=``;for(;;){let i=e(`{`,`}`,t);if(!i){let e=t.split(`,`);return e[0]=r+e[0],ee(n,e),n}let{pre:a,body:o,post:s}=i,c=a.split(`,`);if(c[0]=r+c[0],c[c.length-1]+=`{`+o+`}`,!s.length)return ee(n,c),n;r=c.pop(),ee(n,c),t=s}}function ne(e,t={}){if(!e)return[];let{max:n=1e5,maxLength:c=4e6,maxDepth:l=1e3,maxRewrites:u=1e3}=t;return e.slice(0,2)===`{}`&&(e=`\\{\\}`+e.slice(2)),x(e.replace(p,r).replace(m,i).replace(h,a).replace(g,o).replace(_,s),n,c,l,0,u,!0).map(y)}function re(e){return`{`+e+`}`}function ie(e){return/^-?0\d/.test(e)}function ae(e,t){return e<=t}function oe(e,t){return e>=t}function b(e,t,n,r,i,a){let o=[],s=0;for(let c=0;c<e.length;c++)for(let l=0;l<n.length;l++){if(o.length>=r)return o;let u=e[c]+t+n[l];if(!a||u){if(s+u.length>i)return o;o.push(u),s+=u.length}}return o}function se(e,t,n,r){let i=e.split(/\.\./),a=[];
/* c8 ignore start */
if(i[0]===void 0||i[1]===void 0)return a;
/* c8 ignore stop */
let o=v(i[0]),s=v(i[1]),c=Math.max(i[0].length,i[1].length),l=i.length===3&&i[2]!==void 0?Math.max(Math.abs(v(i[2])),1):1,u=ae;s<o&&(l*=-1,u=oe);let d=i.some(ie),f=0;for(let e=o;u(e,s)&&a.length<n;e+=l){let n;if(t)(n=String.fromCharCode(e))===`\\`&&(n=``);else if(n=String(e),d){let t=c-n.length;if(t>0){let r=Array(t+1).join(`0`);n=e<0?`-`+r+n.slice(1):r+n}}if(f+n.length>r)break;a.push(n),f+=n.length}return a}function x(t,n,r,i,o,s,c){if(o>i)return[t];let l=[``],u=0,d=!1,f=!0;for(;;){let p=e(`{`,`}`,t);if(!p)return b(l,t,[``],n,r,d);let m=p.pre;if(/\$$/.test(m)){if(l=b(l,m+`{`+p.body+`}`,[``],n,r,d&&!p.post.length),f=!1,!p.post.length)break;t=p.post;continue}let h=/^-?\d+\.\.-?\d+(?:\.\.-?\d+)?$/.test(p.body),g=/^[a-zA-Z]\.\.[a-zA-Z](?:\.\.-?\d+)?$/.test(p.body),_=h||g,v=p.body.indexOf(`,`)>=0,y;if(!_&&!v){if(u<s&&p.post.match(/,(?!,).*\}/)){u++,t=p.pre+`{`+p.body+a+p.post,c=!0;continue}return b(l,m+`{`+p.body+`}`+p.post,[``],n,r,d)}if(f&&=(d=c&&!_,!1),_)y=se(p.body,g,n,r);else{let e=te(p.body);if(e.length===1&&e[0]!==void 0&&(e=x(e[0],n,r,i,o+1,s,!1).map(re),e.length===1)){if(l=b(l,m+e[0],[``],n,r,d&&!p.post.length),!p.post.length)break;t=p.post;continue}let a=d&&!p.post.length&&!m;for(let e=0;a&&e<l.length;e++)l[e]&&(a=!1);y=[];let c=0;e:for(let t=0;t<e.length;t++){let l=x(e[t],n,r,i,o+1,s,!1);for(let e=0;e<l.length;e++){let t=l[e];if(!a||t){if(y.length>=n||c+t.length>r)break e;y.push(t),c+=t.length}}}}if(l=b(l,m,y,n,r,d&&!p.post.length),!p.post.length)break;t=p.post}return l}const S=(e,t)=>e===t?{t:`lit`,ch:String(e)}:{t:`class`,re:RegExp(`^[${e}-${t}]$`)},ce=(e,t)=>t.map(t=>[S(e,e),...t]),C=(e,t)=>{let n=0;for(;n<e.length&&e[n]===t[n];)n++;if(n){let r=Array.from(e.slice(0,n),e=>S(+e,+e));return C(e.slice(n),t.slice(n)).map(e=>[...r,...e])}if(!e)return[[]];let r=+e[0],i=+t[0],a=e.slice(1),o=t.slice(1),s=`0`.repeat(a.length),c=`9`.repeat(a.length),l=[];a!==s&&l.push(...ce(r++,C(a,c)));let u=o===c?[]:ce(i--,C(s,o));return r<=i&&l.push([S(r,i),...Array.from(a,()=>S(0,9))]),l.push(...u),l},le=(e,t,n)=>{if(n)return C(String(e).padStart(n,`0`),String(t).padStart(n,`0`));let r=[];for(let n=String(e).length;n<=String(t).length;n++){let i=Math.max(e,n===1?0:10**(n-1)),a=Math.min(t,10**n-1);r.push(...C(String(i),String(a)))}return r},ue=(e,t)=>{let n=Number(e),r=Number(t);if(!Number.isSafeInteger(n)||!Number.isSafeInteger(r))return;n>r&&([n,r]=[r,n]);let i=/^-?0\d/.test(e)||/^-?0\d/.test(t)?Math.max(e.length,t.length):0,a=[];if(n<0){let e=le(Math.max(-r,1),-n,i&&i-1);a.push(...e.map(e=>[{t:`lit`,ch:`-`},...e]))}return r>=0&&a.push(...le(Math.max(n,0),r,i)),a},de={"[:alnum:]":[`\\p{L}\\p{Nl}\\p{Nd}`],"[:alpha:]":[`\\p{L}\\p{Nl}`],"[:ascii:]":[`\\x00-\\x7f`],"[:blank:]":[`\\p{Zs}\\t`],"[:cntrl:]":[`\\p{Cc}`],"[:digit:]":[`\\p{Nd}`],"[:graph:]":[`\\p{Z}\\p{C}`,!0],"[:lower:]":[`\\p{Ll}`],"[:print:]":[`\\p{C}`,!0],"[:punct:]":[`\\p{P}\\p{S}`],"[:space:]":[`\\p{Z}\\t\\r\\n\\v\\f`],"[:upper:]":[`\\p{Lu}`],"[:word:]":[`\\p{L}\\p{Nl}\\p{Nd}\\p{Pc}`],"[:xdigit:]":[`A-Fa-f0-9`]},w=e=>e.replace(/[[\]\\^-]/g,`\\$&`),T=/$./,et=(e,t,n=!1,r)=>{let i=e=>{let t=r?e.normalize(r):e;return[...t].length===1?t:e},a=t;if(e.charAt(a)!==`[`)throw Error(`not in a brace expression`);let o=[],s=[],c=a+1,l=!1,u=!1,d=!1,f=a,p=``;e:for(;c<e.length;){let t=String.fromCodePoint(e.codePointAt(c));if((t===`!`||t===`^`)&&c===a+1){d=!0,c++;continue}if(t===`]`&&l&&!u){f=c+1;break}if(l=!0,t===`\\`&&!u){u=!0,c++;continue}if(t===`[`&&!u){for(let[t,[n,r]]of Object.entries(de))if(e.startsWith(t,c)){if(p)return[T,e.length-a];c+=t.length,r?s.push(n):o.push(n);continue e}}u=!1;let n=i(t);p?(n.codePointAt(0)>p.codePointAt(0)?o.push(w(p)+`-`+w(n)):n===p&&o.push(w(n)),p=``,c+=t.length):e.startsWith(`-]`,c+t.length)?(o.push(w(n+`-`)),c+=t.length+1):e.startsWith(`-`,c+t.length)?(p=n,c+=t.length+1):(o.push(w(n)),c+=t.length)}if(f<c)return[T,0];if(!o.length&&!s.length)return[T,e.length-a];let m=`[`+(d?`^`:``)+o.join(``)+`]`,h=`[`+(d?``:`^`)+s.join(``)+`]`,g=`^`+(o.length&&s.length?`(`+m+`|`+h+`)`:o.length?m:h);return[new RegExp(g,n?`iu`:`u`),f-a]},E={t:`match`,id:0},D=e=>({t:`lit`,ch:e}),tt=e=>e.replace(/[\\^$.*+?()[\]{}|/]/g,`\\$&`),nt=e=>RegExp(`^${tt(e)}$`,`iu`),O=/* @__PURE__ */ new Map,rt=e=>{let t=O.get(e);return t||(t=nt(e),O.size>=1e3&&O.clear(),O.set(e,t)),t},k=(e,t)=>{if(t===e.ch)return!0;if(!e.re)return!1;let n=t.charCodeAt(0);if(n>=128)return e.re.test(t);let r=e.ascii??=/* @__PURE__ */ new Uint8Array(128);return r[n]||=e.re.test(t)?1:2,r[n]===1},it=(e,t,n,r,i)=>{let a=[];for(let o=0;o<e.length;){let s=String.fromCodePoint(e.codePointAt(o));if(i){let t=s===`\\`&&e.startsWith(i,o+1)?1:0;if(t||s===i){let n=o+t+i.length,r=e.indexOf(i,n),s=/^(-?\d+)\.\.(-?\d+)$/.exec(e.slice(n,r)),c=r!==-1&&s&&ue(s[1],s[2]);if(c){a.push({t:`ext`,type:`@`,alts:c}),o=r+i.length;continue}}}if(s===`\\`){let t=e.codePointAt(o+1),n=t===void 0?s:String.fromCodePoint(t);a.push(D(n)),o+=1+n.length}else{if(s===`[`){let[n,i]=et(e,o,t,r);if(i){a.push({t:`class`,re:n}),o+=i;continue}}!n&&`!?+*@`.includes(s)&&e[o+1]===`(`?(a.push({t:`open`,type:s}),o+=2):(a.push(!n&&s===`|`?{t:`bar`}:!n&&s===`)`?{t:`close`}:s===`*`?{t:`star`}:s===`?`?{t:`any`}:D(s)),o+=s.length)}}return a},at=e=>{let t=/* @__PURE__ */ new Map,n=[];return e.forEach((e,r)=>{e.t===`open`?n.push(r):e.t===`close`&&n.length&&t.set(n.pop(),r)}),t},ot=(e,t,n,r,i)=>{let a=[],o=[a];for(let s=n;s<r;s++){let n=e[s],r=t.get(s);if(n.t===`open`&&r!==void 0){let i=ot(e,t,s+1,r,!1);a.push({t:`ext`,type:n.type,alts:i}),s=r}else n.t===`bar`&&!i?o.push(a=[]):n.t===`open`?a.push(D(n.type),D(`(`)):n.t===`bar`?a.push(D(`|`)):n.t===`close`?a.push(D(`)`)):a.push(n)}return o},st=(e,t)=>{let n=[],r=``,i=()=>{for(let e of r.normalize(t))n.push(D(e));r=``};for(let a of e)a.t===`lit`?r+=a.ch:(i(),n.push(a.t===`ext`?{...a,alts:a.alts.map(e=>st(e,t))}:a));return i(),n},ct=(e,t)=>{let n=1,r=e=>({t:`split`,id:n++,out:e}),i=(e,t)=>e.reduceRight((e,t)=>a(t,e),t),a=(e,a)=>{switch(e.t){case`lit`:let r=t?rt(e.ch):void 0;return{t:`lit`,id:n++,ch:e.ch,re:r,next:a};case`any`:case`star`:return{t:e.t,id:n++,next:a};case`class`:return{t:`class`,id:n++,re:e.re,next:a}}let o=t=>e.alts.map(e=>i(e,t));switch(e.type){case`@`:return r(o(a));case`?`:return r([a,...o(a)]);case`!`:return{t:`neg`,id:n++,sub:r(o(E)),next:a}}let s=r([]),c=r(o(s));return s.out.push(a,c),e.type===`*`?s:c};return[i(e,E),n]},lt=e=>{let t=[],n=/* @__PURE__ */ new Set,r=e=>e.t===`match`?`match`:String(e.id),i=(e,a)=>{if(e.t===`match`||n.has(e))return;n.add(e);let o=n=>t.push(`${a}${e.id}: ${n}`);switch(e.t){case`split`:o(`split -> ${e.out.map(r).join(`, `)}`);for(let t of e.out)i(t,a);return;case`neg`:return o(`!(${r(e.sub)}) -> ${r(e.next)}`),i(e.sub,a+`  `),i(e.next,a);case`lit`:o(`${JSON.stringify(e.ch)} -> ${r(e.next)}`);break;case`class`:o(`${e.re} -> ${r(e.next)}`);break;default:o(`${e.t===`any`?`?`:`*`} -> ${r(e.next)}`)}i(e.next,a)};return i(e,``),[`start -> ${r(e)}`,...t].join(`
`)};var ut=class{gen;threads=[];match=!1;runs=[];ids=[];constructor(e){this.gen=e}get dead(){return!this.threads.length&&!this.match&&!this.runs.length}};let dt=0,en=0;const A=(e=1)=>{if((dt+=e)>en)throw RangeError(`pattern is too complex to match`)},tn=(e,t)=>(A(),e.ids.length!==t.ids.length||e.runs.length!==t.runs.length||e.ids.some((e,n)=>e!==t.ids[n])?!1:e.runs.every(e=>t.runs.some(t=>t.neg===e.neg&&tn(t.state,e.state)))),nn=e=>({has:new Float64Array(e),seen:new Float64Array(e),gen:0});var j=class{dots;dotStart;#e;constructor(e,t,n){this.dots=e,this.dotStart=t,this.#e=n}state(){return new ut(++this.#e.gen)}done(e){return A(e.threads.length+1),e.ids=e.threads.map(e=>e.id).sort((e,t)=>e-t),e.match&&e.ids.unshift(E.id),e}#t(e,t){let{seen:n}=this.#e;return n[t.id]!==e.gen&&(n[t.id]=e.gen,!0)}#n(e,t){let{has:n}=this.#e;return n[t.id]!==e.gen&&(n[t.id]=e.gen,e.threads.push(t),!0)}restricted(e,t){return t&&(this.dots||this.dotStart&&e===0)}add(e,t,n,r){switch(A(),t.t){case`split`:if(!this.#t(e,t))return;for(let i of t.out)this.add(e,i,n,r);return;case`neg`:if(!this.#t(e,t))return;let i=this.state();return this.add(i,t.sub,n,!1),this.done(i),this.addRun(e,{t:`run`,neg:t,state:i},n,r);case`star`:if(this.restricted(n,r))return;this.#n(e,t)&&this.add(e,t.next,n,r);return;case`match`:e.match=!0;return;default:this.#n(e,t)}}addRun(e,t,n,r){for(let n of e.runs)if(n.neg===t.neg&&tn(n.state,t.state))return;e.runs.push(t),t.state.match||this.add(e,t.neg.next,n,r)}step(e,t,n,r){let i=this.state();for(let a of e.threads)switch(a.t){case`lit`:k(a,t)&&this.add(i,a.next,n+1,r);break;case`any`:this.restricted(n,r)||this.add(i,a.next,n+1,r);break;case`class`:!this.restricted(n,r)&&a.re.test(t)&&this.add(i,a.next,n+1,r);break;case`star`:this.restricted(n,r)||this.add(i,a,n+1,r)}if(!this.restricted(n,r))for(let a of e.runs){if(a.state.dead){this.addRun(i,a,n+1,r);continue}let e=this.step(a.state,t,n,!1);this.addRun(i,{t:`run`,neg:a.neg,state:e},n+1,r)}return this.done(i)}};const rn=e=>{A(e.ids.length+1);let t=e.ids.join();return e.runs.length?`${t}|${e.runs.map(e=>`${e.neg.id}(${rn(e.state)})`).sort().join(`|`)}`:t};var an=class{#e;#t=/* @__PURE__ */ new Map;#n=0;#r;#i;#a;#o;constructor(e,t){this.#e=e,this.#a=new j(!1,!1,t),this.#o=new j(!1,!0,t)}#s(e){return{state:e,match:e.match,dead:e.dead,next:/* @__PURE__ */ new Map}}#c(e){let t=rn(e),n=this.#t.get(t);if(n)return n;this.#n>262144&&this.#l();let r=this.#s(e);return this.#t.set(t,r),this.#n+=t.length+1,r}#l(){this.#t.clear(),this.#n=0,this.#r=void 0,this.#i=void 0}start(e){if(e){if(this.#i)return this.#i;let e=this.#o.state();return this.#o.add(e,this.#e,0,!0),this.#i=this.#s(this.#o.done(e))}if(this.#r)return this.#r;let t=this.#a.state();return this.#a.add(t,this.#e,0,!0),this.#r=this.#c(this.#a.done(t))}next(e,t){let n=t.charCodeAt(0),r=n<128?void 0:e.next.get(t);if(r)return r;let i=e===this.#i?this.#c(this.#o.step(e.state,t,0,!0)):this.#c(this.#a.step(e.state,t,1,!0));return n<128?(e.ascii||(e.ascii=Array(128),this.#n+=128),e.ascii[n]=i):e.next.set(t,i),this.#n++,i}};const on=e=>{let t=[];for(let n=e;n.t!==`match`;n=n.next){if(n.t===`split`||n.t===`neg`)return;t.push(n)}return t},sn=(e,t,n,r)=>{let i=e.length-1;for(;i>=0&&e[i].t!==`star`;)i--;let a=0,o=n,s=-1,c=0;for(;o<r;){let n=e[a];if(n?.t===`star`){if(a===i){let t=r-(e.length-++a);if(t<o)return!1;o=t,s=-1;continue}s=a++,c=o;continue}let l=t[o];if(n&&(n.t===`any`||n.t===`lit`&&k(n,l)||n.t===`class`&&n.re.test(l)))a++,o++;else{if(s===-1)return!1;a=s+1,o=++c}}for(;e[a]?.t===`star`;)a++;return a===e.length},cn=e=>{let t=0,n=0;for(let r of e){let[e,i]=ln(r);t+=e,n+=i}return[t,n]},ln=e=>{if(e.t===`star`)return[0,1/0];if(e.t!==`ext`)return[1,1];if(e.type===`!`)return[0,1/0];let t=e.alts.map(cn),n=Math.min(...t.map(e=>e[0])),r=Math.max(...t.map(e=>e[1])),i=r===0?0:1/0;return e.type===`@`?[n,r]:e.type===`?`?[0,r]:e.type===`*`?[0,i]:[n,i]},un=(e,t,n)=>{for(let r=0;r<e.length;r++)if(!k(e[r],t[n+r]))return!1;return!0},dn=/[/\ud800-\udfff]/,er=/[\ud800-\udfff]/,M=e=>er.test(e)?[...e]:e,tr=e=>{if(e.includes(`/`))throw Error(`can only match a single path portion, got: `+e)};var nr=class{pattern;options;#e;#t;#n;#r;#i;#a=!1;#o;#s;#c=!1;#l=0;#u=1/0;#d=[];#f=[];#p;#m;#h=!1;#g;#_;constructor(e,t={}){if(e.includes(`/`))throw Error(`can only match a single path portion, got pattern: `+e);this.pattern=e,this.options=t;let{nocase:n=!1,noext:r=!1,normalize:i}=t;this.#_=i===!0?`NFC`:i||void 0;let a=/^[?*+@]\(\)$/.test(e),o=it(e,n,r||a,this.#_,t.rangeMark),[s]=ot(o,at(o),0,o.length,!0);this.#_&&(s=st(s,this.#_));let[c,l]=ct(s,n);if(this.#e=c,this.#t=l,s.every(e=>e.t===`lit`))this.#i=s.map(e=>e.ch).join(``),this.#a=n;else{let e=e=>e.t===`lit`?n?{ch:e.ch,re:rt(e.ch)}:{ch:e.ch}:void 0;for(let t of s){let n=e(t);if(!n)break;this.#d.push(n)}for(let t=s.length-1;t>=0;t--){let n=e(s[t]);if(!n)break;this.#f.unshift(n)}this.#h=!!(this.#d.length||this.#f.length),n||(this.#p=this.#d.map(e=>e.ch).join(``),this.#m=this.#f.map(e=>e.ch).join(``)),this.#s=on(this.#e)?.slice(this.#d.length,-this.#f.length||void 0),this.#c=!!this.#s?.every(e=>e.t===`star`||e.t===`any`);let[t,r]=cn(s);this.#l=t,this.#u=r}}test(e){return this.#_?(tr(e),this.#v(e.normalize(this.#_))):dn.test(e)?(tr(e),this.#v(e,[...e])):this.#v(e,e)}testUnchecked(e){return this.#v(this.#_?e.normalize(this.#_):e)}#v(e,t){if(this.#i!==void 0)return this.#a?(this.#o??=nt(this.#i)).test(e):e===this.#i;let n=this.#l,r=this.#u;if(t===void 0){let i=e.length,a=i+1>>1;if(i<n||a>r)return!1;(a<n||i>r)&&(t=M(e))}if(t!==void 0&&(t.length<n||t.length>r))return!1;let i=this.#d.length;if(this.#h){if(this.#p!==void 0&&this.#m!==void 0){if(!e.startsWith(this.#p)||!e.endsWith(this.#m))return!1}else{t??=M(e);let n=t.length-this.#f.length;if(!un(this.#d,t,0)||!un(this.#f,t,n))return!1}}let a=!this.options.dot&&e.startsWith(`.`);if(this.#s){if(e===`.`||e===`..`||a&&!i)return!1;if(this.#c)return!0;t??=M(e);let n=t.length-this.#f.length;return sn(this.#s,t,i,n)}if(t??=M(e),dt=0,en=Math.min(16*(t.length+1)*this.#t,4194304),e===`.`||e===`..`){this.#n??=nn(this.#t);let e=this.#r??=new j(!0,!1,this.#n),n=e.state();e.add(n,this.#e,0,!0);let r=e.done(n);for(let n=0;n<t.length;n++)r=e.step(r,t[n],n,!0);return r.match}this.#n??=nn(this.#t);let o=this.#g??=new an(this.#e,this.#n),s=o.start(a),c=t===e;for(let n=0;n<t.length;n++){if(s.dead)return!1;let r=c?e.charCodeAt(n):t[n].charCodeAt(0);s=s.ascii?.[r]??o.next(s,t[n])}return s.match}toString(){return lt(this.#e)}};const N=e=>{if(typeof e!=`string`)throw TypeError(`invalid pattern`);if(e.length>65536)throw TypeError(`pattern is too long`)},rr=(e,{windowsPathsNoEscape:t=!1,allowWindowsEscape:n,magicalBraces:r=!1}={})=>{let i=t||n===!1,a=r?i?e.replace(/[?*()[\]{}]/g,`[$&]`):e.replace(/[?*()[\]\\{}]/g,`\\$&`):i?e.replace(/[?*()[\]]/g,`[$&]`):e.replace(/[?*()[\]\\]/g,`\\$&`),o=a.charAt(0);return o===`#`?(i?`[#]`:`\\#`)+a.slice(1):o===`!`?(i?`@(!)`:`\\!`)+a.slice(1):a},P=(e,{windowsPathsNoEscape:t=!1,allowWindowsEscape:n,magicalBraces:r=!0}={})=>{let i=t||n===!1;return i&&e.startsWith(`@(!)`)?`!`+P(e.slice(4),{windowsPathsNoEscape:i,magicalBraces:r}):r?i?e.replace(/\[([^/\\])\]/g,`$1`):e.replace(/\\.|\[([^/\\])\]/g,(e,t)=>t??e).replace(/\\([^/])/g,`$1`):i?e.replace(/\[([^/\\{}])\]/g,`$1`):e.replace(/\\.|\[([^/\\{}])\]/g,(e,t)=>t??e).replace(/\\([^/{}])/g,`$1`)},F=1e5,I=e=>Number.isFinite(e)?e:void 0,L=`allowWindowsEscape`,R=(e,t,n)=>(N(t),!n?.nocomment&&t.charAt(0)===`#`?!1:dr(t,n).match(e));let z=/* @__PURE__ */ new Map,ir=/* @__PURE__ */ new Map,B=0,V=0;const H=4096,ar=e=>{let t=0;for(let n of e.globSet)if((t+=n.length+1)>H)return t;let n=0;for(let t of e.globParts){for(let e of t)n+=e.length+1;if(n>H)return n}return e.pattern.length+Math.max(t,n)},or=e=>e===void 0?0:e?2:1,sr=new Map(Object.keys({nobrace:0,nocomment:0,nonegate:0,noglobstar:0,noext:0,nonull:0,partial:0,dot:0,nocase:0,nocaseMagicOnly:0,magicalBraces:0,matchBase:0,flipNegate:0,preserveMultipleSlashes:0,windowsNoMagicRoot:0}).map((e,t)=>[e,24*3**t])),U=e=>JSON.stringify(lr(e),(e,t)=>typeof t==`string`?`s`+t:typeof t==`number`&&!Number.isFinite(t)?`n`+t:t),cr=e=>{let t=0,n=!1;for(let r in e){let i=e[r];switch(r){case`windowsPathsNoEscape`:i&&(n=!0);break;case L:i===!1&&(n=!0);break;case`platform`:{let n=i||W;if(n===W)break;if(n===`darwin`)t+=3;else if(n===`win32`)t+=6;else if(n===`linux`)t+=9;else return U(e);break}case`optimizationLevel`:if(i===void 0)break;t+=i>=2?1:i>=1?0:2;break;case`braceExpandMax`:if((I(i)??F)!==F)return U(e);break;case`maxGlobstarRecursion`:if((I(i)??200)!==200)return U(e);break;case`normalize`:if(i!==void 0)return U(e);break;default:t+=(sr.get(r)??0)*or(i)}}return n?t+12:t},lr=e=>{let t=Object.create(null);for(let n in e)t[n]=e[n];return t},ur={},dr=(e,t)=>{t||=ur;let n=cr(t),r=z.get(n)?.get(e);if(r)return r;r=ir.get(n)?.get(e)??new $(e,lr(t));let i=ar(r);if(i>H)return r;(B>=256||V+i>32768)&&(ir=z,z=/* @__PURE__ */ new Map,B=0,V=0);let a=z.get(n);return a||z.set(n,a=/* @__PURE__ */ new Map),a.set(e,r),B++,V+=i,r},W=typeof process==`object`&&process?process.env?.__MINIMATCH_TESTING_PLATFORM__||process.platform:`posix`,ei={win32:{sep:`\\`},posix:{sep:`/`}},ti=W===`win32`?ei.win32.sep:ei.posix.sep;R.sep=ti;const G=Symbol(`globstar **`);R.GLOBSTAR=G;const ni=(e,t)=>{let n;return r=>(n??=dr(e,t)).match(r)};R.filter=ni;const K=(e,t={})=>Object.assign({},e,t),ri=e=>{if(!e||typeof e!=`object`||!Object.keys(e).length)return R;let t=R;return Object.assign((n,r,i={})=>t(n,r,K(e,i)),{Minimatch:class extends t.Minimatch{constructor(t,n={}){super(t,K(e,n))}static defaults(n){return t.defaults(K(e,n)).Minimatch}},unescape:(n,r={})=>t.unescape(n,K(e,r)),escape:(n,r={})=>t.escape(n,K(e,r)),filter:(n,r={})=>t.filter(n,K(e,r)),defaults:n=>t.defaults(K(e,n)),braceExpand:(n,r={})=>t.braceExpand(n,K(e,r)),match:(n,r,i={})=>t.match(n,r,K(e,i)),sep:t.sep,GLOBSTAR:G})};R.defaults=ri;const q=(e,t={})=>{if(N(e),t.nobrace||!/\{(?:(?!\{).)*\}/.test(e))return[e];let n=e.replace(/\\\\/g,`\\\\\\\\`);return(t.windowsPathsNoEscape||t[L]===!1)&&(n=n.replace(/\[([{}])\]/g,`[\\$1]`)),ne(n,{max:I(t.braceExpandMax)})};R.braceExpand=q;const ii=/(?<![\\$])\{(-?\d+)\.\.(-?\d+)\}/g,ai=(e,t)=>{let n=[];for(let r=0;r<e.length;r++){let i=e.charAt(r);if(i===`\\`)r++;else if(i===t){if(n.some(e=>e!==`@`&&e!==`?`))return!0}else e.charAt(r+1)===`(`&&`!?+*@`.includes(i)?(n.push(i),r++):i===`)`&&n.pop()}return!1},oi=(e,t,n={})=>{let r=new $(t,n);return e=e.filter(e=>r.match(e)),r.options.nonull&&!e.length&&e.push(t),e};R.match=oi;const si=/[?*]|[+@!]\(.*?\)|\[|\]/,ci=(e,t)=>{let n=t+1;(e.charAt(n)===`!`||e.charAt(n)===`^`)&&n++;let r=!1;for(;n<e.length;n++){let t=e.charAt(n);if(t===`]`&&r)return n;r=!0,t===`\\`&&n++}return-1},li=(e,t)=>{if(!t&&/^[?*+@]\(\)$/.test(e))return e;let n=``;for(let r=0;r<e.length;r++){let i=e.charAt(r);if(i===`\\`)n+=e.charAt(++r)||i;else if(i===`*`||i===`?`)return;else if(i===`[`){let t=ci(e,r);if(t===-1){n+=i;continue}let a=e.slice(r+1,t);if(a.startsWith(`\\`)&&(a=a.slice(1)),[...a].length!==1||`!^`.includes(e.charAt(r+1)))return;n+=a,r=t}else if(!t&&`+@!`.includes(i)&&e.charAt(r+1)===`(`&&e.includes(`)`,r+2))return;else n+=i}return n},ui=e=>{let t=0;for(let n=0;n<e.length-1;n++){let r=e.charAt(n);r===`\\`?n++:`+@!?*`.includes(r)&&e.charAt(n+1)===`(`&&(t++,n++)}return t},di=e=>{if(ui(e)>256)throw TypeError(`pattern has too many extglobs`)},ea=e=>{if(/^[?*+@]\(\)$/.test(e)||e.includes(`[:`))return!1;let t=0;for(let n=0;n<e.length;n++){let r=e.charAt(n);if(r===`\\`){if(++n===e.length)return!1}else if(r===`[`){let t=ci(e,n);if(t===-1)return!1;n=t}else if(`+@!?*`.includes(r)&&e.charAt(n+1)===`(`)t++,n++;else if(r===`)`){if(!t--)return!1}else if(r===`|`&&!t)return!1}return!t};let ta,na;const J=(e,t)=>typeof e==`string`?t===e:t!==``&&e.testUnchecked(t),ra=(e,t,n,r,i)=>J(e,t)?n:r!==void 0&&J(e,r)?i:-1,ia=e=>e===`.`||e===`..`,aa=e=>typeof e==`string`&&/^[a-z]:$/i.test(e),Y=e=>typeof e==`string`&&/^unc$/i.test(e),oa=e=>{if(e[0]!==``||e[1]!==``)return-1;let t=e[2]===`?`?Y(e[3])?4:-1:2,n=e[t],r=e[t+1];return t!==-1&&n!==void 0&&n!==``&&n!==G&&r!==void 0&&r!==``&&r!==G?t:-1},X=(e,t)=>!ia(e)&&(t||!e.startsWith(`.`)),Z=(e,t,n,r,i)=>{for(let a=t;a<n;){if(e.charCodeAt(a)===46){if(!r)return!0;let t=e.charCodeAt(a+1)===46?a+2:a+1;if(t>=n||Q(e.charCodeAt(t),i))return!0}let t=sa(e,a,i);if(t===-1)return!1;for(a=t+1;a<n&&Q(e.charCodeAt(a),i);)a++}return!1},Q=(e,t)=>t===`/`?e===47:t===`\\`?e===92:e===47||e===92,sa=(e,t,n)=>{if(n!==`both`)return e.indexOf(n,t);let r=e.indexOf(`/`,t),i=e.indexOf(`\\`,t);return r===-1?i:i===-1?r:Math.min(r,i)},ca=(e,t,n)=>n===`both`?Math.max(e.lastIndexOf(`/`,t),e.lastIndexOf(`\\`,t)):e.lastIndexOf(n,t),la={};var $=class{options;set;pattern;windowsPathsNoEscape;nonegate;negate;comment;empty;preserveMultipleSlashes;partial;globSet;globParts;nocase;isWindows;platform;windowsNoMagicRoot;maxGlobstarRecursion;#e;#t;#n;#r;#i=[];#a=[];#o=[];#s=/* @__PURE__ */ new Map;#c=!1;#l;#u=/* @__PURE__ */ new WeakMap;constructor(e,t={}){N(e),t||={},this.options=t,this.maxGlobstarRecursion=I(t.maxGlobstarRecursion)??200,this.pattern=e,this.platform=t.platform||W,this.isWindows=this.platform===`win32`,this.windowsPathsNoEscape=!!t.windowsPathsNoEscape||t[L]===!1,this.windowsPathsNoEscape&&(this.pattern=this.pattern.replace(/\\/g,`/`)),this.preserveMultipleSlashes=!!t.preserveMultipleSlashes,this.negate=!1,this.nonegate=!!t.nonegate,this.comment=!1,this.empty=!1,this.partial=!!t.partial,this.nocase=!!this.options.nocase,this.windowsNoMagicRoot=t.windowsNoMagicRoot===void 0?!!(this.isWindows&&this.nocase):t.windowsNoMagicRoot,this.globSet=[],this.globParts=[],this.set=[],this.#e=!this.preserveMultipleSlashes,this.#n=(t.optimizationLevel??1)>=2;let n=t.normalize;this.#r=n===!0?`NFC`:n||void 0,this.make();let r=this.set.map(e=>this.#f(e));this.#o=this.set.map((e,t)=>this.#e&&e.length-1>r[t]),this.#i=this.set.map((e,t)=>{let n=this.#o[t]?e.length-1:e.length,i=e.slice(r[t]+1,n).filter(e=>typeof e==`string`&&!!e);return[...new Set(i)]}),this.#t=this.#i.some(e=>e.length),this.#a=this.set.map((e,n)=>{let[i,a,o]=e;if(this.#o[n]&&e.length===2&&i===G&&a!==G)return`tail`;if(this.#o[n]&&t.matchBase&&e.length===1&&i!==G&&i!==``)return`base`;if(this.#e&&r[n]===-1){if(e.length===3&&i===G&&o===G&&a!==G&&a!==``&&this.maxGlobstarRecursion>0)return`mid`;if(e.length===2&&a===G&&i!==G&&i!==``)return`head`}})}#d(e){return this.#r?e.normalize(this.#r):e}#f(e){if(!this.isWindows)return-1;if(aa(e[0]))return 0;if(e[0]===``&&e[1]===``&&e[2]===`?`&&aa(e[3]))return 3;let t=oa(e);return t===-1?-1:t+1}hasMagic(){if(this.options.magicalBraces&&this.set.length>1)return!0;for(let e of this.set)for(let t of e)if(typeof t!=`string`)return!0;return!1}make(){let e=this.pattern,t=this.options;if(!t.nocomment&&e.charAt(0)===`#`){this.comment=!0;return}if(!e){this.empty=!0;return}this.parseNegate(),this.globSet=[...new Set(this.#E())];let n=this.globSet.map(e=>this.#D(e));this.globParts=this.preprocess(n),this.#c=!0;let r=this.globParts.map((e,t,n)=>{if(this.isWindows&&this.windowsNoMagicRoot){let t=e[2]===`?`&&Y(e[3])?6:4,n=e[0]===``&&e[1]===``&&(e[2]===`?`||!si.test(e[2]))&&e.slice(3,t).every(e=>!si.test(e)),r=/^[a-z]:/i.test(e[0]);if(n)return[...e.slice(0,t).map(e=>this.#d(e)),...e.slice(t).map(e=>this.parse(e))];if(r)return[this.#d(e[0]),...e.slice(1).map(e=>this.parse(e))]}return e.map(e=>this.parse(e))});if(this.set=r.filter(e=>e.indexOf(!1)===-1),this.isWindows)for(let e=0;e<this.set.length;e++){let t=this.set[e];t[0]===``&&t[1]===``&&this.globParts[e][2]===`?`&&(aa(t[3])||Y(this.globParts[e][3]))&&(Y(this.globParts[e][3])&&(t[3]=`UNC`),t[2]=`?`)}t.noext||this.mergeRows(),this.#c=!1,this.set.forEach((e,t)=>{for(let n=0;n<e.length;n++)e[n]===la&&(e[n]=this.parse(this.globParts[t][n]))})}mergeRows(){let e=!0;for(;e;){if(e=!1,this.set.length<2)return;let t=this.#p(),n=Math.max(0,...this.set.map(e=>e.length));for(let r=0;r<n;r++){let n=/* @__PURE__ */ new Map,i=this.set.length+1;this.set.forEach((e,a)=>{if(!(e[r]instanceof nr||e[r]===la)||!ea(this.globParts[a][r]))return;let{pre:o,suf:s}=t[a],c=o[r]*i+s[r+1],l=n.get(c);l?l.push(a):n.set(c,[a])});let a=/* @__PURE__ */ new Set;for(let e of n.values()){if(e.length<2)continue;let[t,...n]=e,i=`@(${e.map(e=>this.globParts[e][r]).join(`|`)})`;if(!(i.length>65536||ui(i)>256)){this.globParts[t][r]=i,this.set[t][r]=this.parse(i);for(let e of n)a.add(e)}}if(a.size){if(e=!0,this.set=this.set.filter((e,t)=>!a.has(t)),this.globParts=this.globParts.filter((e,t)=>!a.has(t)),this.set.length<2)return;t=this.#p()}}}}#p(){let e=/* @__PURE__ */ new Map,t=this.globParts.map(t=>t.map(t=>{let n=e.get(t);return n===void 0&&e.set(t,n=e.size),n})),n=e.size,r=Math.max(0,...t.map(e=>e.length)),i=t.map(e=>({pre:[0],suf:Array(e.length+1).fill(0)}));for(let e=0;e<r;e++){let r=/* @__PURE__ */ new Map;t.forEach((t,a)=>{if(e>=t.length)return;let{pre:o}=i[a],s=o[e]*n+t[e],c=r.get(s);c===void 0&&r.set(s,c=r.size+1),o.push(c)})}for(let e=r-1;e>=0;e--){let r=/* @__PURE__ */ new Map;t.forEach((t,a)=>{if(e>=t.length)return;let{suf:o}=i[a],s=o[e+1]*n+t[e],c=r.get(s);c===void 0&&r.set(s,c=r.size+1),o[e]=c})}return i}preprocess(e){if(this.options.noglobstar)for(let t of e)for(let e=0;e<t.length;e++)t[e]===`**`&&(t[e]=`*`);let{optimizationLevel:t=1}=this.options;return t>=2?(e=this.firstPhasePreProcess(e),e=this.secondPhasePreProcess(e)):e=t>=1?this.levelOneOptimize(e):this.adjascentGlobstarOptimize(e),e}adjascentGlobstarOptimize(e){return e.map(e=>{let t=-1;for(;(t=e.indexOf(`**`,t+1))!==-1;){let n=t;for(;e[n+1]===`**`;)n++;n!==t&&e.splice(t,n-t)}return e})}levelOneOptimize(e){return e.map(e=>{let t=this.#f(e)+1;return(e=e.reduce((e,n)=>{let r=e[e.length-1];return n===`**`&&r===`**`?e:n===`..`&&e.length>t&&r&&r!==`..`&&r!==`.`&&r!==`**`?(e.pop(),e):(e.push(n),e)},[])).length===0?[``]:e})}#m(e){let t=!this.isWindows||!e.includes(`\\`)?`/`:e.includes(`/`)?`both`:`\\`,n=this.#e?0:-1,r=``,i=0,a,o=0,s=!!this.options.dot;e:for(let c=0;c<this.set.length;c++){let l=this.set[c],u=l[l.length-1],d=n!==-1&&this.#o[c]&&u!==G;if(d&&n===0){let s=ca(e,e.length,t);if(i=s+1,(r=e.slice(i))===``&&s>=0){let n=s;for(;n>0&&Q(e.charCodeAt(n-1),t);)n--;o=n===0?0:ca(e,n-1,t)+1,a=e.slice(o,n)}let c=this.#n&&(ia(r)||r===``&&a!==void 0&&ia(a));n=c?-1:1,d=!c}let f=-1;if(d&&typeof u==`string`&&(f=ra(u,r,i,a,o))===-1)continue;if(this.#t){for(let t of this.#i[c])if(!e.includes(t))continue e}if(d&&typeof u==`object`&&(f=ra(u,r,i,a,o))===-1)continue;let p=this.#a[c];if(p===`base`&&d)return`yes`;if(p===`tail`&&d){if(this.#n&&Z(e,0,f,!0,t))return`maybe`;if(!Z(e,0,f,s,t))return`yes`}else if(p===`mid`||p===`head`){let n=this.#g(e,l,p===`head`,s,t);if(n!==`no`)return n}else return`maybe`}return`no`}#h(e,t,n){let r=!!this.options.dot,i=e.length;if(n===`head`){if(i<2||!J(t[0],e[0]))return!1;for(let t=1;t<i;t++)if(!X(e[t],r))return!1;return!0}let a=t[1];if(n===`tail`){let t=i-1;if(!J(a,e[t])&&(e[t]!==``||i===1||!J(a,e[--t])))return!1;for(let n=0;n<t;n++)if(!X(e[n],r))return!1;return!0}for(let t=0;t<i;t++){if(J(a,e[t])&&t+1<i){let n=t+1;for(;n<i&&X(e[n],r);)n++;if(n===i)return!0}if(!X(e[t],r))return!1}return!1}#g(e,t,n,r,i){if(this.#n&&Z(e,0,e.length,!0,i))return`maybe`;let a=t[+!n],o=0;for(let t=sa(e,o,i);t!==-1;t=sa(e,o,i)){let s=t+1;for(;s<e.length&&Q(e.charCodeAt(s),i);)s++;if((typeof a==`string`?t-o===a.length&&e.startsWith(a,o):t>o&&a.testUnchecked(e.slice(o,t)))&&!Z(e,s,e.length,r,i))return`yes`;if(n||Z(e,o,s,r,i))return`no`;o=s}return`no`}#_(e){let t=ta;return t?.f===e&&t.isWindows===this.isWindows&&t.preserveMultipleSlashes===this.preserveMultipleSlashes&&t.normalize===this.#r?t:void 0}#v(e){let{isWindows:t,preserveMultipleSlashes:n}=this,r=this.#D(t?e.split(`\\`).join(`/`):e),i=this.#r;return i&&(r=r.map(e=>e.normalize(i))),ta={f:e,isWindows:t,preserveMultipleSlashes:n,normalize:i,parts:r}}#y(e,t){return this.isWindows&&t===2&&e[t]===`.`&&e[0]===``&&e[1]===``}#b(e){let t=[...e],n=!1;do{if(n=!1,!this.preserveMultipleSlashes){for(let e=1;e<t.length-1;e++){let r=t[e];e===1&&r===``&&t[0]===``||this.#y(t,e)||(r===`.`||r===``)&&(n=!0,t.splice(e,1),e--)}t[0]===`.`&&t.length===2&&(t[1]===`.`||t[1]===``)&&(n=!0,t.pop())}let e=this.#f(t)+1,r=e;for(;(r=t.indexOf(`..`,r+1))!==-1;){let i=t[r-1];i&&i!==`.`&&i!==`..`&&(n=!0,t.splice(r-1,2),r=Math.max(r-2,e))}}while(n);return t.length===0?[``]:t}firstPhasePreProcess(e){let t=I(this.options.braceExpandMax)??F,n=0,r=!1;do{r=!1;for(let i of e){let a=-1;for(;(a=i.indexOf(`**`,a+1))!==-1;){let o=a;for(;i[o+1]===`**`;)o++;o>a&&i.splice(a+1,o-a);let s=i[a+1],c=i[a+2],l=i[a+3];if(s!==`..`||!c||c===`.`||c===`..`||!l||l===`.`||l===`..`)continue;let u=i.length-1;if(e.length>=t||n+u>1e6)throw RangeError(`optimizationLevel 2: too many patterns from '**/..'`);r=!0,i.splice(a,1);let d=i.slice(0);d[a]=`**`,n+=u,e.push(d),a--}if(!this.preserveMultipleSlashes){for(let e=1;e<i.length-1;e++){let t=i[e];e===1&&t===``&&i[0]===``||this.#y(i,e)||(t===`.`||t===``)&&(r=!0,i.splice(e,1),e--)}i[0]===`.`&&i.length===2&&(i[1]===`.`||i[1]===``)&&(r=!0,i.pop())}let o=this.#f(i)+1,s=o;for(;(s=i.indexOf(`..`,s+1))!==-1;){let e=i[s-1];if(e&&e!==`.`&&e!==`..`&&e!==`**`){r=!0;let e=s===1&&i[s+1]===`**`?[`.`]:[];i.splice(s-1,2,...e),i.length===0&&i.push(``),s=Math.max(s-2,o)}}}}while(r);return e}secondPhasePreProcess(e){let t=/* @__PURE__ */ new Set,n=e.filter(e=>{let n=e.join(`/`);return!t.has(n)&&(t.add(n),!0)}),r=/* @__PURE__ */ new Map;for(let e of n){let t=[];for(let n=0;n<e.length;n++)e[n]===`*`&&t.push(n);t.length&&r.set(t.join(`,`),t)}if(!r.size||n.length*r.size>1e5)return n;let{dot:i}=this.options;return n.filter(e=>{for(let n of r.values()){if(n[n.length-1]>=e.length)continue;let r=[...e],a=!0,o=!1;for(let t of n){let n=e[t];if(n!==`*`){if(!n||n===`**`||n===`.`||n===`..`||!i&&n.startsWith(`.`)){a=!1;break}r[t]=`*`,o=!0}}if(a&&o&&t.has(r.join(`/`)))return!1}return!0})}parseNegate(){if(this.nonegate)return;let e=this.pattern,t=!1,n=0;for(let r=0;r<e.length&&e.charAt(r)===`!`;r++)t=!t,n++;n&&(this.pattern=e.slice(n)),this.negate=t}#x(e,t,n,r){let i=0,a=0,o=this.isWindows?oa(t):-1,s=o===-1?-1:oa(n);if(s!==-1){let e=n[s],r=n[s+1];typeof e!=`string`||typeof r!=`string`?(i=o,a=s):t[o].toLowerCase()===e.toLowerCase()&&t[o+1].toLowerCase()===r.toLowerCase()&&(i=o+2,a=s+2)}else if(this.isWindows){let t=typeof e[0]==`string`&&/^[a-z]:$/i.test(e[0]),r=!t&&e[0]===``&&e[1]===``&&e[2]===`?`&&/^[a-z]:$/i.test(e[3]),o=typeof n[0]==`string`&&/^[a-z]:$/i.test(n[0]),s=!o&&n[0]===``&&n[1]===``&&n[2]===`?`&&typeof n[3]==`string`&&/^[a-z]:$/i.test(n[3]),c=r?3:t?0:void 0,l=s?3:o?0:void 0;if(typeof c==`number`&&typeof l==`number`){let[t,r]=[e[c],n[l]];t.toLowerCase()===r.toLowerCase()&&(a=l+1,i=c+1)}}return e=t,n.includes(G)?this.#S(e,n,r,i,a):this.#T(e,n,r,i,a)}#S(e,t,n,r,i){let{head:a,body:o,tail:s,segments:c}=this.#C(t,n,i);if(a.length){let t=r+a.length;if(!this.#T(e,a,n,r,0,t))return!1;r+=a.length,i+=a.length}let l=0;if(s.length){if(s.length+r>e.length)return!1;let t=e.length-s.length;if(this.#T(e,s,n,t,0))l=s.length;else{if(e[e.length-1]!==``||r+s.length===e.length||(t--,!this.#T(e,s,n,t,0)))return!1;l=s.length+1}}if(!o.length){let t=!!l;for(let n=r;n<e.length-l;n++){let r=String(e[n]);if(t=!0,r===`.`||r===`..`||!this.options.dot&&r.startsWith(`.`))return!1}return n||t}return!!this.#w(e,c,e.length-l,r,0,n,0,!!l,Array(c.length).fill(-1))}#C(e,t,n){let r=this.#u.get(e);r||(r=[],this.#u.set(e,r));let i=n*2+ +!!t,a=r[i];if(a)return a;let o=e.indexOf(G,n),s=e.lastIndexOf(G),c=e.slice(n,o),l=e.slice(o+1,t?void 0:s),u=t?[]:e.slice(s+1),d=[[[],0]],f=d[0],p=0,m=[0];for(let e of l)e===G?(m.push(p),f=[[],0],d.push(f)):(f[0].push(e),p++);d.forEach((e,t)=>{e[1]=p-m[t]});let h={head:c,body:l,tail:u,segments:d};return r[i]=h,h}#w(e,t,n,r,i,a,o,s,c){let l=t[i];if(!l){if(a)return r>=n||r===n-1&&e[r]===``;for(let t=r;t<n;t++){s=!0;let n=e[t];if(n===`.`||n===`..`||!this.options.dot&&n.startsWith(`.`))return!1}return s}let[u,d]=l,f=a?n:n-d;for(;r<=f;){if(r<=c[i])return!1;if(c[i]=r,this.#T(e,u,a,r,0,r+u.length)&&o<this.maxGlobstarRecursion){let l=this.#w(e,t,n,r+u.length,i+1,a,o+1,s,c);if(l!==!1)return l}if(r===f)break;let l=e[r];if(l===`.`||l===`..`||!this.options.dot&&l.startsWith(`.`))return!1;r++}return a||null}#T(e,t,n,r,i,a=e.length){let o,s,c,l;for(o=r,s=i,l=Math.min(a,e.length),c=t.length;o<l&&s<c;o++,s++){let n=t[s],r=e[o];if(n===!1||n===G||!J(n,r))return!1}if(o===l&&s===c)return!0;if(o===l)return n;if(s===c)return o===l-1&&e[o]===``;throw Error(`wtf?`)}braceExpand(){return q(this.pattern,this.options)}#E(){let{pattern:e}=this;if(this.options.nobrace)return this.braceExpand();let t=57344;for(;e.includes(String.fromCharCode(t));)if(++t>63743)return this.braceExpand();let n=String.fromCharCode(t),r=!1,i=e.replace(ii,(e,t,i)=>{let a=Number(t),o=Number(i);return!Number.isSafeInteger(a)||!Number.isSafeInteger(o)||Math.abs(a-o)+1<100?e:(r=!0,`${n}${t}..${i}${n}`)});if(!r)return this.braceExpand();let a=q(i,this.options);for(let e of a)for(let t of e.split(`/`)){let e=t.indexOf(`[`);if(e!==-1&&e<t.lastIndexOf(n)||!this.options.noext&&ai(t,n))return this.braceExpand()}return this.#l=n,a}parse(e){N(e);let t=this.options;if(e===`**`)return G;if(e===``)return``;let{nocase:n,nocaseMagicOnly:r,noext:i=!1,dot:a,normalize:o}=t,s=this.#l,c=s&&e.includes(s)?void 0:li(e,i);if(c!==void 0&&(!n||r||e.toUpperCase()===e.toLowerCase()))return this.#d(c);if(this.#c)return la;let l=this.#s.get(e);return l||(i||di(e),l=new nr(e,{nocase:n,noext:i,dot:a,normalize:o,...s&&{rangeMark:s}}),this.#s.set(e,l)),l}#D(e){return this.preserveMultipleSlashes?e.split(`/`):this.isWindows&&/^\/\/[^/]+/.test(e)?[``,...e.split(/\/+/)]:e.split(/\/+/)}match(e,t=this.partial){if(this.comment)return!1;if(this.empty)return e===``;if(e===`/`&&t)return!0;let n=this.options,r=this.#_(e);if(!r){if(!t&&!this.#r&&(this.#e||this.#t)&&na!==e){na=e;let t=this.#m(e);if(t===`no`)return!n.flipNegate&&this.negate;if(t===`yes`)return n.flipNegate?!0:!this.negate}r=this.#v(e)}let i=r.parts,a=this.#n?r.resolved??=this.#b(i):i,o=this.set,s=i[i.length-1];if(!s)for(let e=i.length-2;!s&&e>=0;e--)s=i[e];for(let e=0;e<o.length;e++){let r=o[e],c=t?void 0:this.#a[e];if(c===`base`?J(r[0],s):c?this.#h(a,r,c):n.matchBase&&r.length===1?this.#x([s],[s],r,t):this.#x(i,a,r,t))return n.flipNegate?!0:!this.negate}return!n.flipNegate&&this.negate}static defaults(e){return R.defaults(e).Minimatch}};R.Minimatch=$,R.escape=rr,R.unescape=P;
//# sourceMappingURL=index.min.js.map
;// CONCATENATED MODULE: ./packages/core/src/input/globs.ts

/** Tests paths against globs. A glob that starts with `!` subtracts from the others. */
function globMatcher(globs) {
    const compile = (glob) => new $(glob, { dot: true, nocomment: true });
    const included = globs.filter((glob) => !glob.startsWith('!')).map(compile);
    const excluded = globs.filter((glob) => glob.startsWith('!')).map((glob) => compile(glob.slice(1)));
    return (path) => included.some((glob) => glob.match(path)) && !excluded.some((glob) => glob.match(path));
}

;// CONCATENATED MODULE: ./packages/core/src/inspect/url-globs.ts

/** Tests URLs against globs. The slash at either end is optional, and `/a/**` takes in `/a/` itself. */
function urlMatcher(globs) {
    if (globs.length === 0)
        return () => false;
    const matches = globMatcher(globs.map((glob) => glob.replace(/^(!?)\//, '$1').replace(/\/$/, '') || HOME));
    return (url) => matches(`${url.replace(/^\/|\/$/g, '') || HOME}/`);
}
/** Stands in for the empty path, which no glob matches. */
const HOME = 'index.html';

// EXTERNAL MODULE: ./packages/core/src/input/input-error.ts
var input_error = __webpack_require__(6224);
// EXTERNAL MODULE: ./packages/core/src/products/products.ts
var products = __webpack_require__(725);
;// CONCATENATED MODULE: ./packages/core/src/openapi/product-path.ts




/** These need no quoting in YAML or JSON and no escaping in Markdown, so they can be written in anywhere. */
const SAFE_PATH = /^(\/(?!\.+(\/|$))[\p{L}\p{M}\p{N}._~+@%-]+)+$/u;
const VERSION = /^v?\d/i;
const BY_HAND = 'Set the path by hand with the "product-path" input, or --product-path on the command line.';
/** A path that was given by hand, in the form `/alpha/v1`. */
function parseProductPath(written) {
    const path = tidyPath(`/${written}`);
    if (SAFE_PATH.test(path))
        return path;
    const form = "Give a path from the site's root with no spaces or quotes, such as /alpha/v1.";
    throw new InputError(`The product path cannot be "${written}". ${form}`);
}
/** The path of the product that a spec belongs to, from where it lives. */
function productPathOf(site, file) {
    const folders = foldersBelowSpecs(site.specsFolder, file);
    const known = (0,products/* productAt */.Bi)(site.products, folders.join('/'))?.contentPath;
    if (known === undefined && folders.length < 2)
        return undefined;
    const path = `/${known === undefined ? folders.slice(0, 2).join('/') : withVersion(site, known, folders)}`;
    return SAFE_PATH.test(path) ? path : undefined;
}
function noProductPath(site, file) {
    const where = `a content_path of the products file or two plainly named folders below ${site.specsFolder}/`;
    return new InputError(`cannot tell its product's path, as it is not in ${where}. ${BY_HAND}`, { file });
}
function foldersBelowSpecs(specsFolder, file) {
    // A copy of the specs folder elsewhere, such as in a build folder, is laid out alike.
    const below = (0,root/* pathBelow */.Br)(specsFolder, file) ?? `/${file}`.split(`/${(0,paths/* nameOf */.Vb)(specsFolder)}/`)[1];
    return below?.split('/').slice(0, -1) ?? [];
}
/**
 * A version folder after a `content_path` is either the product's, and part of its URLs, or the API's. The
 * content folder tells which. Without one, a path is taken to have two folders.
 */
function withVersion(site, contentPath, folders) {
    const depth = contentPath.split('/').length;
    const version = folders[depth];
    if (version === undefined || !VERSION.test(version))
        return contentPath;
    const versioned = `${contentPath}/${version}`;
    const hasFolder = (path) => site.content.tree.filesAt(path).some((folder) => site.root.isFolder(folder));
    return (hasFolder(contentPath) ? hasFolder(versioned) : depth === 1) ? versioned : contentPath;
}

;// CONCATENATED MODULE: ./packages/core/src/impact/rules.ts








const matcherOf = (0,maps/* remembered */.H)(globMatcher);
const HOME_LAYOUT = /^(_default\/)?(index|home)(\.[\w-]+)*\.html$/;
/** The pages that the configuration's rules give a file. Undefined when no rule matches it. */
function configuredLeads(site, file) {
    const rules = site.config.pages.rules.filter(({ files }) => matcherOf(files)(file));
    if (rules.length === 0)
        return undefined;
    const own = productPath(site, file);
    return rules
        .flatMap(({ urls }) => urls)
        .flatMap((template) => {
        const urlFor = (product) => `/${template.replace('{product}', product)}`.replace(/\/{2,}/g, '/');
        if (own !== undefined || !template.includes('{product}'))
            return leadToUrl(site, urlFor(own ?? ''), file);
        // A file of no one product stands for each product that has such a page.
        const urls = site.products.flatMap(({ contentPath }) => contentPath === undefined ? [] : urlFor(contentPath));
        return urls
            .filter((url) => site.targetAt(url) || urlMatcher(site.config.generated)(url))
            .map((url) => leadToUrl(site, url, file));
    });
}
/** The rule that holds where none is configured: a spec changes its product's API page. */
function specLeads(site, file) {
    if ((0,root/* pathBelow */.Br)(site.specsFolder, file) === undefined || !/\.(ya?ml|json)$/.test(file))
        return undefined;
    const product = productPath(site, file);
    if (product === undefined)
        return sampleLeads(site, file);
    if (hasPage(site, `${product}/api/`))
        return [leadToUrl(site, `${product}/api/`, file)];
    const own = site
        .pages()
        .filter(({ url }) => url.startsWith(`${product}/`))
        .sort((a, b) => depthOf(a) - depthOf(b));
    const page = own.find(({ url }) => url.endsWith('/api/')) ?? own[0];
    return page ? (0,impact/* leadsTo */.R)([page], 'rule', file) : sampleLeads(site, file);
}
/** A page that the build generates is not in the map. The configuration may declare it, or other pages link to it. */
function hasPage(site, url) {
    if (site.targetAt(url) || urlMatcher(site.config.generated)(url))
        return true;
    for (const { text } of (0,page_texts/* pageTexts */.k)(site))
        if (text.includes(`(${url}`))
            return true;
    return false;
}
/** The home page and a page for each product. `layout` is the file's path in the layouts folder, if it is there. */
function sampleLeads(site, file, layout = '') {
    const homes = site.hugo.languages.filter(({ disabled }) => !disabled).map(({ prefix }) => `${prefix}/`);
    if (HOME_LAYOUT.test(layout))
        return homes.map((url) => leadToUrl(site, url, file));
    // `layouts/blog/single.html` shows on the blog's single pages, and on no section's front page.
    const section = layout.includes('/') ? `/${layout.slice(0, layout.indexOf('/'))}/` : undefined;
    const wantsSingle = /(^|\/)(single|page)\.|_markup\//.test(layout);
    const { ranked, firstOfEach } = samplesOf(site)(wantsSingle);
    const ofSection = section && ranked.find((page) => `/${site.productPaths(page.file)[0]}`.startsWith(section));
    return [
        leadToUrl(site, homes[0] ?? '/', file),
        ...(0,impact/* leadsTo */.R)(ofSection ? [...firstOfEach, ofSection] : firstOfEach, 'rule', file),
    ];
}
/** The default language's pages, those nearest the top first, and the first of each group. */
const samplesOf = (0,maps/* remembered */.H)((site) => (0,maps/* remembered */.H)((wantsSingle) => {
    const pages = site
        .pages()
        .filter(({ language, kind }) => language === site.hugo.languages[0].code && kind !== 'home');
    const isPreferred = ({ kind }) => Number(wantsSingle && kind === 'page');
    const ranked = pages.sort((a, b) => isPreferred(b) - isPreferred(a) || depthOf(a) - depthOf(b));
    const byGroup = new Map(ranked.toReversed().map((page) => [groupOf(site, page), page]));
    byGroup.delete(undefined);
    return { ranked, firstOfEach: [...byGroup.values()] };
}));
/** A page's product or, on a site without products, its top-level section. */
function groupOf(site, page) {
    if (site.products.length > 0)
        return site.productOf(page.file)?.contentPath;
    const [top, below] = (site.productPaths(page.file)[0] ?? '').split('/');
    return below === undefined ? '' : top;
}
function depthOf({ url }) {
    return url.split('/').length;
}
function productPath(site, file) {
    if ((0,root/* pathBelow */.Br)(site.specsFolder, file) !== undefined)
        return productPathOf(site, file);
    const folders = file.split('/');
    // `data/alpha/v2/flags.yml` is about the product at alpha/v2.
    const product = site.productOf(file) ??
        folders.map((_, start) => (0,products/* productAt */.Bi)(site.products, folders.slice(start).join('/'))).find(Boolean);
    return product?.contentPath === undefined ? undefined : `/${product.contentPath}`;
}
/** The URL may be one that only the build knows, so it is kept even where the map has nothing. */
function leadToUrl(site, url, via) {
    const target = site.targetAt(url);
    const page = target && 'page' in target ? target.page : { file: via, url };
    return { file: page.file, url: page.url, reason: 'rule', via };
}

;// CONCATENATED MODULE: ./packages/core/src/impact/templates.ts



const SHORTCODE_CALL = /\{\{[<%]\s{0,20}([\w][\w/.-]*)/g;
const PARTIAL_CALL = /\b(?:partial(?:Cached)?|partials\.Include(?:Cached)?|template)\s{1,20}["`]([^"`\n]{1,200})["`]/g;
const ROLE = /^_?(shortcodes|partials)\/(.+)$/;
/** The shortcodes that a text calls. `{{</* x *\/>}}` only shows one. */
function shortcodesIn(text) {
    return [...new Set(Array.from(text.matchAll(SHORTCODE_CALL), ([, name = '']) => name.toLowerCase()))];
}
/** A site's templates, and which calls which. Paths are within the layouts folder. */
class Templates {
    #site;
    #mounts;
    #texts;
    #callers;
    constructor(site) {
        this.#site = site;
        this.#mounts = site.hugo.mounts.filter(({ component }) => component === 'layouts');
    }
    reachOf(file) {
        const own = (0,mounts/* mountedPaths */.r5)(this.#site.hugo, ['layouts'], file);
        const reached = new Set(own.length > 0 ? own : this.#naming(file));
        const reach = { shortcodes: new Set(), layouts: false };
        for (const template of reached) {
            const [, role, path = ''] = ROLE.exec(template) ?? [];
            if (role === 'shortcodes')
                reach.shortcodes.add(templateName(path));
            else if (role === 'partials')
                for (const caller of this.#callersOf(templateName(path)))
                    reached.add(caller);
            else
                reach.layouts = true;
        }
        return reach;
    }
    /** The templates that name a static file or an asset, such as a logo. */
    #naming(file) {
        const paths = (0,mounts/* mountedPaths */.r5)(this.#site.hugo, ['static', 'assets'], file);
        if (paths.length === 0)
            return [];
        return [...this.#allTexts()]
            .filter(([, text]) => paths.some((path) => text.includes(path)))
            .map(([template]) => template);
    }
    #callersOf(partial) {
        if (!this.#callers) {
            this.#callers = new Map();
            for (const [template, text] of this.#allTexts()) {
                for (const [, name = ''] of text.matchAll(PARTIAL_CALL)) {
                    (0,maps/* append */.B)(this.#callers, templateName(name.replace(/^\/?(_?partials\/)?/, '')), template);
                }
            }
        }
        return this.#callers.get(partial) ?? [];
    }
    #allTexts() {
        const { root, content } = this.#site;
        // The project's template wins over a theme's at the same path, so it is set last.
        return (this.#texts ??= new Map(this.#mounts
            .toReversed()
            .flatMap((mount) => root
            .walk(mount.source)
            .map((file) => [(0,mounts/* mountedPath */.O6)(mount, file) ?? '', content.textOf(file)]))));
    }
}
/** Without its extension, language and output format: `note.fr.html` is `note`. A folder may hold a dot. */
function templateName(path) {
    const name = (0,paths/* nameOf */.Vb)(path);
    return (path.slice(0, -name.length) + name.replace(/\.[a-z][\w.-]*$/i, '')).toLowerCase();
}

;// CONCATENATED MODULE: ./packages/core/src/impact/indirect.ts








/** Static files that shape or run pages, as against those that pages show. */
const SITE_WIDE_FORMATS = /\.(css|s[ac]ss|less|[cm]?[jt]sx?|woff2?|[ot]tf|eot)$/i;
const BUILD_FILES = /^(go\.(mod|sum)|(hugo|config)\.(toml|ya?ml|json)|config\/.*|(postcss|tailwind)\.config\.\w+)$/;
/** The pages that files other than pages reach: templates, images, included text, styles, data and specs. */
function indirectLeads(site, files) {
    const templates = new Templates(site);
    const reach = new Map(files.map((file) => [file, templates.reachOf(file)]));
    const embedsIn = embedFinder(site, files.filter((file) => componentOf(site, file) !== 'layouts'));
    const leads = files.flatMap((file) => (0,impact/* leadsTo */.R)((0,url_index/* bundleOwners */.B_)(site.content, file).map(({ page }) => page), 'asset', file));
    const withShortcodes = [...reach].filter(([, { shortcodes }]) => shortcodes.size > 0);
    for (const pageText of (0,page_texts/* pageTexts */.k)(site)) {
        const used = withShortcodes.length > 0 ? shortcodesIn(pageText.text) : [];
        for (const [file, { shortcodes }] of withShortcodes) {
            if (used.some((name) => shortcodes.has(name)))
                leads.push(...(0,impact/* leadsTo */.R)(pageText.pages, 'shortcode', file));
        }
        for (const file of embedsIn(pageText))
            leads.push(...(0,impact/* leadsTo */.R)(pageText.pages, 'asset', file));
    }
    const placed = new Set(leads.map(({ via }) => via));
    const ruleLeads = (file) => {
        const isEverywhere = reach.get(file)?.layouts ||
            componentOf(site, file) === 'data' ||
            (!placed.has(file) && shapesPages(site, file));
        return (configuredLeads(site, file) ??
            specLeads(site, file) ??
            (isEverywhere ? sampleLeads(site, file, (0,mounts/* mountedPaths */.r5)(site.hugo, ['layouts'], file)[0]) : []));
    };
    return [...leads, ...files.flatMap(ruleLeads)];
}
function componentOf(site, file) {
    return site.hugo.mounts.find((mount) => (0,mounts/* mountedPath */.O6)(mount, file) !== undefined)?.component;
}
/** Whether a file that no page names can change how pages look all the same. */
function shapesPages(site, file) {
    const component = componentOf(site, file);
    if (component === 'content')
        return false;
    if (component === 'static')
        return SITE_WIDE_FORMATS.test(file);
    if (component !== undefined || site.hugo.themes.includes(file) || file === site.productsFile)
        return true;
    return [site.config.site, ...site.hugo.themes].some((folder) => BUILD_FILES.test((0,root/* pathBelow */.Br)(folder, file) ?? ''));
}


/***/ }),

/***/ 2109:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ pageTexts)
/* harmony export */ });
/* harmony import */ var _collections_maps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6859);

/** Each page's own file and each shared source, once. Decoded one at a time, to keep memory low. */
function* pageTexts(site) {
    const pagesByFile = new Map();
    for (const page of site.pages()) {
        (0,_collections_maps_js__WEBPACK_IMPORTED_MODULE_0__/* .append */ .B)(pagesByFile, page.file, page);
        if (page.source !== undefined && site.content.has(page.source))
            (0,_collections_maps_js__WEBPACK_IMPORTED_MODULE_0__/* .append */ .B)(pagesByFile, page.source, page);
    }
    for (const [file, pages] of pagesByFile)
        yield { file, text: site.content.textOf(file), pages };
}


/***/ })

};
