import { interestsOf } from "../explore/page/handlers";
import { PageProbe, type ProbeOptions } from "../explore/page/page-probe";
import type { Driver } from "../../checks/input/driver";
import { resumeAnimations } from "../../host/canvas";
import { isOnScreen } from "../../observe/on-screen";
import { TO_NODE, TO_PAGE, type NodeSide, type PageSide, type Start } from "./bridge";

type Story = Pick<PageSide, "show" | "skips">;

function call<Name extends keyof NodeSide>(name: Name): NodeSide[Name] {
  return ((...args: unknown[]) => Reflect.get(globalThis, TO_NODE)(name, args)) as NodeSide[Name];
}

export const node: NodeSide = {
  send: call("send"),
  loaded: call("loaded"),
  picture: call("picture"),
  locate: call("locate"),
};

/** Offers Node a probe of this page. `onStart` is called as each probe is made. */
export function connect(driver: Driver, pace: ProbeOptions["pace"], story?: Story, onStart?: () => void): void {
  let probe: PageProbe | undefined;
  let received: Element[] = [];
  const locate = async (part: Parameters<NodeSide["locate"]>[0]): Promise<HTMLElement | undefined> => {
    await node.locate(part);
    return received.find(isOnScreen) as HTMLElement | undefined;
  };
  const need = async (find: () => Promise<Element | undefined>, what: string): Promise<Element> => {
    const element = await driver.until(find, pace.timeout);
    if (!element) throw new Error(`Nothing on screen matches ${what}.`);
    return element;
  };

  async function start({ within, located = [] }: Start): Promise<void> {
    onStart?.();
    resumeAnimations();
    const select = async (): Promise<Element | undefined> => document.querySelector(within ?? "body") ?? undefined;
    const scope = await need(located.includes("within") ? () => locate("within") : select, within ?? "`within`");
    const only = {
      trigger: () => need(() => locate("trigger"), "`trigger`"),
      popup: located.includes("popup") ? () => locate("popup") : undefined,
    };
    probe = new PageProbe({
      driver: { ...driver, isPressable: (element) => interestsOf(element).includes("press") },
      pace,
      scope: () => (scope.isConnected ? scope : (document.querySelector(within ?? "body") ?? document.body)),
      camera: node.picture,
      only: located.includes("trigger") ? only : undefined,
    });
  }

  const own = { ...story, start, receive: (elements: Element[]) => void (received = elements) };
  const dispatch = (name: keyof PageSide, args: unknown[]): unknown => {
    const owner = name in own ? own : probe;
    if (!owner) throw new Error("The page was left.");
    return Reflect.apply(Reflect.get(owner, name), owner, args);
  };
  Reflect.set(globalThis, TO_PAGE, dispatch);
}
