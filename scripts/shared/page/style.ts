export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f6f7f9; --card: #ffffff; --inset: #f3f4f7; --line: #dde1e7; --text: #1a1f29; --soft: #565f6e; --link: #1a56c4;
  --good: #11673a; --good-back: #e2f5e9; --warn: #7d4b00; --warn-back: #fdf0d0;
  --bad: #ad2323; --bad-back: #fde8e7; --busy: #1a4fb0; --busy-back: #e4edfd;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, "Liberation Mono", monospace;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --page: #0f1217; --card: #171b22; --inset: #1f242d; --line: #2e3541; --text: #e6e9ef; --soft: #a0a9b8; --link: #8ab4ff;
    --good: #6fd99b; --good-back: #142e21; --warn: #f2c25f; --warn-back: #35290f;
    --bad: #ff9a94; --bad-back: #3b1b1c; --busy: #9dc0ff; --busy-back: #172844;
  }
}
* { box-sizing: border-box; }
html { scroll-padding-top: 7rem; }
body {
  max-width: 76rem; margin: 0 auto; padding: 2rem 1.75rem; background: var(--page); color: var(--text);
  font: 0.9375rem/1.45 system-ui, -apple-system, "Segoe UI", "Liberation Sans", sans-serif;
  font-variant-numeric: tabular-nums; overflow-wrap: anywhere;
}
h1, h2, h3, p, ul, dl, dd, pre { margin: 0; }
h1 { font-size: 1.625rem; letter-spacing: -0.02em; }
h2 { margin: 1.5rem 0 0.625rem; font-size: 1.0625rem; }
h3 { margin: 1.25rem 0 0.5rem; font-size: 0.875rem; }
ul { padding: 0; list-style: none; }
a { color: var(--link); text-underline-offset: 0.2em; }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
code, pre, .id { font-family: var(--mono); font-size: 0.8125rem; }
small { font-size: 0.75rem; font-weight: 400; }
summary { cursor: pointer; }
footer { margin-top: 2rem; }
.note { color: var(--soft); font-size: 0.8125rem; }
p.note { margin-top: 0.5rem; }
.card { background: var(--card); border: 1px solid var(--line); border-radius: 0.625rem; }

.good { color: var(--good); background: var(--good-back); }
.warn { color: var(--warn); background: var(--warn-back); }
.bad { color: var(--bad); background: var(--bad-back); }
.busy { color: var(--busy); background: var(--busy-back); }
.quiet { color: var(--soft); background: var(--inset); }
.badge { display: inline-block; padding: 0.1em 0.7em; border-radius: 1em; font-size: 0.75rem; font-weight: 600; overflow-wrap: break-word; }
.callout { margin-top: 0.625rem; padding: 0.5rem 0.75rem; border-radius: 0.375rem; font-size: 0.875rem; white-space: pre-line; }
.coverage { display: inline-flex; align-items: center; gap: 0.5rem; font-size: 0.8125rem; white-space: nowrap; }
.coverage svg { flex: none; width: 3.25rem; height: 0.375rem; border-radius: 1rem; background: var(--line); fill: var(--good); }
.coverage.low { color: var(--bad); font-weight: 600; }
.coverage.low svg { fill: var(--bad); }

.title { display: flex; flex-wrap: wrap; align-items: center; gap: 0.75rem; }
.title .badge { font-size: 0.875rem; }
.facts { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 1.25rem; margin-top: 0.25rem; color: var(--soft); font-size: 0.875rem; }
.figures { display: grid; grid-template-columns: repeat(6, auto); gap: 0.625rem; margin: 1.125rem 0 0.5rem; }
.figures div { padding: 0.625rem 0.875rem; background: var(--card); border: 1px solid var(--line); border-radius: 0.625rem; }
.figures dt, .figures dd { color: var(--soft); font-size: 0.8125rem; }
.figures b { margin-right: 0.125rem; color: var(--text); font-size: 1.625rem; letter-spacing: -0.02em; }
nav {
  position: sticky; top: 0; z-index: 2; display: flex; align-items: center; gap: 1.5rem; height: 2.75rem; overflow-x: auto;
  background: var(--page); border-bottom: 1px solid var(--line); font-size: 0.875rem; white-space: nowrap;
}
nav a { padding: 0.375rem 0; text-decoration: none; }
nav a:hover { text-decoration: underline; }

table { width: 100%; border-spacing: 0; font-size: 0.875rem; }
th, td { padding: 0.5rem 0.875rem; font-weight: 400; text-align: left; }
thead th { color: var(--soft); font-size: 0.8125rem; font-weight: 600; overflow-wrap: normal; }
tbody tr > *, tfoot tr > * { border-top: 1px solid var(--line); }
.list .id + .id { margin-left: 0.25rem; }
.list td { vertical-align: baseline; }
.list td:has(> .id) { min-width: 8.5rem; }
.tests li { padding-left: 1.25em; }
.tests li::before { content: "✓"; float: left; margin-left: -1.25em; color: var(--good); }
.fold > summary { margin-bottom: 0.5rem; color: var(--link); }

.matrix { table-layout: fixed; }
.matrix th, .matrix td { padding: 0.3125rem 0.1875rem; text-align: center; }
.matrix small { display: block; line-height: 1.2; }
.matrix thead th { position: sticky; top: 2.75rem; padding-block: 0.5rem; background: var(--card); box-shadow: 0 1px var(--line); }
.matrix thead .name { border-top-left-radius: 0.625rem; }
.matrix thead .lines { border-top-right-radius: 0.625rem; }
.matrix .name { width: 26%; padding-left: 0.875rem; text-align: left; }
.matrix .name > span { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 3; overflow: hidden; }
.matrix .name .id { margin-right: 0.375rem; }
.matrix .lines { width: 8.5rem; padding-left: 1rem; text-align: left; }
.matrix tfoot { color: var(--soft); font-size: 0.8125rem; }
.step { min-height: 2.375rem; align-content: center; padding: 0.125rem; border-radius: 0.375rem; font-size: 0.8125rem; }
.step.quiet { background: none; }
.step.quiet b { font-weight: 400; }
.filter { display: block; margin-bottom: 0.625rem; font-size: 0.875rem; cursor: pointer; }
#gates:has(#only-notable:checked) .routine { display: none; }

.unit { margin-bottom: 0.5rem; }
.unit > summary { padding: 0.625rem 0.875rem; }
.unit > summary > * { margin-left: 0.25rem; }
.unit > div { padding: 0.25rem 0.875rem 1rem; border-top: 1px solid var(--line); }
.gates { display: grid; grid-template-columns: 9rem minmax(0, 1fr); align-items: baseline; gap: 0.5rem; margin-top: 0.875rem; font-size: 0.875rem; }
.gates dt { font-weight: 600; }
.gates dt small { color: var(--soft); }
.gates .callout { margin: 0 0 0.375rem; }
.shots { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 1rem; margin-top: 0.75rem; align-items: start; }
.shots.phone { grid-template-columns: repeat(2, minmax(0, 377px)); }
.shots figure { margin: 0; }
.shots figcaption { margin-bottom: 0.25rem; color: var(--soft); font-size: 0.8125rem; }
.shots figure div { max-height: 44rem; overflow-y: auto; border: 1px solid var(--line); border-radius: 0.375rem; }
.shots img { display: block; width: 100%; }
.runs { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(26rem, 100%), 1fr)); gap: 0 1rem; }
pre { padding: 0.75rem; background: var(--inset); border-top: 3px solid; border-radius: 0.375rem; font-size: 0.75rem; white-space: pre-wrap; }
.red pre { border-color: var(--bad); }
.green pre { border-color: var(--good); }
pre .command { font-weight: 700; }
pre .failure { color: var(--bad); }
pre .success { color: var(--good); }
pre .gap { color: var(--soft); font-style: italic; }

.scorecards { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(16.5rem, 100%), 1fr)); gap: 0.625rem; }
.scorecards .card { padding: 0.75rem 0.875rem; }
.scorecards h3, .scorecards li { display: flex; justify-content: space-between; align-items: baseline; gap: 0.5rem; }
.scorecards h3 { margin-top: 0; font-size: 1rem; }
.scorecards li { padding: 0.1875rem 0; font-size: 0.8125rem; }
.scorecards a { color: inherit; text-decoration: none; }
.scorecards .badge, .basis .badge { white-space: nowrap; }
.finding { display: grid; gap: 0.5rem; margin-bottom: 0.5rem; padding: 0.75rem 0.875rem; font-size: 0.875rem; }
.finding pre { border: 0; }
.callout + .card { margin-top: 0.625rem; }
@media (min-width: 40.01rem) {
  .basis th:first-child { width: 16rem; }
  .basis th:nth-child(2) { width: 8.5rem; }
}

@media screen and (max-width: 60rem) {
  .figures { grid-template-columns: repeat(3, 1fr); }
  .matrix, .matrix tbody, .matrix tfoot { display: block; }
  .matrix thead { display: block; position: sticky; top: 2.75rem; }
  .matrix tr { display: flex; flex-wrap: wrap; padding: 0 0.25rem 0.25rem; }
  .matrix thead tr { padding-bottom: 0; background: var(--card); border-radius: 0.625rem 0.625rem 0 0; }
  .matrix tbody tr, .matrix tfoot tr { border-top: 1px solid var(--line); }
  .matrix tr > * { flex: 1 1 0; min-width: 0; border: 0; }
  .matrix thead th { position: static; background: none; box-shadow: none; }
  .matrix .name, .matrix .lines { flex-basis: 100%; padding-left: 0.25rem; }
  .matrix thead .name, .matrix thead .lines, .matrix .lines:empty { display: none; }
  .matrix .coverage::after { content: "of changed lines covered"; color: var(--soft); font-weight: 400; }
  .step { height: 100%; }
}
@media screen and (max-width: 40rem) {
  body { padding: 1.25rem 0.75rem; }
  .figures { grid-template-columns: repeat(2, auto); }
  .figures b { font-size: 1.25rem; }
  nav { gap: 1rem; }
  .matrix th, .matrix td { padding-inline: 1px; }
  .matrix thead th { font-size: 0.625rem; font-weight: 400; letter-spacing: -0.02em; }
  .matrix small, .matrix tfoot td, .step { font-size: 0.6875rem; }
  .step b { display: block; }
  .list, .list tbody { display: block; }
  .list tbody tr { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0.25rem 0.75rem; padding: 0.5rem 0.75rem; }
  .list thead { display: none; }
  .list tbody tr + tr { border-top: 1px solid var(--line); }
  .list td, .list td:has(> .id) { min-width: 0; padding: 0; border: 0; }
  .gates { grid-template-columns: minmax(0, 1fr); gap: 0.25rem; }
  .gates dd { margin-bottom: 0.5rem; }
}
@media print {
  nav, .filter { display: none; }
  .matrix thead th { position: static; }
  tr { break-inside: avoid; }
  ::details-content { content-visibility: visible; }
}
`;
