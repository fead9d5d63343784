import { median, table } from "../support/figures";
import type { Look } from "./scenarios";

/** Every round's value, by library and then by figure. The first library is ours, and the last is the floor. */
export type Results = Map<string, Map<string, number[]>>;

interface Row {
  figure: string;
  label: string;
}

function gestures(look: Look, prefix: string): Row[] {
  return [
    { figure: `${look}.open.script`, label: `${prefix}Open one: script ms` },
    { figure: `${look}.open.total`, label: `${prefix}Open one: total ms` },
    { figure: `${look}.first-open.total`, label: `${prefix}The first opening alone: total ms` },
    { figure: `${look}.outside.script`, label: `${prefix}Dismiss by a press outside: script ms` },
    { figure: `${look}.escape.script`, label: `${prefix}Dismiss by Escape: script ms` },
  ];
}

const ROWS: Row[] = [
  { figure: "size.five", label: "Modal, Popover, Menu, Dropdown, Combobox: kB" },
  { figure: "size.four", label: "The same without Combobox: kB" },
  { figure: "size.modal", label: "Modal alone: kB" },
  { figure: "mount.total", label: "Mount 1,000 closed popovers: ms" },
  { figure: "heap", label: "Heap for each, with its trigger: kB" },
  ...gestures("plain", ""),
  ...gestures("animated", "Animated. "),
  { figure: "list-mount.total", label: "Mount a Dropdown of 10,000: ms" },
  { figure: "list-open.total", label: "Open it: ms" },
  { figure: "typing.longest", label: "Filter 100,000: longest task, ms" },
  { figure: "typing.results", label: "Filter 100,000: last key to results, ms" },
];

function show(value: number | undefined): string {
  if (value === undefined) return "–";
  return value >= 100 ? Math.round(value).toLocaleString("en-GB") : value.toFixed(value < 1 ? 2 : 1);
}

/** The medians side by side, with our ratio to the best peer in each row. */
export function report(results: Results): string {
  const medianOf = (figures: Map<string, number[]> | undefined, figure: string): number | undefined => {
    const values = figures?.get(figure);
    return values && median(values);
  };
  const rows = ROWS.flatMap(({ figure, label }) => {
    const [ours, ...peers] = [...results.values()].map((figures) => medianOf(figures, figure));
    if (ours === undefined) return [];
    const best = Math.min(...peers.slice(0, -1).filter((value) => value !== undefined));
    const ratio = best === Infinity ? undefined : ours / best;
    return [[label, ...[ours, ...peers].map(show), ratio?.toFixed(2) ?? "–"]];
  });

  const own = (figure: string): number | undefined => medianOf([...results.values()][0], figure);
  const [few, many, css] = [own("tick.1000"), own("tick.10000"), own("size.css")];
  const lines = rows.length > 0 ? [table([["Work", ...results.keys(), "Ratio"], ...rows]), ""] : [];
  if (few && many) {
    lines.push(
      `A press inside an open popover, script: ${show(few)} ms with 1,000 mounted, ${show(many)} ms with 10,000 ` +
        `(ratio ${(many / few).toFixed(2)}). Renders of its content in those presses: ${own("renders.1000")}.`,
    );
  }
  for (const clock of ["script", "total"]) {
    const [five, thousands] = [own(`arrow.5.${clock}`), own(`arrow.5000.${clock}`)];
    if (!five || !thousands) continue;
    const ratio = thousands / five;
    lines.push(
      `An arrow key in a Combobox, ${clock}: ${show(five)} ms with 5 chosen, ${show(thousands)} ms with 5,000 ` +
        `(ratio ${ratio.toFixed(2)}).`,
    );
  }
  if (css) lines.push(`Our stylesheet: ${show(css)} kB.`);
  return lines.join("\n");
}
