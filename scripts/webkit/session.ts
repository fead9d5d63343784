import type { Desktop } from "../desktop/desktop";
import { freePort } from "../free-port";

/** Sends a WebDriver command to one window of WebKit. */
export type Session = <Value = unknown>(method: "POST" | "DELETE", route: string, body?: object) => Promise<Value>;

/** Starts WebKit on `desktop`. */
export async function startSession(desktop: Desktop): Promise<Session> {
  const port = await freePort();
  const driver = `http://127.0.0.1:${port}`;
  desktop.start("WebKitWebDriver", ["--host=127.0.0.1", `--port=${port}`]);
  await desktop.waitFor("WebKitWebDriver to listen", () => request("GET", `${driver}/status`).catch(() => undefined));
  const { sessionId } = await request<{ sessionId: string }>("POST", `${driver}/session`, { capabilities: {} });
  return (method, route, body) => request(method, `${driver}/session/${sessionId}${route}`, body);
}

/** Runs the body of a function in the top window, and returns its result. */
export function evaluate<Value>(session: Session, script: string): Promise<Value> {
  return session("POST", "/execute/sync", { script, args: [] });
}

async function request<Value>(method: string, url: string, body?: object): Promise<Value> {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = (await response.json()) as { value: Value };
  if (!response.ok) throw new Error(`WebKitWebDriver refused ${method} ${url}: ${JSON.stringify(value)}`);
  return value;
}
