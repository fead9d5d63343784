import { useState, type ComponentType } from "react";
import { Combobox, Dropdown, useAsyncOptions, type Option } from "ttl-workbench";
import { expect, test } from "vitest";
import { chips, shown } from "../support/fields";
import { spyOnConsole } from "../support/render";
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
  type Step,
} from "./world";

// A field's value changes only by an act of the user that names it, and its form sends what it shows.

interface Kind {
  field: "Dropdown" | "Combobox";
  multiple?: true;
  freeText?: true;
  /** What the server is for: making options, or searching by the owner's own code or by `useAsyncOptions`. */
  server?: "create" | "owner" | "owner with loading" | "hook";
}

const KINDS: Kind[] = [
  { field: "Dropdown" },
  { field: "Dropdown", multiple: true },
  { field: "Combobox" },
  { field: "Combobox", multiple: true },
  { field: "Combobox", multiple: true, freeText: true },
  { field: "Combobox", server: "create" },
  { field: "Combobox", multiple: true, server: "create" },
  { field: "Combobox", multiple: true, freeText: true, server: "create" },
  { field: "Combobox", server: "owner" },
  { field: "Combobox", server: "owner with loading" },
  { field: "Combobox", server: "hook" },
];

const optionOf = (label: string): Option => ({ value: label, label, disabled: label === DISABLED });
const search = (text: string) => served(text).map(optionOf);
const startOf = ({ multiple }: Kind) => (multiple ? [DISABLED, "Apple", "Retired"] : ["Retired"]);
const sent = () => new FormData(document.querySelector("form")!).getAll("field").filter(Boolean) as string[];

interface PageProps {
  kind: Kind;
  server: Server;
  isControlled: boolean;
  onSave: (values: string[]) => void;
}

function Page({ kind, server, isControlled, onSave }: PageProps) {
  const { multiple, freeText } = kind;
  const [start] = useState(() => (multiple ? startOf(kind) : startOf(kind)[0]));
  const [value, setValue] = useState(start);
  const [options, setOptions] = useState(() => search(""));
  const [loading, setLoading] = useState(false);
  const hook = useAsyncOptions((text) => server.ask(text).then(() => search(text)), { delay: 0 });
  const onInputChange = (text: string) => {
    setLoading(true);
    void server
      .ask(text)
      .then(() => (setOptions(search(text)), setLoading(false)))
      .catch(() => {});
  };
  const sources = {
    create: { onCreate: (text: string) => server.ask(text).then(() => optionOf(text)) },
    owner: { filter: false, onInputChange },
    "owner with loading": { filter: false, onInputChange, loading },
    hook,
  };
  const Field = (kind.field === "Dropdown" ? Dropdown : Combobox) as ComponentType<object>;
  return (
    <form onSubmit={(event) => (event.preventDefault(), onSave(isControlled ? [value ?? []].flat() : sent()))}>
      <Field
        {...{ "aria-label": "Field", name: "field", clearable: true, multiple, options }}
        {...(freeText && { freeText })}
        {...(kind.server && sources[kind.server])}
        {...(isControlled ? { value, onValueChange: setValue } : { defaultValue: start })}
      />
      <button id="save">Save</button>
      <p id="outside">Outside</p>
      <button id="archive" type="button" hidden onClick={() => setOptions((now) => now.slice(1))} />
    </form>
  );
}

/** What the user sees before a step. */
interface Screen {
  values: string[];
  /** What they have typed in this search, if there is one. */
  typed: string | undefined;
  highlighted: string | undefined;
  /** Whether they have moved the highlight themselves in this search. */
  hasMoved: boolean;
  labels: string[];
}

const toggled = ({ multiple }: Kind, values: string[], label: string) => {
  if (!multiple) return [label];
  return values.includes(label) ? values.filter((each) => each !== label) : [...values, label];
};
const cleared = ({ multiple }: Kind, values: string[]) => values.filter((each) => multiple && each === DISABLED);

function withTag({ values, typed = "" }: Screen) {
  const text = typed.trim();
  const known = [...values, ...LABELS].filter((label) => label.toLowerCase() === text.toLowerCase());
  const tag = known.includes(text) ? text : (known[0] ?? text);
  // One of the options may have been archived, and then the text is a tag as it was typed.
  return [tag, text].map((each) => (!text || values.includes(each) || each === DISABLED ? values : [...values, each]));
}

/** A new tag that the server has to create is no value yet. */
const entered = (kind: Kind, screen: Screen) => (kind.server ? [...withTag(screen), screen.values] : withTag(screen));

/** What the value may be once the user has left the field. */
function afterLeaving(kind: Kind, screen: Screen) {
  if (kind.freeText) return entered(kind, screen);
  return [screen.typed === "" && !kind.multiple ? [] : screen.values];
}

/** A whole label that is in the field is saved. */
function afterSaving(kind: Kind, screen: Screen) {
  const { values, typed = "", labels } = screen;
  const label = labels.find((each) => each !== DISABLED && each.toLowerCase() === typed.trim().toLowerCase());
  return label && !values.includes(label) ? [toggled(kind, values, label)] : afterLeaving(kind, screen);
}

/** The value after taking the highlighted row. A highlight that the user did not move must answer their text. */
function afterTaking(kind: Kind, screen: Screen) {
  const { values, highlighted: label, hasMoved, labels } = screen;
  if (!label || !labels.includes(label)) return undefined;
  const text = screen.typed?.trim();
  if (hasMoved || kind.field === "Dropdown") return toggled(kind, values, label);
  if (!text) return values;
  const isOwners = kind.server?.startsWith("owner");
  const isAnswer = kind.server === "hook" ? served(screen.typed!).includes(label) : holds(label, text);
  expect(isOwners ? names(text, label) : isAnswer, `"${label}" is highlighted for "${text}"`).toBe(true);
  if (labels.includes(text)) expect(label).toBe(text);
  return values.includes(label) ? values : toggled(kind, values, label);
}

/** Every value that a key may leave. */
function afterKey(kind: Kind, screen: Screen, key: string): string[][] {
  const { values, typed, hasMoved } = screen;
  if (key === "Backspace") {
    if (kind.field === "Dropdown") return [cleared(kind, values)];
    const last = values.findLast((each) => each !== DISABLED);
    return [kind.multiple && !typed ? values.filter((each) => each !== last) : values];
  }
  if (key === "Enter" && kind.freeText && (!hasMoved || screen.highlighted?.startsWith("Add")))
    return entered(kind, screen);
  if (key === "Enter") return [afterTaking(kind, screen) ?? (typed === "" && !kind.multiple ? [] : values)];
  if (key !== "Tab") return [values];
  const taken = !kind.multiple && (hasMoved || typed) ? afterTaking(kind, screen) : undefined;
  // Tab does not take a row that has come in the place of the one that the keys were on.
  return taken ? [taken, ...(hasMoved ? [values] : [])] : afterLeaving(kind, screen);
}

test.each(KINDS)("%j", async (kind) => {
  spyOnConsole("warn");
  await forRandomSteps(async (steps, isControlled) => {
    const server = new Server();
    let saved: string[] | undefined;
    const page = <Page {...{ kind, server, isControlled }} onSave={(values) => (saved = values)} />;
    await withPage(page, async (user) => {
      const control = all("[role=combobox]")[0] as HTMLInputElement;
      const isCombobox = kind.field === "Combobox";
      const isOpen = () => control.ariaExpanded === "true";
      let isSearching = false;
      let hasMoved = false;
      let isSaving = false;
      /** The requests to create an option that are still wanted. */
      let wanted: Server["waiting"] = [];
      let mayBeOverruled: typeof wanted = [];

      async function play(step: Step, screen: Screen): Promise<string[][]> {
        const { values } = screen;
        if (step.do === "key" || "text" in step) control.focus();
        if ("text" in step) {
          // In a Dropdown a space picks, as Enter does.
          if (!isCombobox && step.text === " ") return [values];
          if (step.do === "retype" && isCombobox) await user.keyboard("{Control>}a{/Control}");
          await user.keyboard(step.text);
          isSearching = isCombobox;
          hasMoved = !isCombobox;
          return [values];
        }
        if (step.do === "key") {
          const [wasOpen, text] = [isOpen(), control.value];
          const allowed = afterKey(kind, screen, step.key);
          await user.keyboard(`{${step.key}}`);
          if (step.key === "Backspace" && isCombobox && text) [isSearching, hasMoved] = [true, false];
          if (step.key.startsWith("Arrow") || (step.key === "End" && !isCombobox)) hasMoved = true;
          if (step.key === "Enter" && wasOpen && kind.multiple && screen.typed && !control.value) hasMoved = false;
          return allowed;
        }
        if (step.do === "press") return press(step.on, step.at, screen);
        if (step.do === "archive") {
          if (!kind.server && !screen.typed && !isOpen()) all("#archive")[0].click();
          return [values];
        }
        if (step.do === "reset") {
          control.form!.reset();
          [isSearching, wanted] = [false, []];
          return [startOf(kind)];
        }
        const request = server.waiting[step.at % server.waiting.length];
        const text = server.settle(step.at, step.do);
        const isChosen = text && step.do === "answer" && wanted.includes(request) && !values.includes(text);
        if (!isChosen) return [values];
        return [toggled(kind, values, text), ...(!kind.multiple && mayBeOverruled.includes(request) ? [values] : [])];
      }

      async function press(on: string, at: number, screen: Screen): Promise<string[][]> {
        const { values } = screen;
        const [part] = on.split(" ");
        const selectors: Record<string, string> = {
          control: "[role=combobox]",
          row: "[data-state=open] [role=option]",
          chip: ".ttl-chip button",
          clear: ".ttl-clear",
        };
        const count = all(selectors[part] ?? `#${part}`).length;
        const find = () => all(selectors[part] ?? `#${part}`)[at % count];
        const target = find();
        if (!target) return [values];
        const label = (part === "chip" ? target.parentElement! : target).textContent;
        const isOption = screen.labels.includes(label) && label !== DISABLED;
        await (on.endsWith("twice") ? clickTwice(user, find) : user.click(target));
        if (part === "row" && label !== DISABLED) hasMoved = !(kind.multiple && screen.typed && !control.value);
        if (part === "clear" || (part === "row" && isOption && !kind.multiple)) wanted = [];
        if (part === "clear") isSearching = false;
        if (part === "clear") return [cleared(kind, values)];
        if (part === "chip" || (part === "row" && isOption)) return [toggled(kind, values, label)];
        if (part === "row") return kind.freeText && label !== DISABLED ? entered(kind, screen) : [values];
        if (part === "save" && !kind.freeText) return afterSaving(kind, screen);
        return part === "control" ? [values] : afterLeaving(kind, screen);
      }

      for (const step of steps) {
        const screen = {
          values: sent(),
          typed: isSearching ? control.value : undefined,
          highlighted: highlighted(),
          hasMoved,
          labels: rows()
            .filter((row) => !row.matches(".ttl-item-action"))
            .map((row) => row.textContent),
        };
        const asked = [...server.waiting];
        const [wasOpen, couldClear] = [isOpen(), all(".ttl-clear").length > 0];
        saved = undefined;
        const allowed = await play(step, screen);
        await rest();
        expect(allowed, `after ${JSON.stringify(step)} on ${JSON.stringify(screen)}`).toContainEqual(sent());
        if (saved) expect([saved, all(".ttl-pending-chip")]).toEqual([sent(), []]);
        // A Save waits for the tags on their way, and goes when the last has come, unless one fails.
        if (kind.multiple && kind.server === "create") {
          const isSave = step.do === "press" && step.on === "save";
          const isRefused = step.do === "fail" && asked.length > 0;
          const isCleared = step.do === "reset" || (step.do === "press" && step.on === "clear" && couldClear);
          isSaving = isSave || (isSaving && !isRefused && !isCleared);
          const isDue = isSaving && all(".ttl-pending-chip").length === 0;
          // Enter in the closed field submits too.
          const isEnter = step.do === "key" && step.key === "Enter" && !wasOpen;
          if (isEnter) isSaving = !saved;
          else expect(!!saved, `a save after ${JSON.stringify(step)}`).toBe(isDue);
          if (saved) isSaving = false;
        }

        if (!isOpen()) [isSearching, hasMoved] = [false, false];
        const isByUser = step.do === "key" || step.do === "press";
        if (isByUser && !kind.multiple && sent()[0] !== screen.values[0]) wanted = [];
        // Choosing the same value again, or clearing none, overrules a request too. That cannot be seen from here.
        else if (isByUser && !isOpen()) mayBeOverruled = [...wanted];
        const started = kind.server === "create" ? server.waiting.filter((each) => !asked.includes(each)) : [];
        if (started.length > 0) wanted = kind.multiple ? [...wanted, ...started] : started;

        if (isCombobox && kind.multiple) expect(chips()).toEqual(sent());
        else if (!isSearching) expect(shown()).toBe(sent().join(", "));
      }
    });
  });
});
