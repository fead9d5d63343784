import type { CDPSession } from "playwright-core";
import { REPLY, SIGNAL, type NodeSide } from "./page/bridge";
import type { Evaluator } from "./remote";

/**
 * Calls in both directions between Node and a page, on the browser's own protocol. A popup takes some hundreds, and
 * Playwright's `exposeFunction` and `evaluate` cost several times as much for each.
 */
export async function openLine(session: CDPSession, side: Partial<NodeSide>): Promise<Evaluator> {
  async function evaluate(expression: string): Promise<unknown> {
    const options = { expression, awaitPromise: true, returnByValue: true };
    const { result, exceptionDetails } = await session.send("Runtime.evaluate", options);
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
    return result.value as unknown;
  }

  async function answer(payload: string): Promise<void> {
    const [id, name, args] = JSON.parse(payload) as [number, keyof NodeSide, unknown[]];
    const value: unknown = await Reflect.apply(side[name] ?? (() => {}), side, args);
    await evaluate(`${REPLY}(${JSON.stringify([id, value])})`);
  }

  // If no answer can be given the page has gone, which whoever called into it learns by itself.
  session.on("Runtime.bindingCalled", ({ payload }) => void answer(payload).catch(() => {}));
  await Promise.all([session.send("Runtime.enable"), session.send("Runtime.addBinding", { name: SIGNAL })]);
  return { evaluate };
}
