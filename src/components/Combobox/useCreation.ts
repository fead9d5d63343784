import { useInsertionEffect, useRef, useState } from "react";
import { useCommitEffect } from "../../react/context";
import { isPromise } from "../parts/is-promise";
import { messageOf } from "../parts/messages";

export type Create<Item> = (text: string) => Item | void | PromiseLike<Item | void>;

interface Job<Item> {
  text: string;
  /** Set once `create` has answered. */
  made?: { option: Item | void };
}

export interface Failure {
  text: string;
  message: string;
}

export interface Creation<Item> {
  /** The texts whose options are on their way. */
  pending: readonly string[];
  failures: readonly Failure[];
  /**
   * Makes an option of each text, unless one is being made. False if one has failed already.
   * `known` gives the option of a text that needs none made, so that a list is added in its order and in one change.
   */
  start(texts: readonly string[], known?: (text: string) => Item | undefined): boolean;
  /** The options on their way are no longer to be chosen. A failure is still told. */
  abandon(): void;
  forgetFailures(): void;
}

/** Makes options of typed texts, any number at a time. One that is made while the field is disabled waits. */
export function useCreation<Item>(
  create: Create<Item> | undefined,
  isDisabled: boolean | undefined,
  onCreated: (options: Item[], texts: readonly string[]) => void,
): Creation<Item> {
  const [jobs, setJobs] = useState<readonly Job<Item>[]>([]);
  const [failures, setFailures] = useState<readonly Failure[]>([]);
  const isGone = useRef(false);
  // Unlike other effects, this one stays while Suspense or an Activity hides the field.
  useInsertionEffect(() => {
    isGone.current = false;
    return () => {
      isGone.current = true;
    };
  }, []);

  // After a render, so that they join the choice as it is by now.
  useCommitEffect(() => {
    const done = jobs.filter(({ made }) => made);
    if (done.length === 0 || isDisabled) return;
    drop(done);
    onCreated(
      done.flatMap(({ made }) => (made?.option ? [made.option] : [])),
      done.map(({ text }) => text),
    );
  });

  function drop(ended: readonly Job<Item>[]): void {
    setJobs((all) => all.filter((job) => !ended.includes(job)));
  }

  function fail(text: string, error: unknown): void {
    // Nobody is left to read it here, so it is reported as unhandled.
    if (isGone.current) throw error;
    setFailures((all) => [...all.filter((other) => other.text !== text), { text, message: messageOf(error) }]);
  }

  async function follow(text: string, result: PromiseLike<Item | void>): Promise<void> {
    const job = { text };
    setJobs((all) => [...all, job]);
    try {
      const made = { option: await result };
      setJobs((all) => all.map((other) => (other === job ? { text, made } : other)));
    } catch (error) {
      drop([job]);
      fail(text, error);
    }
  }

  const pending = jobs.map(({ text }) => text);
  return {
    pending,
    failures,
    start(texts, known) {
      setFailures((all) => all.filter(({ text }) => !texts.includes(text)));
      const [options, made]: [Item[], string[]] = [[], []];
      let hasFailed = false;
      for (const text of new Set(texts)) {
        if (pending.includes(text)) continue;
        try {
          const result = known?.(text) ?? create?.(text);
          if (isPromise(result)) void follow(text, result);
          else {
            made.push(text);
            if (result) options.push(result);
          }
        } catch (error) {
          fail(text, error);
          hasFailed = true;
        }
      }
      if (made.length > 0) onCreated(options, made);
      return !hasFailed;
    },
    abandon: () => setJobs([]),
    forgetFailures: () => setFailures((all) => (all.length > 0 ? [] : all)),
  };
}
