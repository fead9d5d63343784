// Styles as text: the manager and the preview, where the panel's stories run, share no bundler that could load a file.

const ICON = /* css */ `
.ttli-icon {
  flex: none; width: 14px; height: 14px;
  fill: none; stroke: currentColor; stroke-width: 1.3; stroke-linecap: round; stroke-linejoin: round;
}`;

const TOKENS = /* css */ `
.ttli {
  --sans: "Nunito Sans", system-ui, sans-serif; --mono: ui-monospace, Menlo, Consolas, monospace;
  --paper: #fff; --ink: #1f262d; --muted: #5a6672; --rule: #1f3a5519; --faint: #aab4be; --accent: #0a66c2;
  --open: #08806f; --on-open: #fff; --line: #12a590; --renewed: #ffb733; --on-renewed: #3b2600;
  --amber: #8a5600; --rose: #c4264f; --string: #0a7365;
  --wash: color-mix(in srgb, var(--ink) 3%, var(--paper));
  --chosen: color-mix(in srgb, var(--accent) 6%, var(--paper));
  
}
.ttli[data-scheme="dark"] {
  color-scheme: dark;
  --paper: #1b1c1d; --ink: #e4e8ec; --muted: #a0aab4; --rule: #ffffff1a; --faint: #5c6670; --accent: #6cb6ff;
  --open: #3ed6bb; --on-open: #04261f; --line: #3ed6bb; --amber: #ffc55c; --rose: #ff8aa5; --string: #6fe0cb;
  --wash: color-mix(in srgb, var(--ink) 4%, var(--paper));
  --chosen: color-mix(in srgb, var(--accent) 9%, var(--paper));
}`;

const FRAME = /* css */ `
.ttli {
  position: relative; height: 100%; display: flex; flex-direction: column; container: ttli / inline-size;
  font: 13px/1.4 var(--sans); color: var(--ink); background: var(--paper); text-align: left;
}
.ttli *, .ttli ::before { box-sizing: border-box; }
:where(.ttli) :is(h2, p, ul, ol, pre) { margin: 0; padding: 0; font-size: inherit; list-style: none; }
:where(.ttli) button { margin: 0; padding: 0; border: 0; font: inherit; color: inherit; background: none; cursor: pointer; }
:where(.ttli) code { font: 0.92em var(--mono); }
.ttli :focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
.ttli-hidden { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
.ttli-bar {
  display: flex; flex-wrap: wrap; align-items: center; gap: 2px 4px; padding: 5px 12px 5px 8px;
  border-bottom: 1px solid var(--rule);
}
.ttli-button {
  display: inline-flex; flex: none; align-items: center; gap: 6px; height: 26px; padding: 0 8px; border-radius: 6px;
  font-size: 12px; font-weight: 700; color: var(--muted);
}
.ttli-button:hover:enabled { color: var(--accent); background: var(--chosen); }
.ttli-button:disabled { opacity: 0.45; cursor: default; }
.ttli .ttli-button[data-primary]:is(:enabled, :disabled) { padding: 0 10px; color: var(--paper); background: var(--accent); }
.ttli .ttli-button[data-primary]:focus-visible { outline-offset: 2px; }
.ttli .ttli-button[data-trouble], .ttli-warning { color: var(--amber); }
.ttli-warning { display: flex; }
.ttli-inferred { flex: none; padding: 0 6px; border: 1px dashed var(--faint); border-radius: 8px; font-size: 10px; font-weight: 400; line-height: 15px; color: var(--muted); }
.ttli-lamp { width: 10px; height: 10px; margin: 2px; border-radius: 50%; background: var(--rose); }
.ttli .ttli-button[data-recording]:enabled { color: var(--rose); background: color-mix(in srgb, var(--rose) 9%, var(--paper)); }
[data-recording] > .ttli-lamp { border-radius: 2px; }
@media (prefers-reduced-motion: no-preference) {
  [data-recording] > .ttli-lamp { animation: ttli-blink 0.8s ease-in-out infinite alternate; }
}
@keyframes ttli-blink { to { opacity: 0.35; } }
.ttli-note { flex: 1 1 auto; padding: 0 8px; font-size: 12px; color: var(--muted); }
.ttli-bar > .ttli-note { padding-right: 0; text-align: right; }
.ttli .ttli-level { display: flex; flex-wrap: wrap; align-items: baseline; gap: 7px; margin-left: 12px; font-size: 12px; }
.ttli-level span { color: var(--muted); }
.ttli-level strong {
  padding: 2px 8px; border-radius: 10px; font-size: 11px; white-space: nowrap;
  color: var(--tone); background: color-mix(in srgb, var(--tone) 10%, var(--paper));
}
.ttli [data-level="A"] { --tone: var(--string); }
.ttli [data-level="B"] { --tone: var(--accent); }
.ttli [data-level="C"] { --tone: var(--amber); }
.ttli [data-level="D"] { --tone: var(--rose); }
.ttli .ttli-problem { margin-left: 12px; font-size: 12px; color: var(--rose); }
.ttli-body { display: flex; flex: 1; min-height: 0; }
.ttli-empty { display: grid; flex: 1; place-content: center; justify-items: center; gap: 4px; padding: 16px; text-align: center; }
.ttli-empty .ttli-pulse { width: 144px; margin-bottom: 8px; }
.ttli-empty h2 { font-size: 14px; font-weight: 700; }
.ttli-empty p { max-width: 400px; color: var(--muted); }
.ttli-values { flex: none; max-width: 70%; font-size: 11px; font-weight: 400; color: var(--muted); }
.ttli-value {
  display: inline-grid; flex: none; place-items: center; width: 18px; height: 18px; border-radius: 50%;
  font-size: 11px; font-weight: 700; line-height: 1;
  color: var(--muted); background: var(--paper); box-shadow: inset 0 0 0 1.25px var(--faint);
}
[data-outcome="closed"] .ttli-value[data-tone="closed"]:last-child { color: var(--rose); box-shadow: inset 0 0 0 1.25px; }
.ttli-value[data-tone="open"] { color: var(--on-open); background: var(--open); box-shadow: none; }
.ttli-value[data-tone="renewed"] { color: var(--on-renewed); background: var(--renewed); box-shadow: none; }`;

const TIMELINE = /* css */ `
.ttli-timeline { --tree: clamp(256px, 27cqw, 360px); position: relative; flex: 1; min-width: 0; min-height: 0; overflow: auto; scrollbar-width: thin; }
.ttli-timeline table { table-layout: fixed; border-collapse: separate; border-spacing: 0; }
.ttli-tree { width: var(--tree); }
.ttli-timeline :is(th, td) { padding: 0; font-weight: 400; background: var(--paper); }
.ttli-timeline thead { position: sticky; top: 0; z-index: 2; }
.ttli-timeline thead tr:last-child > * { height: 46px; border-bottom: 1px solid var(--rule); }
.ttli-timeline thead th:not(.ttli-head) { padding: 0 8px; text-align: center; }
.ttli-timeline [data-selected] { background: var(--chosen); }
.ttli-timeline tbody td { vertical-align: top; }
.ttli-timeline tbody td:not(.ttli-present), .ttli-timeline thead th:not(.ttli-head) {
  box-shadow: inset -1px 0 color-mix(in srgb, var(--rule) 60%, transparent);
}
.ttli-head { position: sticky; left: 0; z-index: 1; border-right: 1px solid var(--rule); box-shadow: -1px 0 var(--paper); text-align: left; }
.ttli-caption { display: flex; justify-content: space-between; padding: 0 16px; font-size: 12px; font-weight: 700; color: var(--muted); }
.ttli-steps span {
  position: sticky; left: var(--tree); display: block; width: max-content; max-width: 100%; padding: 2px 8px;
  overflow: hidden; font-size: 11px; text-overflow: ellipsis; white-space: nowrap; color: var(--muted);
}
.ttli-steps div { margin: 4px 3px 2px; border-radius: 5px; background: color-mix(in srgb, var(--ink) 6%, var(--paper)); }
.ttli-timeline .ttli-hint { overflow: hidden; text-indent: 16px; font-size: 12px; white-space: nowrap; color: var(--muted); }
.ttli-verb { display: inline-flex; align-items: center; gap: 3px; font-size: 11px; vertical-align: top; color: var(--muted); }
.ttli-verb .ttli-icon { width: 12px; height: 12px; }
[data-selected] > .ttli-verb { color: var(--accent); }
.ttli-detail { display: block; overflow: hidden; font-size: 12px; font-weight: 700; text-overflow: ellipsis; white-space: nowrap; }
.ttli-detail kbd {
  display: inline-block; padding: 0 6px; border: 1px solid var(--faint); border-bottom-width: 2px; border-radius: 4px;
  font: 700 11px/14px var(--sans); background: var(--paper);
}
.ttli-popup { position: relative; display: flex; align-items: center; gap: 7px; height: 52px; padding: 0 12px 0 calc(16px + var(--depth) * 16px); }
.ttli-popup > .ttli-icon { color: var(--muted); }
.ttli-elbow {
  position: absolute; bottom: 25px; left: calc(var(--depth) * 16px + 6px); width: 7px; height: calc(var(--rows) * 52px - 10px);
  border: solid var(--faint); border-width: 0 0 1px 1px; border-radius: 0 0 0 5px;
}
.ttli-name {
  display: -webkit-box; flex: 1; min-width: 0; overflow: hidden; font-weight: 700; line-height: 1.2; overflow-wrap: anywhere;
  -webkit-box-orient: vertical; -webkit-line-clamp: 2;
}
[data-mounted="false"] .ttli-name { font-weight: 400; color: var(--muted); }
.ttli-gone { font-size: 11px; color: var(--muted); }
.ttli-now { display: flex; }
.ttli-now .ttli-value { width: 22px; height: 22px; font-size: 12px; }
.ttli-calls { display: flex; }
.ttli-calls button { display: grid; place-items: center; width: 24px; height: 24px; border-radius: 6px; font-size: 11px; font-weight: 700; color: var(--muted); }
.ttli-calls .ttli-icon { display: block; }
.ttli-calls button:disabled { opacity: 0.45; cursor: default; }
.ttli-calls button:hover:enabled { color: var(--paper); background: var(--accent); }
.ttli-timeline tbody tr:hover > :not([data-selected]) { background: var(--wash); }
.ttli-cell { position: relative; display: block; width: 100%; border-radius: 8px; }
.ttli-cell:is(:hover, [aria-current="true"])::before {
  content: ""; position: absolute; inset: 0 1px 0 0; border: 1.5px solid var(--faint); border-radius: 8px;
}
.ttli-cell[aria-current="true"]::before { border-color: var(--accent); }
.ttli .ttli-more { position: sticky; left: 0; padding: 12px 16px; font-size: 12px; color: var(--muted); }
.ttli-pulse { display: block; width: 100%; fill: none; }
.ttli-present .ttli-pulse { mask-image: linear-gradient(to right, #000, #0002); }
.ttli-area { fill: var(--line); opacity: 0.13; }
.ttli-baseline { stroke: var(--faint); stroke-dasharray: 0.1 3.9; stroke-linecap: round; stroke-width: 1.25; }
.ttli-line { stroke: var(--line); stroke-width: 2; }
.ttli-ghost { stroke: var(--amber); stroke-dasharray: 3 2; stroke-width: 1.25; }
.ttli-disc circle { fill: var(--paper); stroke: var(--faint); stroke-width: 1.25; }
.ttli-disc text { font-size: 11px; font-weight: 700; text-anchor: middle; fill: var(--muted); }
.ttli-disc[data-tone="open"] circle { fill: var(--open); stroke: var(--paper); }
.ttli-disc[data-tone="open"] text { fill: var(--on-open); }
.ttli-disc[data-tone="renewed"] circle { fill: var(--renewed); stroke: var(--paper); }
.ttli-disc[data-tone="renewed"] text { fill: var(--on-renewed); }
.ttli-disc[data-tone="dies"] circle { stroke: var(--rose); stroke-width: 1.5; }
.ttli-disc[data-tone="dies"] text { fill: var(--rose); }
.ttli-disc[data-tone="refused"] circle { stroke: var(--amber); stroke-dasharray: 3 2; }
.ttli-disc[data-tone="refused"] text { fill: var(--amber); }`;

const SIDE = /* css */ `
.ttli-side {
  flex: none; width: clamp(280px, 28%, 400px); padding: 12px 14px; overflow: auto; scrollbar-width: thin;
  border-left: 1px solid var(--rule); background: var(--wash); overflow-wrap: anywhere; text-wrap: pretty;
}
.ttli .ttli-side-title { display: flex; align-items: center; gap: 6px; font-weight: 700; }
.ttli-side-title .ttli-icon { color: var(--accent); }
.ttli .ttli-lead { margin-top: 4px; color: var(--muted); }
.ttli .ttli-legend { display: grid; gap: 8px; margin-top: 14px; font-size: 12px; }
.ttli-legend li { display: flex; gap: 8px; }
.ttli .ttli-reasons { display: grid; gap: 4px; margin-top: 9px; }
.ttli-reasons > li { --tone: var(--string); padding: 8px 12px; border-radius: 8px; }
.ttli-reasons > [data-selected] { padding-block: 10px; background: var(--paper); box-shadow: 0 0 0 1px var(--rule), 0 2px 6px #0000000d; }
.ttli-reasons > [data-outcome="closed"] { --tone: var(--rose); }
.ttli-reasons > [data-outcome="refused"] { --tone: var(--amber); }
.ttli-reasons strong { color: var(--tone); }
.ttli-who .ttli-values { margin-left: auto; }
.ttli-who { display: flex; align-items: center; justify-content: space-between; gap: 8px; margin-bottom: 2px; font-weight: 700; }
.ttli .ttli-working {
  display: grid; grid-template-columns: auto 1fr; align-items: baseline; gap: 3px 10px; margin-top: 8px; padding-top: 8px;
  border-top: 1px solid var(--rule); font-size: 12px; color: var(--muted);
}
.ttli-working li { display: grid; grid-column: span 2; grid-template-columns: subgrid; }
.ttli-working code { font: 700 12px/1.4 var(--sans); white-space: nowrap; }
.ttli-working [data-refused] { text-decoration: line-through; }
.ttli .ttli-troubles { display: grid; gap: 6px; margin-top: 9px; }
.ttli-troubles li { display: flex; gap: 8px; padding: 8px 12px; border-radius: 8px; background: color-mix(in srgb, var(--renewed) 16%, var(--paper)); }
.ttli-troubles .ttli-icon { margin-top: 2px; color: var(--amber); }
.ttli .ttli-troubles p { margin-top: 2px; font-size: 12px; }
.ttli-after { margin-top: 2px; color: var(--muted); }
.ttli .ttli-culprit { margin-top: 8px; padding-top: 8px; border-top: 1px solid var(--rule); font-size: 12px; color: var(--muted); }
.ttli-culprit li { margin-top: 3px; }
.ttli-culprit code { color: var(--ink); }
.ttli-script { display: flex; flex-direction: column; width: min(50%, 680px); padding: 0; overflow: hidden; }
.ttli-script-bar { display: flex; flex-wrap: wrap; align-items: center; gap: 4px; padding: 10px 10px 6px 14px; }
.ttli .ttli-script .ttli-lead { padding: 0 14px; }
.ttli .ttli-script pre { flex: 1; padding: 4px 14px 12px; overflow: auto; scrollbar-width: thin; font: 12px/1.65 var(--mono); }
.ttli [data-token="keyword"] { color: var(--accent); }
.ttli [data-token="string"] { color: var(--string); }
@container ttli (max-width: 760px) {
  .ttli-body { flex-direction: column; }
  .ttli-timeline { flex: 0 1 auto; min-height: min(100px, 50%); }
  .ttli-side { flex: 1 0 42%; width: auto; border-top: 1px solid var(--rule); border-left: 0; }
}
@container ttli (max-width: 520px) {
  .ttli-timeline { --tree: min(184px, 48cqw); }
  .ttli-popup { flex-wrap: wrap; align-content: center; gap: 0 6px; padding: 0 6px 0 calc(8px + var(--depth) * 10px); }
  .ttli-popup > .ttli-icon { display: none; }
  .ttli-name { flex-basis: 100%; font-size: 12px; line-height: 14px; }
  .ttli-elbow { bottom: 37px; left: calc(var(--depth) * 10px - 1px); }
  .ttli-now { margin-left: auto; }
}`;

const FINDINGS = /* css */ `
.ttli-findings { flex: 1; min-height: 0; padding: 0 16px 14px; overflow: auto; scrollbar-width: thin; overflow-wrap: anywhere; }
.ttli .ttli-findings > .ttli-lead { margin-top: 12px; font-size: 12px; }
.ttli .ttli-command {
  max-width: 880px; margin: 8px 0; padding: 8px 12px; border-radius: 8px; font: 12px/1.5 var(--mono);
  white-space: pre-wrap; background: var(--wash); user-select: all;
}
.ttli-stale { color: var(--amber); }
.ttli-checked:empty { display: none; }
.ttli-finding h3 .ttli-button { margin-left: auto; }
.ttli-findings a { color: var(--accent); }
.ttli-checked { max-width: 880px; padding: 12px 0; border-bottom: 1px solid var(--rule); }
.ttli-checked h2 { font-weight: 700; }
.ttli-checked h2 span { margin-left: 8px; font-size: 12px; font-weight: 400; color: var(--muted); }
.ttli-checked summary { margin-top: 4px; font-size: 12px; color: var(--muted); cursor: pointer; }
.ttli-checked li { margin: 2px 0 0 14px; font-size: 12px; color: var(--muted); }
.ttli-finding { --tone: var(--rose); margin-top: 8px; padding: 8px 12px; border-radius: 8px; background: color-mix(in srgb, var(--tone) 6%, var(--paper)); }
.ttli-finding[data-severity="advice"] { --tone: var(--amber); }
.ttli-finding h3 { display: flex; flex-wrap: wrap; align-items: center; gap: 0 6px; margin: 0; font-size: inherit; font-weight: 700; color: var(--tone); }
.ttli-finding h3 code { font-weight: 400; color: var(--muted); }
.ttli-finding dl { display: grid; grid-template-columns: max-content 1fr; gap: 2px 12px; margin: 4px 0 0; font-size: 12px; }
.ttli-finding dt { color: var(--muted); }
.ttli-finding dd { margin: 0; }`;

export const PANEL_CSS: string = ICON + TOKENS + FRAME + TIMELINE + SIDE + FINDINGS;

export const WIDGET_CSS: string = /* css */ `${ICON}
.ttli-widget { display: flex; align-items: center; justify-content: space-between; gap: 8px; min-width: 180px; padding: 8px 2px 8px 8px; color: var(--ink); }
.ttli-widget > div { display: grid; flex: 1; gap: 2px; min-width: 0; max-width: 280px; font-size: 13px; }
.ttli-widget span {
  display: -webkit-box; overflow: hidden; font-size: 12px; color: var(--idle); overflow-wrap: anywhere;
  -webkit-box-orient: vertical; -webkit-line-clamp: 4;
}
.ttli-widget progress { width: 100%; height: 6px; accent-color: var(--active); }
.ttli-widget button { display: grid; flex: none; place-items: center; width: 28px; height: 28px; border: 0; border-radius: 4px; color: var(--idle); background: none; cursor: pointer; }
.ttli-widget button:hover { color: var(--active); background: color-mix(in srgb, var(--active) 12%, transparent); }
.ttli-widget button:focus-visible { outline: 2px solid var(--active); outline-offset: -2px; }`;

export const TOOLS_CSS: string = /* css */ `${ICON}
.ttli-tools { display: flex; gap: 6px; }
.ttli-tools > :is(button, label) {
  position: relative; display: flex; align-items: center; gap: 6px; height: 28px; padding: 0 7px; border: 0; border-radius: 4px;
  font: inherit; font-size: 12px; font-weight: 700; color: var(--idle); background: none; cursor: pointer;
}
.ttli-tools > :is(:hover, [aria-pressed="true"], [data-active="true"]):is(button, label) {
  color: var(--active); background: color-mix(in srgb, var(--active) 12%, transparent);
}
.ttli-tools > :is(:focus-visible, :has(:focus-visible)) { outline: 2px solid var(--active); outline-offset: -2px; }
.ttli-tools select {
  height: 100%; margin: 0 -7px 0 -27px; padding: 0 7px 0 27px; border: 0; outline: 0; appearance: none; field-sizing: content;
  font: inherit; color: inherit; background: none; cursor: pointer;
}
.ttli-tools option { background: var(--paper); }`;
