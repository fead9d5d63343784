import { type } from "ttl-workbench/testing";

/** Types one word for a type-ahead. Every key bears the first one's time, so that a slow machine makes no pause in it. */
export async function typeWord(word: string): Promise<void> {
  let start: number | undefined;
  const stamp = (event: Event): void => {
    start ??= event.timeStamp;
    Object.defineProperty(event, "timeStamp", { value: start });
  };
  addEventListener("keydown", stamp, true);
  try {
    await type(word);
  } finally {
    removeEventListener("keydown", stamp, true);
  }
}
