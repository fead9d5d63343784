import type { Axe, Driver } from "../../checks/input/driver";
import { awaitLateFrames } from "../../checks/input/waiting";
import type { PageErrors } from "../../checks/page-errors";
import { isOnScreen } from "../../observe/on-screen";
import { interestsOf } from "../explore/page/handlers";
import { TO_NODE, TO_PAGE, type NodeApi, type PageApi, type Part, type Start } from "./api";
import { Session, type Pace } from "./session";

export type Input = Pick<Driver, "hands" | "send" | "until" | "frame">;

export interface Host {
  pace: Pace;
  errors: PageErrors;
  /** Called as each session begins. */
  input(start: Start): Input;
  /** The axe rules that the story has turned off. */
  rulesOff?(): string[];
  api: Partial<PageApi>;
}

type Reply = { value?: unknown; error?: string };

const waiting = new Map<number, (reply: Reply) => void>();
let count = 0;

function call<Name extends keyof NodeApi>(name: Name): NodeApi[Name] {
  const ask = (...args: unknown[]): Promise<unknown> =>
    new Promise((resolve, reject) => {
      waiting.set(++count, ({ value, error }) => (error ? reject(new Error(error)) : resolve(value)));
      Reflect.get(globalThis, TO_NODE)(JSON.stringify([count, name, args]));
    });
  return ask as NodeApi[Name];
}

export const node: NodeApi = {
  send: call("send"),
  tap: call("tap"),
  loaded: call("loaded"),
  picture: call("picture"),
  loadAxe: call("loadAxe"),
  locate: call("locate"),
};

/** Answers Node's calls to this page. */
export function connect(host: Host): void {
  let session: Session | undefined;
  let received: unknown;
  let axe: Axe | undefined;
  awaitLateFrames();

  async function locate(part: Part): Promise<HTMLElement | undefined> {
    await node.locate(part);
    return (received as HTMLElement[]).find(isOnScreen);
  }

  async function loadAxe(): Promise<Axe> {
    if (!axe) await node.loadAxe();
    const loaded = (axe ??= received as Axe);
    const rules = Object.fromEntries((host.rulesOff?.() ?? []).map((id) => [id, { enabled: false }]));
    return { run: (element, options) => loaded.run(element, { ...options, rules }) };
  }

  const begin: PageApi["begin"] = async (start) => {
    const { within, located = [], keepsOpen = false } = start;
    const { pace, errors } = host;
    const isPressable = (element: Element): boolean => interestsOf(element).includes("press");
    const driver = { ...host.input(start), errors, loadAxe, isPressable };
    const select = (): Element | null => (within ? document.querySelector(within) : document.body);
    if (within && !CSS.supports(`selector(:is(${within}))`)) return `${within} is not a selector.`;
    const scope = await driver.until(
      async () => (located.includes("within") ? locate("within") : select()),
      pace.timeout,
    );
    if (!scope) return `Nothing on screen matches ${within ?? "`within`"}.`;
    const trigger = located.includes("trigger") && (await driver.until(() => locate("trigger"), pace.timeout));
    if (trigger === undefined) return "Nothing on screen matches `trigger`.";
    session = new Session({
      driver,
      pace,
      scope: () => (scope.isConnected ? scope : (select() ?? document.body)),
      picture: () => node.picture(),
      only: trigger ? { trigger, popup: located.includes("popup") ? () => locate("popup") : undefined } : undefined,
    });
    return session.begin(keepsOpen);
  };

  const own = {
    ...host.api,
    begin,
    receive: (value: unknown) => void (received = value),
    reply(id: number, reply: Reply) {
      waiting.get(id)?.(reply);
      waiting.delete(id);
    },
  };
  Reflect.set(globalThis, TO_PAGE, (name: keyof PageApi, args: unknown[]): unknown => {
    const owner = name in own ? own : session;
    if (!owner) throw new Error("The page was left.");
    return Reflect.apply(Reflect.get(owner, name), owner, args);
  });
}
