import { userEvent } from "@testing-library/user-event";
import fc from "fast-check";
import { StrictMode, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

// What the model tests share: the words, the steps, a server that answers when it is told to, and the screen.

export const LABELS = ["Female", "Male", "ma", "má", "Apple", "Apricot", "Cherry", "Owner"];
export const DISABLED = "Owner";

const plain = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
export const holds = (label: string, text: string) =>
  plain(text)
    .split(" ")
    .every((word) => plain(label).includes(word));

/** Whether each word of the text begins one of the label's. */
export const names = (text: string, label: string) =>
  plain(text)
    .split(" ")
    .every((word) => plain(label).startsWith(word));

/** A server finds by more than labels, so that a list does not show which text it answers. */
export const served = (text: string) =>
  LABELS.filter((label) => holds(label, text) || (text === "x" && label === "Cherry"));

const KEYS = ["Enter", "Tab", "Escape", "ArrowDown", "ArrowUp", "Backspace", "End"] as const;
const TEXTS = ["a", "ap", "cher", "Male", "ma", "má", " ", "new", "x", "Owner", "Apple"];
const PRESSES = ["control", "row", "row twice", "chip", "chip twice", "clear", "outside", "save"] as const;

export type Step =
  | { do: "type" | "retype"; text: string }
  | { do: "key"; key: (typeof KEYS)[number] }
  | { do: "press"; on: (typeof PRESSES)[number]; at: number }
  | { do: "answer" | "fail" | "archive" | "reset"; at: number };

const at = fc.nat(7);
const step: fc.Arbitrary<Step> = fc.oneof(
  { weight: 4, arbitrary: fc.record({ do: fc.constantFrom("type", "retype"), text: fc.constantFrom(...TEXTS) }) },
  { weight: 3, arbitrary: fc.record({ do: fc.constant("key"), key: fc.constantFrom("Enter", "Enter", "Tab") }) },
  { weight: 3, arbitrary: fc.record({ do: fc.constant("key"), key: fc.constantFrom(...KEYS) }) },
  { weight: 3, arbitrary: fc.record({ do: fc.constant("press"), on: fc.constantFrom(...PRESSES), at }) },
  { weight: 3, arbitrary: fc.record({ do: fc.constant("answer"), at }) },
  { weight: 1, arbitrary: fc.record({ do: fc.constantFrom("fail", "archive", "reset"), at }) },
);

/** `VITE_RUNS` and `VITE_SEED` lengthen and vary the run. A failure prints its shrunk steps. */
export function forRandomSteps(play: (steps: Step[], isControlled: boolean) => Promise<void>) {
  const { VITE_RUNS = 6, VITE_SEED = 1 } = import.meta.env;
  const steps = fc.array(step, { maxLength: 30, size: "max" });
  return fc.assert(fc.asyncProperty(steps, fc.boolean(), play), {
    numRuns: Number(VITE_RUNS),
    seed: Number(VITE_SEED),
    interruptAfterTimeLimit: 150_000,
  });
}

export class Server {
  readonly waiting: { text: string; resolve: () => void; reject: (error: Error) => void }[] = [];

  ask(text: string) {
    return new Promise<void>((resolve, reject) => this.waiting.push({ text, resolve, reject }));
  }

  /** Settles any one request, and returns its text. */
  settle(index: number, how: "answer" | "fail") {
    const [request] = this.waiting.splice(index % this.waiting.length, 1);
    if (how === "answer") request?.resolve();
    else request?.reject(new Error("Refused"));
    return request?.text;
  }
}

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

export async function rest() {
  await nextTask();
  await nextTask();
}

export async function withPage(ui: ReactNode, play: (user: ReturnType<typeof userEvent.setup>) => Promise<void>) {
  const container = document.body.appendChild(document.createElement("div"));
  container.dataset.ttlMotion = "reduced";
  const root = createRoot(container);
  flushSync(() =>
    root.render(
      <StrictMode>
        <TtlRoot>{ui}</TtlRoot>
      </StrictMode>,
    ),
  );
  try {
    await rest();
    await play(userEvent.setup({ delay: null, pointerEventsCheck: 0 }));
  } finally {
    root.unmount();
    container.remove();
  }
}

export const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
export const rows = () => all("[data-state=open] [role=option]");
export const highlighted = () => all("[data-state=open] [data-active]")[0]?.textContent.trim();

/** Two clicks at one place: the second goes to whatever the first has put there. */
export async function clickTwice(user: ReturnType<typeof userEvent.setup>, find: () => Element | undefined) {
  await user.click(find()!);
  await rest();
  find()?.dispatchEvent(new MouseEvent("click", { bubbles: true, detail: 2 }));
}
