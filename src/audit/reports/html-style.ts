export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f6f7f9; --card: #fff; --text: #1b1f27; --quiet: #596273; --line: #dde1e8;
  --link: #2554c7; --fault: #b3261e; --advice: #875300; --sound: #176b3a;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #12151b; --card: #1b2029; --text: #e8ebf1; --quiet: #a2abbb; --line: #323a48;
    --link: #93b4ff; --fault: #ff9c94; --advice: #f2c06b; --sound: #7ad9a1;
  }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
main { max-width: 1080px; margin: auto; padding: 32px 16px 64px; }
h1 { margin: 0 0 8px; font-size: clamp(26px, 5vw, 36px); line-height: 1.2; }
h2 { margin: 44px 0 12px; font-size: 22px; }
h3 { margin: 0; font-size: 18px; }
p { margin: 0; }
a { color: var(--link); }
code { font: 13px ui-monospace, monospace; }
summary { padding: 6px 0; color: var(--quiet); cursor: pointer; }
details, table, article { margin-top: 14px; }
.brand, .lead, .where, dt, th, figcaption { color: var(--quiet); }
.brand { font-weight: 600; }
.where, dt, th, figcaption { font-size: 14px; }
.fault { color: var(--fault); }
.advice, .known { color: var(--advice); }
.sound { color: var(--sound); }
.tag { margin-right: 6px; padding: 1px 9px; border: 1px solid; border-radius: 99px; font-size: 12px; vertical-align: 2px; white-space: nowrap; }
table { width: 100%; border: 1px solid var(--line); border-radius: 10px; border-spacing: 0; background: var(--card); }
th, td { padding: 7px 12px; text-align: left; vertical-align: top; }
th { font-weight: 500; overflow-wrap: normal; }
td { border-top: 1px solid var(--line); }
.number { text-align: right; font-variant-numeric: tabular-nums; }
article { padding: 18px; border: 1px solid var(--line); border-radius: 10px; background: var(--card); break-inside: avoid; }
.pictures, dl { display: grid; grid-template-columns: 1fr 1fr; gap: 12px 20px; margin: 14px 0 0; }
dt { font-weight: 600; }
dd, figure { margin: 0; }
ol { margin: 0; padding-left: 22px; }
svg { display: block; max-width: 100%; max-height: 300px; border: 1px solid var(--line); border-radius: 6px; }
figcaption { margin-top: 4px; }
figcaption b { color: var(--text); }
.focus { fill: none; stroke: #d4169b; stroke-width: 2; stroke-dasharray: 6 4; vector-effect: non-scaling-stroke; }
.pointer { fill: #111; stroke: #fff; stroke-width: 1.5; }
.also { grid-column: 1 / -1; }
@media (max-width: 640px) {
  .pictures, dl { grid-template-columns: 1fr; }
  th, td { padding: 6px 8px; }
}
`;
