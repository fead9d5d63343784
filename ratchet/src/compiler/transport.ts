import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { AsyncTransport } from "typescript/async/transport";
import { Failure } from "../failure";

interface Pending {
  resolve(result: string): void;
  reject(error: Error): void;
}

export function compilerPath(): string {
  const name = `@typescript/typescript-${process.platform}-${process.arch}`;
  try {
    const folder = path.dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
    return path.join(folder, "lib", process.platform === "win32" ? "tsc.exe" : "tsc");
  } catch {
    throw new Failure(`The native compiler (${name}) is not installed. Install again with optional dependencies.`);
  }
}

function isCaseSensitive(file: string): boolean {
  const swapped = file.replace(/[a-z]/gi, (c) => (c === c.toUpperCase() ? c.toLowerCase() : c.toUpperCase()));
  return !existsSync(swapped);
}

/** Splits a stream into the bodies of its `Content-Length` frames. */
export function frameReader(onBody: (body: string) => void): (chunk: Buffer) => void {
  let parts: Buffer[] = [];
  let size = 0;
  let needed = 0;
  return (chunk) => {
    parts.push(chunk);
    size += chunk.length;
    if (size < needed) return;
    let data = Buffer.concat(parts);
    for (;;) {
      const headerEnd = data.indexOf("\r\n\r\n");
      needed = headerEnd < 0 ? 0 : headerEnd + 4 + Number(/\d+/.exec(data.toString("latin1", 0, headerEnd)));
      if (headerEnd < 0 || data.length < needed) break;
      onBody(data.toString("utf8", headerEnd + 4, needed));
      data = data.subarray(needed);
    }
    parts = [data];
    size = data.length;
  };
}

/**
 * Runs the native compiler and speaks JSON-RPC to it. The API's own client leaves its requests pending for ever when
 * the compiler dies, and a check that stops silently would look like one that passed.
 */
export function spawnCompiler(cwd: string, executable = compilerPath()): AsyncTransport {
  const args = ["--api", "--async", "--cwd", cwd, `--useCaseSensitiveFileNames=${isCaseSensitive(executable)}`];
  const child = spawn(executable, args, { windowsHide: true });
  const pending = new Map<number, Pending>();
  let lastId = 0;
  let stderr = "";
  let failure: Failure | undefined;

  function fail(cause: string): void {
    failure ??= new Failure(`The compiler stopped before it had finished (${cause}).\n${stderr}`.trim());
    for (const request of pending.values()) request.reject(failure);
    pending.clear();
  }

  function receive(body: string): void {
    // The API parses the result itself, so a large one is cut out of its envelope instead of being parsed twice.
    const envelope = /^\{"jsonrpc":"2\.0","id":(\d+),"result":/.exec(body);
    const message: { id: number; result?: unknown; error?: { message: string } } = envelope
      ? { id: Number(envelope[1]) }
      : JSON.parse(body);
    const request = pending.get(message.id);
    pending.delete(message.id);
    if (message.error) request?.reject(new Failure(`The compiler failed: ${message.error.message}`));
    else request?.resolve(envelope ? body.slice(envelope[0].length, -1) : JSON.stringify(message.result ?? null));
  }

  function send(method: string, params: string): Promise<string> {
    if (failure) return Promise.reject(failure);
    const id = ++lastId;
    const body = `{"jsonrpc":"2.0","id":${id},"method":"${method}","params":${params || "null"}}`;
    child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
    return new Promise((resolve, reject) => pending.set(id, { resolve, reject }));
  }

  const kill = (): void => void child.kill("SIGKILL");
  process.once("exit", kill);
  child.stdout.on("data", frameReader(receive));
  child.stderr.on("data", (chunk: Buffer) => (stderr = (stderr + chunk.toString()).slice(0, 2000)));
  child.stdin.on("error", () => {}); // A broken pipe is followed by "close", which knows the cause.
  child.on("error", (error) => fail(error.message));
  child.on("close", (code, signal) => fail(signal ? `killed by ${signal}` : `exit code ${code}`));

  return {
    async request(method, payload) {
      const value = await send(method, payload);
      return { value, bytesSent: payload.length, bytesReceived: value.length };
    },
    async requestBinary(method, payload) {
      const result: { data: string } | null = JSON.parse(await send(method, Buffer.from(payload).toString()));
      const value = Buffer.from(result?.data ?? "", "base64");
      return { value, bytesSent: payload.length, bytesReceived: value.length };
    },
    close() {
      process.off("exit", kill);
      kill();
    },
  };
}
