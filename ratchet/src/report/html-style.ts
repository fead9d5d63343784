export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f7f7fa; --surface: #fff; --text: #1a1c25; --muted: #5a5f70; --border: #e0e2ea;
  --A: #9fe0bd; --B: #aad3f7; --C: #fad68c; --D: #f7adb3;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #111218; --surface: #1c1e27; --text: #ecedf3; --muted: #a4a9bb; --border: #343847;
    --A: #17603f; --B: #1e527f; --C: #74540f; --D: #832c38;
  }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 15px/1.5 ui-sans-serif, system-ui, sans-serif; }
main { max-width: 68rem; margin: auto; padding: 2rem 1rem 4rem; }
h1 { margin: 0; font-size: 1.75rem; line-height: 1.2; letter-spacing: -0.02em; }
h2 { margin: 2.5rem 0 0.5rem; font-size: 1.125rem; }
p { margin: 0.25rem 0 0.75rem; color: var(--muted); overflow-wrap: anywhere; }
.A { background: var(--A); } .B { background: var(--B); } .C { background: var(--C); } .D { background: var(--D); }
.level { display: inline-block; width: 1.5rem; border-radius: 6px; font-weight: 600; text-align: center; }
.bar { display: flex; gap: 2px; height: 0.875rem; margin: 1.25rem 0 0.75rem; border-radius: 7px; overflow: hidden; }
.legend { display: flex; flex-wrap: wrap; gap: 0.5rem 1.5rem; margin: 0; padding: 0; list-style: none; }
.map { position: relative; aspect-ratio: 2; min-height: 22rem; width: 100%; font-size: 12px; }
.folder, .file { position: absolute; overflow: hidden; }
.folder { display: flex; flex-direction: column; border: 2px solid var(--page); }
.folder > b, .file { white-space: nowrap; text-overflow: ellipsis; }
.folder > b { flex: none; overflow: hidden; color: var(--muted); }
.folder > div { position: relative; flex: 1; }
.file { border-radius: 4px; box-shadow: inset 0 0 0 1px var(--page); text-indent: 6px; line-height: 24px; }
.file:hover { box-shadow: inset 0 0 0 2px var(--text); }
.table { max-height: 36rem; overflow: auto; border: 1px solid var(--border); border-radius: 10px; background: var(--surface); }
table { width: 100%; border-collapse: collapse; font-size: 0.875rem; font-variant-numeric: tabular-nums; }
th, td { padding: 0.4rem 0.75rem; text-align: start; vertical-align: top; }
th { position: sticky; top: 0; background: var(--surface); color: var(--muted); font-weight: 500; white-space: nowrap; }
td { border-top: 1px solid var(--border); }
.number { width: 1%; text-align: end; white-space: nowrap; }
.narrow { width: 1%; }
@media print { * { print-color-adjust: exact; } .table { max-height: none; } }
`;
