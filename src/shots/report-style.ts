export const REPORT_CSS = /* css */ `
:root {
  color-scheme: light dark;
  --page: light-dark(#f5f6f8, #131517); --card: light-dark(#fff, #1d2023); --rule: light-dark(#dfe3e8, #33383d);
  --ink: light-dark(#1f262d, #e4e8ec); --muted: light-dark(#5a6672, #a0aab4); --accent: light-dark(#0a66c2, #6cb6ff);
  --open: light-dark(#08806f, #3ed6bb); --rose: light-dark(#c4264f, #ff8aa5);
}
* { box-sizing: border-box; margin: 0; padding: 0; }
body { padding: clamp(16px, 4vw, 48px); font: 14px/1.45 Inter, system-ui, sans-serif; color: var(--ink); background: var(--page); }
h1 { font-size: 28px; letter-spacing: -0.02em; overflow-wrap: anywhere; }
header p { margin: 4px 0 16px; color: var(--muted); }
nav { display: flex; flex-wrap: wrap; gap: 6px; }
nav a { padding: 4px 12px; border: 1px solid var(--rule); border-radius: 16px; font-size: 13px; color: inherit; background: var(--card); text-decoration: none; }
nav a:hover { border-color: var(--accent); color: var(--accent); }
h2 { margin: 40px 0 12px; font-size: 19px; letter-spacing: -0.01em; }
article { margin-bottom: 16px; padding: 18px 20px 10px; border: 1px solid var(--rule); border-radius: 14px; background: var(--card); }
h3 { font-size: 16px; }
h4 { margin: 12px 0 8px; font-size: 11px; letter-spacing: 0.07em; text-transform: uppercase; color: var(--muted); }
mark { margin-left: 10px; color: var(--accent); background: none; }
ol, ul { list-style: none; }
.strip { display: flex; flex-wrap: wrap; gap: 18px; padding-bottom: 10px; }
.strip > li { max-width: min(608px, 100%); }
.strip :is(figcaption, ul) { contain: inline-size; }
.strip img { max-width: 100%; height: auto; }
.compared { display: grid; grid-template-columns: repeat(auto-fill, minmax(max(240px, 30%), 1fr)); gap: 14px; margin-bottom: 16px; }
.compared img { max-width: 100%; max-height: 520px; }
.strip > .wide { flex: 1 0 100%; max-width: 100%; }
[hidden], .gallery:not(:has([data-words]:not([hidden]))) { display: none; }
.gallery h3 { margin-bottom: 10px; }
.gallery .strip img { max-height: 360px; width: auto; }
.gallery figcaption small { display: block; margin: 0; }
.gallery figcaption b:empty { display: none; }
form { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; align-items: center; gap: 8px 16px; padding: 10px 0; background: var(--page); }
label { color: var(--muted); }
input, select { margin-left: 4px; padding: 6px 10px; border: 1px solid var(--muted); border-radius: 8px; font: inherit; color: var(--ink); background: var(--card); }
input { width: min(260px, 60vw); }
img { display: block; border: 1px solid var(--rule); border-radius: 8px; }
a:hover img { border-color: var(--accent); }
.absent { display: grid; place-items: center; align-self: start; padding: 16px; border: 1px dashed var(--muted); border-radius: 8px; text-align: center; color: var(--muted); }
figcaption { padding: 0 2px 6px; font-size: 14px; overflow-wrap: anywhere; }
figcaption b { margin-right: 4px; color: var(--accent); }
figcaption small { margin-left: 6px; font-size: 12px; color: var(--muted); }
figure li { overflow-wrap: anywhere; display: flex; gap: 7px; margin-top: 5px; font-size: 12px; line-height: 18px; color: var(--muted); }
bdi { font-weight: 600; color: var(--ink); }
i { flex: none; width: 18px; height: 18px; border-radius: 50%; font: 700 11px/18px system-ui, sans-serif; text-align: center; box-shadow: inset 0 0 0 1px; }
i[data-open=true] { color: var(--card); background: var(--open); box-shadow: none; }
[data-outcome=closed] i, .error { color: var(--rose); }
.error { margin-bottom: 8px; overflow-wrap: anywhere; }
`;
