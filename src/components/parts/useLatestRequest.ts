import { useEffect, useState } from "react";

export interface LatestRequest {
  /** Aborts the request before it and, after `delay` ms, starts this one. An aborted one calls neither callback. */
  start<Answer>(
    delay: number,
    ask: (signal: AbortSignal) => Answer | PromiseLike<Answer>,
    onAnswer: (answer: Answer) => void,
    onError: (error: unknown) => void,
  ): void;
  abort(): void;
}

/** One request at a time, so that a late answer never wins. Unmounting aborts it. */
export function useLatestRequest(): LatestRequest {
  const [request] = useState(createRequest);
  useEffect(() => () => request.abort(), [request]);
  return request;
}

function createRequest(): LatestRequest {
  let latest: AbortController | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const abort = (): void => {
    clearTimeout(timer);
    latest?.abort();
  };
  return {
    abort,
    start(delay, ask, onAnswer, onError) {
      abort();
      latest = new AbortController();
      const { signal } = latest;
      const run = async (): Promise<void> => {
        try {
          const answer = await ask(signal);
          if (!signal.aborted) onAnswer(answer);
        } catch (error) {
          if (!signal.aborted) onError(error);
        }
      };
      timer = setTimeout(() => void run(), delay);
    },
  };
}
