export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f6f7f9; --card: #fff; --text: #1b1f27; --quiet: #596273; --line: #dde1e8;
  --link: #2554c7; --fault: #b3261e; --advice: #875300;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #12151b; --card: #1b2029; --text: #e8ebf1; --quiet: #a2abbb; --line: #323a48;
    --link: #93b4ff; --fault: #ff9c94; --advice: #f2c06b;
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
.tag { margin-right: 6px; padding: 1px 9px; border: 1px solid; border-radius: 99px; font-size: 12px; vertical-align: 2px; white-space: nowrap; }
table { width: 100%; border: 1px solid var(--line); border-radius: 10px; border-spacing: 0; background: var(--card); }
th, td { padding: 7px 12px; text-align: left; vertical-align: top; }
th { font-weight: 500; overflow-wrap: normal; }
td { border-top: 1px solid var(--line); }
td + td { min-width: 6.5em; }
td:last-child { min-width: 0; }
article { padding: 18px; border: 1px solid var(--line); border-radius: 10px; background: var(--card); break-inside: avoid; }
.pictures, dl { display: grid; grid-template-columns: 1fr 1fr; gap: 12px 20px; margin: 14px 0 0; }
dt { font-weight: 600; }
dd, figure { margin: 0; }
ol { margin: 0; padding-left: 22px; }
.pictures { display: flex; flex-wrap: wrap; }
figure { flex: 0 1 auto; max-width: 100%; }
figure:not(:only-child) { flex: 1 1 280px; min-width: 0; }
svg { display: block; max-width: 100%; border: 1px solid var(--line); border-radius: 6px; background: repeating-linear-gradient(45deg, var(--line) 0 1px, var(--page) 1px 8px); }
figcaption { margin-top: 4px; }
.mark { fill: none; stroke: currentColor; stroke-width: 2.5; stroke-dasharray: 7 4; }
.mark * { vector-effect: non-scaling-stroke; }
.mark :is(circle, .head) { fill: currentColor; stroke: none; }
.mark-0 { --mark: #d4169b; } .mark-1 { --mark: #0a7fd6; } .mark-2 { --mark: #c26a00; }
.mark { color: var(--mark); }
.key { margin-left: 8px; white-space: nowrap; }
.key::before { content: ""; display: inline-block; width: 16px; margin-right: 5px; border-top: 3px dashed var(--mark); vertical-align: 3px; }
.gaps { margin-top: 12px; padding: 8px 12px; border-left: 3px solid var(--advice); background: var(--card); }
pre { margin: 8px 0 0; padding: 12px; border-radius: 6px; background: var(--page); overflow: auto; overflow-wrap: normal; }
pre code { user-select: all; }
.wide { grid-column: 1 / -1; }
@media (max-width: 640px) {
  dl { grid-template-columns: 1fr; }
  th, td { padding: 6px 8px; }
}
`;
