import type { CDPSession } from "playwright-core";
import { firstLine } from "../errors";
import { OwnError, PageLeft, TO_NODE, TO_PAGE, type NodeApi } from "../page/api";

export type Evaluate = (expression: string) => Promise<unknown>;

const LEFT =
  /context was destroyed|target navigated|Cannot find .*context|The page was left|__ttlAuditPage is not defined/;

/**
 * Calls in both directions between Node and a page, on the browser's own protocol. A popup takes some hundreds, and
 * Playwright's `exposeFunction` and `evaluate` cost several times as much for each.
 */
export async function openLine(session: CDPSession, api: NodeApi): Promise<Evaluate> {
  async function evaluate(expression: string): Promise<unknown> {
    const options = { expression, awaitPromise: true, returnByValue: true };
    const { result, exceptionDetails } = await session.send("Runtime.evaluate", options).catch((error: Error) => {
      throw LEFT.test(error.message) ? new PageLeft("The page was left.") : error;
    });
    if (!exceptionDetails) return result.value as unknown;
    const message = exceptionDetails.exception?.description ?? exceptionDetails.text;
    throw LEFT.test(message)
      ? new PageLeft("The page was left.")
      : new OwnError(firstLine(message), { cause: message });
  }

  async function answer(payload: string): Promise<void> {
    const [id, name, args] = JSON.parse(payload) as [number, keyof NodeApi, unknown[]];
    const reply = await (Reflect.apply(api[name], api, args) as Promise<unknown>).then(
      (value) => ({ value }),
      (error: Error) => ({ error: error.message }),
    );
    await evaluate(callOf("reply", id, reply));
  }

  // If no answer can be given the page has gone, which whoever called into it learns by itself.
  session.on("Runtime.bindingCalled", ({ name, payload }) => name === TO_NODE && void answer(payload).catch(() => {}));
  await Promise.all([session.send("Runtime.enable"), session.send("Runtime.addBinding", { name: TO_NODE })]);
  return evaluate;
}

export function callOf(name: string, ...args: unknown[]): string {
  return `${TO_PAGE}(${JSON.stringify(name)}, ${JSON.stringify(args)})`;
}
