import { randomUUID } from "node:crypto";
import { isIPv6 } from "node:net";
import { AUDIT_EVENTS, KEY_NAME, type AuditRequest } from "../audit-messages";
import { Auditor } from "./auditor";

export interface ServerChannel {
  on(event: string, listener: (json: unknown) => void): void;
  emit(event: string, json: string): void;
}

export interface ServerOptions {
  host?: string;
  port?: number;
  https?: boolean;
}

/** Storybook's socket is also open to its stories, and in older versions to any page. Only the manager has this. */
const KEY = randomUUID();
export const KEY_TAG: string = `<meta name="${KEY_NAME}" content="${KEY}">`;

let auditor: Auditor | undefined;

/** Answers the manager's requests for an audit. */
export function serveAudits(channel: ServerChannel, command: string, options: ServerOptions): void {
  const own = new Auditor({
    command,
    url: urlOf(options),
    tell: (news) => channel.emit(AUDIT_EVENTS.news, JSON.stringify(news)),
  });
  auditor = own;
  process.once("exit", () => own.stop());
  channel.on(AUDIT_EVENTS.request, (json) => {
    const request = readRequest(json);
    if (request) own.obey(request);
  });
}

/** The results so far are of code that has changed. */
export function noteEdit(): void {
  auditor?.noteEdit();
}

function urlOf({ host, port, https }: ServerOptions): string {
  const name = !host || host === "0.0.0.0" || host === "::" ? "127.0.0.1" : isIPv6(host) ? `[${host}]` : host;
  return `${https ? "https" : "http"}://${name}:${port}`;
}

function readRequest(json: unknown): AuditRequest | undefined {
  if (typeof json !== "string" || !json.includes(KEY)) return undefined;
  try {
    const { type, storyIds } = JSON.parse(json) as { type: AuditRequest["type"]; storyIds?: unknown };
    const isList = Array.isArray(storyIds) && storyIds.every((id) => typeof id === "string" && !id.includes("\0"));
    return isList || storyIds === undefined ? { type, storyIds: storyIds as string[] | undefined } : undefined;
  } catch {
    return undefined;
  }
}
