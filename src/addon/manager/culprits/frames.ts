import { CALLBACK_FRAME } from "../../messages";

/** One call in a stack. */
export interface Frame {
  name: string;
  url: string;
  line: number;
  column: number;
}

const V8 = /^\s*at (?:async )?(?:(.*?) \()?(\w[\w-]*:\/\/.*?):(\d+):(\d+)\)?$/;
const OTHERS = /^(.*?)@(\w[\w-]*:\/\/.*?):(\d+):(\d+)$/;

/** The calls in a stack of any browser, innermost first, as far as the listener or timer that began them. */
export function framesOf(stack: string): Frame[] {
  const lines = stack.split("\n");
  const boundary = lines.findIndex((line) => line.includes(CALLBACK_FRAME));
  return lines.slice(0, boundary < 0 ? undefined : boundary).flatMap((text): Frame[] => {
    const [, name = "", url, line, column] = V8.exec(text) ?? OTHERS.exec(text) ?? [];
    return url ? [{ name: plainName(name), url, line: Number(line), column: Number(column) }] : [];
  });
}

/** "onDown" for "HTMLDocument.onDown [as listener]", and nothing for a function with no name. */
export function plainName(name: string): string {
  const last =
    name
      .replace(/ \[as .*|^(bound |new )+/g, "")
      .split(/[./]/)
      .at(-1) ?? "";
  return /^[\p{L}_$][\p{L}\d_$]{2,}$/u.test(last) ? last : "";
}
