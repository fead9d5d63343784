import { useState } from "react";
import { CommandPalette } from "ttl-workbench";
import { expect, test } from "vitest";
import {
  all,
  clickTwice,
  DISABLED,
  forRandomSteps,
  highlighted,
  holds,
  LABELS,
  names,
  rest,
  rows,
  served,
  Server,
  withPage,
} from "./world";

// A command runs only by an act of the user that names it.

const SOURCES = ["its own list", "search", "its owner"] as const;

function Page({ source, server, ran, stays }: { source: string; server: Server; ran: string[]; stays: boolean }) {
  const find = (text: string) =>
    served(text).map((label) => ({
      label,
      disabled: label === DISABLED,
      closeOnSelect: !stays,
      onSelect: () => ran.push(label),
    }));
  const [commands, setCommands] = useState(() => find(""));
  const ask = (text: string) => server.ask(text).then(() => find(text));
  const onInputChange = (text: string) => void ask(text).then(setCommands, () => {});
  return (
    <CommandPalette
      trigger={<button id="open">Open</button>}
      {...(source === "search" ? { search: ask, searchDelay: 0 } : { commands })}
      {...(source === "its owner" && { filter: false, onInputChange })}
    />
  );
}

/** The palette also finds a label by its letters in order. */
const answers = (label: string, text: string) => text.split("").every((letter) => holds(label, letter));

test.each(SOURCES)("with commands from %s", (source) =>
  forRandomSteps(async (steps, stays) => {
    const server = new Server();
    const ran: string[] = [];
    await withPage(<Page {...{ source, server, ran, stays }} />, async (user) => {
      const input = () => all("[data-state=open] [role=combobox]")[0] as HTMLInputElement | undefined;
      let hasMoved = false;
      for (const step of steps) {
        if (!input()) {
          await user.click(all("#open")[0]);
          await rest();
          hasMoved = false;
        }
        input()!.focus();
        const text = input()!.value;
        const labels = rows().map((row) => row.textContent.trim());
        let named: string | undefined;
        if ("text" in step) await user.keyboard((step.do === "retype" ? "{Control>}a{/Control}" : "") + step.text);
        else if (step.do === "key") {
          if (step.key === "Enter") named = highlighted();
          if (step.key.startsWith("Arrow")) hasMoved = true;
          if (named && LABELS.includes(named) && !hasMoved) {
            const isAnswer = answers(named, text) || (source === "search" && served(text).includes(named));
            expect(
              source === "its owner" ? names(text, named) : isAnswer,
              `"${named}" is highlighted for "${text}"`,
            ).toBe(true);
            if (labels.includes(text.trim())) expect(named).toBe(text.trim());
          }
          await user.keyboard(`{${step.key}}`);
        } else if (step.do === "press" && labels.length > 0) {
          const at = step.at % labels.length;
          named = labels[at];
          hasMoved = true;
          await clickTwice(user, () => rows()[at]);
        } else if (step.do === "answer" || step.do === "fail") server.settle(step.at, step.do);
        await rest();
        if (input()?.value !== text) hasMoved = false;
        const runs = named && named !== DISABLED && LABELS.includes(named);
        expect(ran.splice(0), `after ${JSON.stringify(step)}`).toEqual(runs ? [named] : []);
      }
    });
  }),
);
