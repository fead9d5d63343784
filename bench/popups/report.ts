import { median, table } from "../support/figures";

/** Every round's value, by library and then by figure. The first library is ours. */
export type Results = Map<string, Map<string, number[]>>;

interface Row {
  figure: string;
  label: string;
  /** The highest ratio to the best peer that meets the target. */
  target?: number;
}

const ROWS: Row[] = [
  { figure: "size.five", label: "Modal, Popover, Menu, Dropdown, Combobox: kB", target: 0.33 },
  { figure: "size.four", label: "The same without Combobox: kB" },
  { figure: "size.modal", label: "Modal alone: kB" },
  { figure: "mount.total", label: "Mount 1,000 closed popovers: ms", target: 0.6 },
  { figure: "heap", label: "Heap for each, with its trigger: kB", target: 1 },
  { figure: "open.script", label: "Open one: script ms", target: 0.55 },
  { figure: "open.total", label: "Open one: total ms", target: 1 },
  { figure: "first-open.total", label: "The first opening alone: total ms" },
  { figure: "outside.script", label: "Dismiss by a press outside: script ms", target: 0.75 },
  { figure: "escape.script", label: "Dismiss by Escape: script ms", target: 0.75 },
  { figure: "list-mount.total", label: "Mount a Dropdown of 10,000: ms" },
  { figure: "list-open.total", label: "Open it: ms", target: 0.4 },
  { figure: "typing.longest", label: "Longest task, filtering 100,000: ms" },
];

/** The most that an arrow key may cost with 5,000 chosen, as a multiple of its cost with 5. */
const ARROW_TARGET = 3;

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
  const rows = ROWS.flatMap(({ figure, label, target }) => {
    const [ours, ...peers] = [...results.values()].map((figures) => medianOf(figures, figure));
    if (ours === undefined) return [];
    const best = Math.min(...peers.filter((value) => value !== undefined));
    const ratio = best === Infinity ? undefined : ours / best;
    const verdict = target && ratio !== undefined ? `${target.toFixed(2)}: ${ratio <= target ? "met" : "MISSED"}` : "";
    return [[label, ...[ours, ...peers].map(show), ratio?.toFixed(2) ?? "–", verdict]];
  });

  const own = (figure: string): number | undefined => medianOf([...results.values()][0], figure);
  const [few, many, css] = [own("tick.1000"), own("tick.10000"), own("size.css")];
  const lines = rows.length > 0 ? [table([["Work", ...results.keys(), "Ratio", "Target"], ...rows]), ""] : [];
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
        `(ratio ${ratio.toFixed(2)}, target ${ARROW_TARGET}: ${ratio <= ARROW_TARGET ? "met" : "MISSED"}).`,
    );
  }
  if (css) lines.push(`Our stylesheet: ${show(css)} kB. Our JavaScript loaded later: ${show(own("size.later"))} kB.`);
  return lines.join("\n");
}
