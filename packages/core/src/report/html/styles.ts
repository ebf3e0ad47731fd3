export const STYLES = `
:root {
  color-scheme: light dark;
  --page: light-dark(#f5f6f8, #0f1217);
  --card: light-dark(#ffffff, #191e26);
  --line: light-dark(#d8dce3, #323a47);
  --text: light-dark(#1b2029, #e6e9ef);
  --quiet: light-dark(#566070, #a0aaba);
  --link: light-dark(#0b57c9, #82b4ff);
  --del: light-dark(#ffdcdc, #5c2428);
  --ins: light-dark(#cdf3d5, #17472a);
  --tone: var(--quiet);
}
.blocking { --tone: light-dark(#b81f2d, #ff8f8f); }
.warning { --tone: light-dark(#855400, #f0bd5e); }
.info { --tone: var(--link); }
.good { --tone: light-dark(#156d37, #6fd493); }

* { box-sizing: border-box; }
[hidden] { display: none !important; }
:focus-visible { outline: 3px solid var(--link); outline-offset: 2px; border-radius: 3px; }
html { scroll-padding-top: 4.25rem; }
body {
  max-width: 72rem; margin: 0 auto; padding: 2rem clamp(1rem, 4vw, 2rem) 4rem;
  background: var(--page); color: var(--text);
  font: 15px/1.5 -apple-system, BlinkMacSystemFont, "Segoe UI", "Noto Sans", Helvetica, Arial, sans-serif; overflow-wrap: anywhere;
}
h1, h2, h3, h4, p, ul, dl, dd, pre, figure { margin: 0; padding: 0; }
ul { list-style: none; }
a { color: var(--link); text-decoration-thickness: 1px; text-underline-offset: 0.15em; }
code, pre { font: 0.875em/1.5 ui-monospace, "SF Mono", Consolas, "Liberation Mono", monospace; }
h1 { font-size: clamp(1.35rem, 4vw, 1.85rem); line-height: 1.25; margin: 0.15rem 0 0.75rem; }
h1::before {
  content: ""; display: inline-block; width: 0.55em; height: 0.55em; margin: 0 0.4em 0.08em 0;
  border-radius: 50%; background: var(--tone);
}
h1 span { display: block; margin: 0.1rem 0 0 1.25em; font-size: 0.76em; font-weight: 400; }
h1 span::first-letter { text-transform: uppercase; }
h2 { font-size: 1.15rem; margin: 1.75rem 0 0.6rem; }
h3 { font-size: 1rem; }
section > h3 { margin: 1rem 0 0.4rem; }
summary { cursor: pointer; width: fit-content; padding: 0.15rem 0; }
dl { display: grid; grid-template-columns: minmax(4.5rem, max-content) minmax(0, 1fr); gap: 0.15rem 1rem; align-items: baseline; }
dt, .quiet { color: var(--quiet); }

.facts { display: flex; flex-wrap: wrap; gap: 0 1.4rem; }
.facts dt, .facts dd { display: inline; }
.facts dt { margin-right: 0.4rem; }
.notes { margin-top: 0.75rem; padding: 0.6rem 1rem 0.6rem 2rem; list-style: disc; }
nav { display: flex; flex-wrap: wrap; gap: 0.2rem 1.25rem; margin-top: 0.75rem; font-weight: 600; }
nav a { text-decoration: none; }
form {
  position: sticky; top: 0; z-index: 1; margin: 0.5rem -5px 0; padding: 0.6rem 5px;
  background: var(--page); border-bottom: 1px solid var(--line);
}
form:not(:has(> div:not([hidden]), > label:not([hidden]))) { display: none; }
form, form div, .labels { display: flex; flex-wrap: wrap; align-items: center; gap: 0.3rem 0.5rem; }
form { column-gap: 1.1rem; font-size: 0.9rem; }
form > label { color: var(--quiet); }
form div label, select, button {
  padding: 0.25rem 0.6rem; border: 1px solid var(--line); border-radius: 6px;
  background: var(--card); color: var(--text); font: inherit; cursor: pointer;
}
select { max-width: 11rem; margin-left: 0.3rem; }
input { margin: 0 0.2rem 0 0; accent-color: var(--tone); vertical-align: -0.1em; }
output { margin-left: auto; }
kbd { margin-left: 0.2rem; padding: 0 0.3rem; border: 1px solid var(--line); border-radius: 4px; font-size: 0.8em; color: var(--quiet); }

.card { background: var(--card); border: 1px solid var(--line); border-radius: 8px; }
.cards, .cards > li { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.5rem; }
.cards > li { padding: 0.8rem 1rem; }
.current { outline: 3px solid var(--link); outline-offset: 1px; }
.finding { border-left: 4px solid var(--tone); }
.finding pre { width: fit-content; padding: 0.2rem 0.5rem; border-radius: 6px; background: var(--page); white-space: pre-wrap; }
.finding details dl { margin-top: 0.75rem; }
.labels { align-items: baseline; }
.labels h3 { flex: 1 1 20rem; }
h3 .quiet, h4 .quiet { font-weight: 400; }
dd li span { display: inline-block; }
.cards dl, .rows dl { font-size: 0.9rem; }
.badge {
  padding: 0 0.55rem; border-radius: 1rem; font-size: 0.8rem; font-weight: 600; line-height: 1.7;
  color: var(--tone); background: color-mix(in srgb, var(--tone) 12%, transparent);
}
.note { padding-left: 0.6rem; border-left: 3px solid var(--line); font-size: 0.9rem; }
section > .note { margin-bottom: 0.5rem; }
.fold { margin-top: 1rem; }
.fold > summary { font-weight: 600; }
.fold > .cards { margin-top: 0.4rem; }
.rows > li { padding: 0.5rem 1rem; }
.rows > li + li { border-top: 1px solid var(--line); }

/* A deletion is struck through and an insertion underlined, so neither depends on its colour. */
del, ins { padding: 0.05em 0.1em; border-radius: 3px; white-space: pre-wrap; }
del { background: var(--del); text-decoration: line-through 1px; }
ins { background: var(--ins); text-decoration: underline 1px; text-underline-offset: 0.2em; }
del + ins { margin-left: 0.15em; }
.text { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.5rem; align-content: start; padding: 0.6rem 0.8rem; border-radius: 6px; background: var(--page); }
.text details > * + * { margin-top: 0.5rem; }
.text ul { padding-left: 1.2rem; list-style: disc; }
.text .heading { font-size: 1.1rem; font-weight: 700; }
.text pre { white-space: pre-wrap; }
.text pre code { font-size: 1em; }
.table { overflow-x: auto; }
table { border-collapse: collapse; overflow-wrap: break-word; font-size: 0.93rem; }
th, td { padding: 0.25rem 0.6rem; border: 1px solid var(--line); background: var(--card); text-align: left; vertical-align: top; }
h4, figcaption { font-size: 0.85rem; }
.sides { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.4rem 0.6rem; }
.sides > div { display: grid; grid-template: max-content 1fr / minmax(0, 1fr); }
.sides h4 { color: var(--quiet); font-weight: 400; }
.inline + .sides, body:has(#side-by-side:checked) .inline { display: none; }
body:has(#side-by-side:checked) .sides { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); }

.viewport { text-transform: capitalize; }
.width summary { font-size: 0.9rem; color: var(--link); }
.pictures { display: grid; grid-auto-flow: column; grid-auto-columns: minmax(0, 1fr); gap: 0.75rem; margin: 0.2rem 0 0.4rem; }
.pictures.phone { grid-auto-columns: minmax(0, 20rem); }
.images { grid-auto-flow: row; grid-template-columns: repeat(2, minmax(0, 1fr)); }
.images img { max-height: 20rem; background: #fff; }
details > .pictures { max-height: 85vh; overflow-y: auto; }
figcaption { color: var(--quiet); }
details figcaption { position: sticky; top: 0; background: var(--card); }
img { display: block; max-width: 100%; height: auto; border: 1px solid var(--line); border-radius: 4px; }

@media (max-width: 40rem) {
  html { scroll-padding-top: 0.5rem; }
  form { position: static; }
  .stepper { display: none; }
  .finding h3 { order: 1; }
  .cards > li { padding: 0.7rem; }
  dl { grid-template-columns: 1fr; gap: 0; }
  .cards dd + dt { margin-top: 0.3rem; }
  .pictures { gap: 0.4rem; }
  :not(details) > .pictures.desktop { grid-auto-flow: row; }
}
`;
