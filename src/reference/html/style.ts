export const STYLE = `:root {
  color-scheme: light dark;
  --page: #fff; --panel: #f5f7fa; --line: #d8dee6; --edge: #7b8796; --text: #1b2330; --muted: #5a6676;
  --link: #0a58b8; --tag: #8a2f8f; --value: #17693a; --mark: #fff4cc;
  font: 16px/1.55 system-ui, sans-serif;
  scroll-padding-top: 4.5rem;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #11161d; --panel: #1a212b; --line: #2d3745; --edge: #748194; --text: #e2e8f0; --muted: #9ba8b9;
    --link: #82b8ff; --tag: #e0a3e8; --value: #8fd6a4; --mark: #3a3414;
  }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); overflow-wrap: break-word; }
a { color: var(--link); text-decoration: none; }
a:hover { text-decoration: underline; }
code, pre { font-family: ui-monospace, 'SF Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace; font-size: .875em; }
tr:target, h3:target { background: var(--mark); }

header, main { padding-inline: max(1rem, 50% - 38rem); }
header {
  position: sticky; top: 0; z-index: 1; display: flex; gap: 1rem; align-items: center; justify-content: space-between;
  padding-block: .55rem; border-bottom: 1px solid var(--line); background: var(--panel);
}
header > a { overflow: hidden; color: inherit; font-weight: 600; text-overflow: ellipsis; white-space: nowrap; }
form { flex: 0 0 min(22rem, 50%); }
input {
  width: 100%; padding: .3rem .7rem; border: 1px solid var(--edge); border-radius: 6px;
  background: var(--page); color: inherit; font: inherit;
}
main { padding-block: 1.75rem 4rem; }
main > p { max-width: 52rem; margin: .6rem 0; }
h1 { margin: 0 0 .5rem; font-size: clamp(1.4rem, 5vw, 2rem); line-height: 1.2; }
h2 { margin: 2.25rem 0 .75rem; font-size: 1.25rem; }
h2:first-child { margin-top: 0; }
h3 { margin: 1.5rem 0 .5rem; font-size: 1rem; }
main > .kind { margin: 0; color: var(--muted); font-size: .8rem; letter-spacing: .06em; text-transform: uppercase; }
nav { display: flex; flex-wrap: wrap; gap: .1rem 1.25rem; margin-bottom: 1.1rem; font-size: .9rem; }
.note, small, details { color: var(--muted); font-size: .875em; }
summary { width: fit-content; cursor: pointer; }

dl { display: grid; grid-template-columns: fit-content(40%) minmax(0, 1fr); gap: .25rem 1.5rem; margin: .4rem 0; }
main > dl { margin: 1rem 0; padding: .8rem 1rem; border-radius: 8px; background: var(--panel); font-size: .94rem; }
dt { color: var(--muted); }
dd { margin: 0; }

table { width: 100%; margin: .75rem 0; border-collapse: collapse; font-size: .94rem; }
th, td { padding: .5rem .75rem; border-bottom: 1px solid var(--line); text-align: left; vertical-align: baseline; }
th { color: var(--muted); font-size: .8rem; font-weight: 600; }
td p { margin: 0; }
td p + p { margin-top: .25rem; }
td:first-child { padding-left: calc(.75rem + var(--depth, 0) * 1.1rem); }
td:last-child { overflow-wrap: anywhere; }
td:last-child:nth-child(n + 3) { width: 44%; }
td:nth-child(3):not(:last-child) a { font-size: .9em; }
td:has(details) { position: relative; padding-right: 4.2rem; }
td summary { position: absolute; top: .6rem; right: .4rem; }
tr[style] > :first-child {
  background: repeating-linear-gradient(to right, var(--edge) 0 1px, transparent 1px 1.1rem)
    .9rem 0 / calc(var(--depth) * 1.1rem - .5rem) 100% no-repeat;
}
tr.required > :nth-child(-n + 2) { font-weight: 700; }
tr.group { background: var(--panel); }
tr.group > :first-child { font-style: italic; }

ul { margin: .5rem 0; padding: 0; list-style: none; }
.names { display: flex; flex-wrap: wrap; gap: .35rem; }
.names li { min-width: 0; padding: .05rem .55rem; border-radius: 5px; background: var(--panel); }
.entries li, .results li { padding: .3rem 0; border-bottom: 1px solid var(--line); }
.entries li { display: grid; grid-template-columns: minmax(0, 2fr) minmax(0, 3fr); gap: 0 1rem; align-items: baseline; }
.entries:not(:has(span)) { columns: 22rem; }
.entries:not(:has(span)) li { display: block; break-inside: avoid; }
li span { display: block; color: var(--muted); font-size: .9rem; }

pre { overflow: auto; margin: .5rem 0; padding: .9rem 1rem; border-radius: 8px; background: var(--panel); font-size: .82rem; }
pre b { color: var(--tag); font-weight: inherit; }
pre i { color: var(--value); font-style: inherit; }

figure { overflow-x: auto; margin: .75rem 0; padding: .9rem; border-radius: 8px; background: var(--panel); font-size: .88rem; }
figcaption { display: flex; flex-wrap: wrap; gap: .6rem; justify-content: end; margin-top: .7rem; color: var(--muted); font-size: .75rem; }
.box, .sequence, .choice, .all { width: fit-content; max-width: 100%; border: 1px solid var(--edge); border-radius: 6px; }
.box { padding: .1rem .5rem; background: var(--page); }
.box:not(.optional) { border-color: var(--text); font-weight: 600; }
figcaption .box.repeats { border-color: var(--edge); font-weight: inherit; }
.sequence, .choice, .all { padding: .2rem .7rem .65rem; background: var(--panel); }
figure > .sequence:not(.optional, .repeats) { padding: 0; border: 0; }
.optional { border-style: dashed; }
.repeats { box-shadow: 2px 2px var(--panel), 3px 3px var(--edge); }
figure b { display: block; margin-bottom: .25rem; color: var(--muted); font-size: .75rem; }
figure b + div { display: flex; flex-wrap: wrap; gap: .5rem; align-items: center; }
.sequence > div { column-gap: 1.1rem; }
.sequence > div > *, .choice > div > * { position: relative; }
.sequence > div > :not(:last-child)::after {
  content: ''; position: absolute; top: calc(50% - 4px); left: calc(100% + .4rem);
  border: 4px solid transparent; border-right: 0; border-left: 6px solid var(--edge);
}
.choice > div { flex-flow: column; align-items: start; padding-left: .7rem; border-left: 1px solid var(--edge); }
.choice > div > ::before {
  content: ''; position: absolute; top: 50%; right: 100%; width: .75rem; border-top: 1px solid var(--edge);
}
/* Many alternatives would make a tower, so they share lines. */
.choice > div:has(> :nth-child(7)) { flex-flow: wrap; column-gap: 1.1rem; padding: 0; border: 0; }
.choice > div:has(> :nth-child(7)) > ::before {
  inset: 10% auto 10% calc(100% + .6rem); width: 0; border: 0; border-left: 1px solid var(--edge);
}
.choice > div:has(> :nth-child(7)) > :last-child::before { content: none; }

@media (max-width: 62rem) {
  thead { display: none; }
  table, tbody { display: block; }
  tbody { border-top: 1px solid var(--line); }
  tr {
    display: flex; flex-wrap: wrap; gap: .1rem .75rem; justify-content: space-between;
    margin-left: calc(var(--depth, 0) * .6rem); padding: .55rem .4rem; border-bottom: 1px solid var(--line);
  }
  tr[style] { border-left: 2px solid var(--edge); }
  tbody tr > td:nth-child(n) { max-width: 100%; padding: 0; border: 0; background: none; }
  tbody tr > td:nth-child(n + 3):nth-child(n) { width: 100%; }
  tbody tr > td:nth-child(3):not(:last-child) a { color: var(--muted); text-decoration: underline; }
  td summary { position: static; }
  td:empty { display: none; }
}
@media (max-width: 40rem) {
  dl, .entries li { display: block; }
  dd + dt { margin-top: .4rem; }
}
@media print {
  header, nav { display: none; }
  pre { white-space: pre-wrap; }
}
`;
