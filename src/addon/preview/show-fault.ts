import type * as Kit from "ttl-workbench/testing";
import { elementFor } from "../../audit/explore/page/address";
import type { Step } from "../../audit/results/report";
import { poll } from "../../checks/input/waiting";
import { observe } from "../../observe";
import { holds } from "../../observe/tree";
import type { Showing } from "../messages";

type Subject = Pick<Kit.ContractOptions, "trigger" | "kind" | "open" | "parent">;

/** Plays the steps of a finding in the story, which has just been mounted. It leaves the fault on screen, and says how it went. */
export async function showFault({ route, check, company }: Showing, signal: AbortSignal): Promise<string> {
  const kit = await import("ttl-workbench/testing");
  const player = new Player(kit, signal);
  // Popups hear keys only while the canvas has the focus.
  window.focus();
  let parent: Subject | undefined;
  for (const step of route.slice(0, -1)) {
    const subject = player.subjectOf(step, parent);
    await player.make(step, await player.targetOf(step, parent));
    if (step.kind) parent = subject;
  }
  const last = route.at(-1);
  if (!last) throw new Error("The finding has no steps.");
  await player.targetOf(last, parent);
  const subject = player.subjectOf(last, parent);
  const other = company && player.subjectOf(company.step, company.as === "child" ? subject : parent);
  const options = { ...subject, ...(other && { [company.as]: { ...other, parent: undefined } }), only: [check] };
  // The first failure ends the run, and is not tidied away.
  try {
    await kit.dismissalContract(options)();
  } catch (error) {
    const { message } = error as Error;
    const failure = /^Failed: (.*?)\. \[/m.exec(message)?.[1];
    if (failure) return `${failure}.`;
    if (!message.includes("needs real input")) throw error;
    await player.make(last, await player.targetOf(last, parent));
    return "The last step needs a real pointer or key. The popup is open for you to take it.";
  }
  return "With simulated input it did not go wrong. Take the steps by hand.";
}

class Player {
  constructor(
    private readonly kit: typeof Kit,
    private readonly signal: AbortSignal,
  ) {}

  subjectOf(step: Step, parent: Subject | undefined): Subject {
    let known: Element | undefined;
    // A trigger's name may change with its state.
    const trigger = (): Element | undefined => (known = known?.isConnected ? known : this.find(step, parent));
    if (step.gesture === "load") return { trigger: null, kind: step.kind, parent };
    return { trigger, kind: step.kind, parent, open: (target) => this.make(step, target) };
  }

  async targetOf(step: Step, parent: Subject | undefined): Promise<Element> {
    const target = step.gesture === "load" ? document.body : await poll(() => this.find(step, parent));
    if (!target) throw new Error(`${step.label} is not on screen. Reset the story's controls, or check it again.`);
    return target;
  }

  async make({ gesture, text = "" }: Step, target: Element): Promise<void> {
    const { kit } = this;
    this.signal.throwIfAborted();
    if (gesture === "load") return;
    if (gesture === "focus" || gesture === "key") {
      (target as HTMLElement).focus();
      return gesture === "key" ? kit.press(text) : undefined;
    }
    await { hover: kit.hover, "right-click": kit.rightClick, click: kit.click, arrow: kit.click, type: kit.click }[
      gesture
    ](target);
    if (gesture === "arrow") await kit.press("ArrowDown");
    if (gesture === "type") await kit.selectText().then(() => kit.type(text));
  }

  private find({ address }: Step, parent: Subject | undefined): Element | undefined {
    // Another story's buttons are not to be pressed.
    this.signal.throwIfAborted();
    const observer = observe();
    observer.look();
    const opener = typeof parent?.trigger === "function" ? (parent.trigger as () => Element | undefined)() : undefined;
    const open = observer.popups().filter(({ ttl }) => ttl > 0);
    const holder = open.findLast(({ trigger }) => !!opener && holds(opener, trigger)) ?? open.at(-1);
    return elementFor(address, (parent && holder?.surface) ?? document.body);
  }
}
