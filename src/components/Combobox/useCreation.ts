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

export interface Creation {
  /** The texts whose options are on their way. */
  pending: readonly string[];
  failures: readonly Failure[];
  /** Makes an option of `text`, unless one is being made. False if that has failed already. */
  start(text: string): boolean;
  /** The options on their way are no longer to be chosen. A failure is still told. */
  abandon(): void;
  forgetFailures(): void;
}

/** Makes options of typed texts, any number at a time. One that is made while the field is disabled waits. */
export function useCreation<Item>(
  create: Create<Item> | undefined,
  isDisabled: boolean | undefined,
  onCreated: (option: Item | void, text: string) => void,
): Creation {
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

  // One for each render, so that each joins the choice as the one before has left it.
  useCommitEffect(() => {
    const job = jobs.find(({ made }) => made);
    if (!job?.made || isDisabled) return;
    drop(job);
    onCreated(job.made.option, job.text);
  });

  function drop(job: Job<Item>): void {
    setJobs((all) => all.filter((other) => other !== job));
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
      drop(job);
      fail(text, error);
    }
  }

  const pending = jobs.map(({ text }) => text);
  return {
    pending,
    failures,
    start(text) {
      if (pending.includes(text)) return true;
      setFailures((all) => all.filter((other) => other.text !== text));
      let result;
      try {
        result = create?.(text);
      } catch (error) {
        fail(text, error);
        return false;
      }
      if (isPromise(result)) void follow(text, result);
      else onCreated(result, text);
      return true;
    },
    abandon: () => setJobs([]),
    forgetFailures: () => setFailures((all) => (all.length > 0 ? [] : all)),
  };
}
