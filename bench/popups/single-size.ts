import { readFileSync } from "node:fs";
import path from "node:path";
import { table } from "../support/figures";
import { weigh, type Weight } from "./size";

const inBench = (file: string): string => path.resolve(import.meta.dirname, "..", file);

function manifestOf(name: string): { version: string } {
  return JSON.parse(readFileSync(inBench(`node_modules/${name}/package.json`), "utf8")) as ReturnType<
    typeof manifestOf
  >;
}

/** Exports these names of a peer. They are prefixed, because Radix's packages all use the same ones. */
function theirs(name: string, names: string): string {
  const renamed = names.split(" ").map((each) => `${each} as ${name.replace(/\W/g, "")}${each}`);
  return `export { ${renamed.join(", ")} } from ${JSON.stringify(inBench(`node_modules/${name}/dist/index.mjs`))};`;
}

function ours(names: string, sheets: string): string {
  const imports = sheets.split(" ").map((sheet) => `import ${JSON.stringify(inBench(`../src/styles/${sheet}.css`))};`);
  return `${imports.join("")} export { ${names.replaceAll(" ", ", ")} } from "ttl-workbench";`;
}

const ROOT = 'export { TtlRoot } from "ttl-workbench";';
const OUR_APP = ROOT + ours("Modal Popover", "base dialogs");
const THEIR_APP =
  theirs("@radix-ui/react-dialog", "Root Trigger Portal Overlay Content Title Description Close") +
  theirs("@radix-ui/react-popover", "Root Trigger Portal Content");

const PAIRS = [
  { popup: "Toast", own: ours("Toaster toast", "base toast"), peer: "sonner", names: "Toaster toast" },
  {
    popup: "CommandPalette",
    own: ours("CommandPalette", "base dialogs lists command-palette"),
    peer: "cmdk",
    names: "Command",
  },
  {
    popup: "HoverCard",
    own: ours("HoverCard", "base"),
    peer: "@radix-ui/react-hover-card",
    names: "Root Trigger Portal Content Arrow",
  },
];

const NOTHING: Weight = { script: 0, css: 0 };

function show({ script, css }: Weight, less: Weight = NOTHING): string {
  return (script - less.script).toFixed(1) + (css > less.css ? ` + ${(css - less.css).toFixed(1)} CSS` : "");
}

/** The popups whose peers are packages of their own: alone, and added to an app that has a dialog and a popover. */
export async function singleSizes(): Promise<string> {
  const [ourApp, theirApp] = [await weigh(OUR_APP), await weigh(THEIR_APP)];
  const rows = [["Popup: kB", "Peer", "Ours alone", "Peer alone", "Ours added", "Peer added"]];
  for (const { popup, own, peer, names } of PAIRS) {
    const other = theirs(peer, names);
    rows.push([
      popup,
      `${peer} ${manifestOf(peer).version}`,
      show(await weigh(ROOT + own)),
      show(await weigh(other)),
      show(await weigh(OUR_APP + own), ourApp),
      show(await weigh(THEIR_APP + other), theirApp),
    ]);
  }
  return table(rows);
}
