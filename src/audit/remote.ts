import { PageLeft, type Probe } from "./explore/probe";
import { TO_PAGE, type PageSide } from "./page/bridge";

export interface Evaluator {
  evaluate(expression: string): Promise<unknown>;
}

export type Call = <Name extends keyof PageSide>(
  name: Name,
  ...args: Parameters<PageSide[Name]>
) => ReturnType<PageSide[Name]>;

const LEFT =
  /context was destroyed|target navigated|Cannot find .*context|The page was left|__ttlAuditPage is not defined/;

/** Calls the page's side. */
export function caller(evaluate: Evaluator["evaluate"]): Call {
  const call = (name: string, ...args: unknown[]): Promise<unknown> =>
    evaluate(`${TO_PAGE}(${JSON.stringify(name)}, ${JSON.stringify(args)})`).catch((error: Error) => {
      throw LEFT.test(error.message) ? new PageLeft("The page was left.") : error;
    });
  return call as Call;
}

export function remoteProbe(call: Call): Probe {
  return {
    begin: () => call("begin"),
    candidates: (route) => call("candidates", route),
    try: (route, candidate) => call("try", route, candidate),
    checkIds: () => call("checkIds"),
    check: (request) => call("check", request),
    // A page that has gone is not fit for the next check either.
    tidy: () => call("tidy").catch((error: unknown) => (error instanceof PageLeft ? false : Promise.reject(error))),
  };
}
