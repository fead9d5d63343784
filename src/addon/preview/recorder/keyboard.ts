import type { Observer } from "../../../observe";
import * as events from "../../../observe/events";
import { isSecret } from "../../../observe/secrets";
import { Caret, SELECT_ALL } from "./caret";
import { needOfKey } from "./needs";
import type { Line } from "./script";
import type { Step, Take } from "./take";

const SECRET: Line = { call: "type", args: ["secret"], comment: "What was typed is left out. Put a test value here." };

interface KeyboardHost {
  take: Take;
  observer: Observer;
  add(line: Line, time: number): Step;
  onChange(): void;
}

/** Records keys and typed text. */
export class Keyboard {
  readonly caret: Caret = new Caret();
  /** Where the caret was, for the text that is on its way. */
  private beforeText: Line | undefined;

  constructor(private readonly host: KeyboardHost) {}

  noteCaret(event: Event): void {
    this.beforeText = this.caret.before(events.targetOf(event));
  }

  key(event: KeyboardEvent): void {
    const key = events.keyOf(event);
    const target = events.targetOf(event);
    const isPaste = /^((Control|Meta)\+v|Shift\+Insert)$/.test(key ?? "");
    // Text comes with `beforeinput`, and a select's choice with `change`.
    const comesLater = target.matches(":read-write")
      ? events.isCharacter(event) || isPaste
      : target.matches("select") && !/Tab|Escape/.test(event.key);
    if (!key || event.isComposing || comesLater) return;
    if (key === "Escape") {
      if (!event.repeat) this.host.add({ call: "pressEscape", args: [] }, event.timeStamp);
    } else if (events.isCharacter(event) && key === event.key) this.type(key, event);
    else this.press(key, event);
  }

  private press(key: string, event: KeyboardEvent): void {
    const target = events.targetOf(event);
    const isEdit = /^(Backspace|Delete)$/.test(key) || (key === "Enter" && target.matches("textarea"));
    const selection = isEdit ? this.caret.before(target) : this.caret.forget();
    const step = this.host.add({ call: "press", args: [key] }, event.timeStamp);
    if (selection) step.before.push(selection);
    this.host.take.need(step, needOfKey(key, target));
  }

  beforeEdit(event: InputEvent): void {
    if (!/^insert(Text|FromPaste)$/.test(event.inputType)) return;
    this.noteCaret(event);
    this.type(event.data ?? event.dataTransfer?.getData("text") ?? null, event);
  }

  afterEdit(event: InputEvent): void {
    const value = this.caret.after(events.targetOf(event), event);
    const { last } = this.host.take;
    if (value === undefined || !last) return;
    last.line = value ? { call: "type", args: [value] } : { call: "press", args: ["Backspace"] };
    last.before = [...last.before.filter(({ call }) => call === "needRealInput"), SELECT_ALL];
    this.host.onChange();
  }

  type(text: string | null, event: Event): void {
    if (!text) return;
    const last = this.host.take.last?.line;
    // The text comes a little after its key, and what the key did belongs to this step.
    const time = Math.max(
      Math.min(this.host.observer.gestureTime ?? Infinity, event.timeStamp),
      this.host.take.last?.time ?? 0,
    );
    const before = this.beforeText;
    this.beforeText = undefined;
    const line: Line = isSecret(events.targetOf(event)) ? SECRET : { call: "type", args: [text] };
    const goesOn = !before && last?.call === "type" && (last === SECRET) === (line === SECRET);
    if (!goesOn) this.host.add(line, time).before.push(...(before ? [before] : []));
    else if (last !== SECRET) last.args = [`${last.args[0] as string}${text}`];
    this.host.onChange();
  }
}
