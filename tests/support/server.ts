import { vi } from "vitest";

/** A search whose requests the test answers, in any order. */
export function fakeServer<Answer>() {
  const waiting: (PromiseWithResolvers<Answer> & { text: string; signal: AbortSignal; cursor?: unknown })[] = [];
  return {
    waiting,
    load: (text: string, request: { signal: AbortSignal; cursor?: unknown }): Promise<Answer> => {
      const answer = Promise.withResolvers<Answer>();
      waiting.push({ ...answer, ...request, text });
      return answer.promise;
    },
    /** Waits for a request with this text, and takes it. */
    async asked(text: string) {
      const request = await vi.waitUntil(() => waiting.findLast((each) => each.text === text), {
        timeout: 5000,
        interval: 10,
      });
      waiting.splice(waiting.indexOf(request), 1);
      return request;
    },
  };
}
