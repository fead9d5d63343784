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
  // An Activity undoes effects while it hides its content, which then still waits for its answer.
  useEffect(() => {
    request.resume();
    return request.suspend;
  }, [request]);
  return request;
}

function createRequest(): LatestRequest & Record<"suspend" | "resume", () => void> {
  let stop: (() => void) | undefined;
  /** Sends the request that has yet to be answered. */
  let send: (() => void) | undefined;
  const suspend = (): void => {
    stop?.();
    stop = undefined;
  };
  return {
    suspend,
    resume() {
      if (!stop) send?.();
    },
    abort() {
      suspend();
      send = undefined;
    },
    start(delay, ask, onAnswer, onError) {
      const run = async (signal: AbortSignal): Promise<void> => {
        let deliver: () => void;
        try {
          const answer = await ask(signal);
          deliver = () => onAnswer(answer);
        } catch (error) {
          deliver = () => onError(error);
        }
        if (signal.aborted) return;
        send = undefined;
        deliver();
      };
      send = () => {
        const controller = new AbortController();
        const timer = setTimeout(() => void run(controller.signal), delay);
        stop = () => {
          clearTimeout(timer);
          controller.abort();
        };
      };
      suspend();
      send();
    },
  };
}
