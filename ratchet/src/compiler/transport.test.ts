import { expect, test } from "vitest";
import { frameReader } from "./transport";

test.each([1, 2, 7, 30, 1000])("frames are read whole from chunks of %i bytes", (size) => {
  const bodies = ['{"a":"é😀"}', "{}", `"${"x".repeat(100)}\\r\\n"`];
  const stream = Buffer.from(
    bodies.map((body) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`).join(""),
  );
  const read: string[] = [];
  const take = frameReader((body) => read.push(body));
  for (let at = 0; at < stream.length; at += size) take(stream.subarray(at, at + size));
  expect(read).toEqual(bodies);
});
