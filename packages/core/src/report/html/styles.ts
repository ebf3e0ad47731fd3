export const STYLES = `
:root {
  color-scheme: light dark;
  --page: light-dark(#f5f6f8, #0f1217);
  --card: light-dark(#ffffff, #191e26);
  --line: light-dark(#d8dce3, #323a47);
  --text: light-dark(#1b2029, #e6e9ef);
  --quiet: light-dark(#566070, #a0aaba);
  --link: light-dark(#0b57c9, #82b4ff);
  --tone: var(--quiet);
}
.blocking { --tone: light-dark(#b81f2d, #ff8f8f); }
.warning { --tone: light-dark(#855400, #f0bd5e); }
.info { --tone: var(--link); }
.fixed { --tone: light-dark(#156d37, #6fd493); }

* { box-sizing: border-box; }
[hidden] { display: none !important; }
:focus-visible { outline: 3px solid var(--link); outline-offset: 2px; border-radius: 3px; }
html { scroll-padding-top: 5rem; }
body {
  max-width: 72rem; margin: 0 auto; padding: 2rem clamp(1rem, 4vw, 2rem) 4rem;
  background: var(--page); color: var(--text);
  font: 15px/1.5 -apple-system, BlinkMacSystemFont, "Segoe UI", "Noto Sans", Helvetica, Arial, sans-serif; overflow-wrap: anywhere;
}
h1, h2, h3, p, ul, dl, dd, pre, figure { margin: 0; padding: 0; }
ul { list-style: none; }
a { color: var(--link); text-decoration-thickness: 1px; text-underline-offset: 0.15em; }
code, pre { font: 0.875em/1.5 ui-monospace, "SF Mono", Consolas, "Liberation Mono", monospace; }
h1 { font-size: clamp(1.35rem, 4vw, 1.85rem); line-height: 1.25; margin: 0.15rem 0 0.75rem; }
h1::before {
  content: ""; display: inline-block; width: 0.55em; height: 0.55em; margin: 0 0.4em 0.08em 0;
  border-radius: 50%; background: var(--tone);
}
h2 { font-size: 1.15rem; margin: 1.75rem 0 0.6rem; }
h3 { font-size: 1rem; }
section > h3 { margin: 1rem 0 0.4rem; }
summary { cursor: pointer; width: fit-content; padding: 0.15rem 0; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0.15rem 1rem; align-items: baseline; }
dt, .quiet { color: var(--quiet); }

.notes { margin-top: 1rem; padding: 0.6rem 1rem 0.6rem 2rem; list-style: disc; }
form {
  position: sticky; top: 0; z-index: 1; margin-top: 1rem; padding: 0.6rem 0;
  background: var(--page); border-bottom: 1px solid var(--line);
}
form, form div, .labels { display: flex; flex-wrap: wrap; align-items: center; gap: 0.3rem 0.6rem; }
form > label { margin-inline: 0.6rem; color: var(--quiet); }
form div label, select {
  padding: 0.3rem 0.7rem; border: 1px solid var(--line); border-radius: 6px;
  background: var(--card); color: var(--text); font: inherit; cursor: pointer;
}
select { max-width: 60vw; margin-left: 0.3rem; }
input { margin: 0 0.2rem 0 0; accent-color: var(--tone); vertical-align: -0.1em; }

.card { background: var(--card); border: 1px solid var(--line); border-radius: 8px; }
.cards, .finding { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.5rem; }
.finding { padding: 0.8rem 1rem; border-left: 4px solid var(--tone); }
.finding pre { padding: 0.5rem 0.75rem; border-radius: 6px; background: var(--page); white-space: pre-wrap; }
.finding h3 { flex: 1 1 20rem; }
.finding li span { display: inline-block; }
.labels { align-items: baseline; }
.badge {
  padding: 0 0.55rem; border-radius: 1rem; font-size: 0.8rem; font-weight: 600; line-height: 1.7;
  color: var(--tone); background: color-mix(in srgb, var(--tone) 12%, transparent);
}
.fold { margin-top: 0.75rem; }
.fold > summary { font-weight: 600; }
.fold > .cards { margin-top: 0.4rem; }

.rows > li { padding: 0.6rem 1rem; }
.rows > li + li { border-top: 1px solid var(--line); }
.viewport { text-transform: capitalize; }
.pictures {
  display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: 0.75rem;
  max-height: 80vh; overflow-y: auto; margin: 0 -5px 0.3rem; padding: 0 5px 5px;
}
.pictures.phone { max-width: 48rem; }
.pictures.desktop figure:only-child { grid-column: span 2; }
figcaption { position: sticky; top: 0; background: var(--card); color: var(--quiet); font-size: 0.85rem; }
figure a, img { display: block; }
img { width: 100%; height: auto; border: 1px solid var(--line); border-radius: 4px; }

@media (max-width: 40rem) {
  form { position: static; }
  .finding h3 { order: 1; }
  form > label { margin: 0; }
  dl { grid-template-columns: 1fr; gap: 0; }
  dd + dt { margin-top: 0.3rem; }
  .pictures { gap: 0.4rem; }
}
`;
