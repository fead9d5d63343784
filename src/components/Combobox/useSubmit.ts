import { useEffect, useRef, type RefObject } from "react";
import { flushSync } from "react-dom";
import { capture, pathOf } from "../../dom/events";
import { dropSubmit, heldSubmit, holdSubmit, releaseSubmit } from "../../dom/held-submit";
import { useCommitEffect } from "../../react/context";
import { useLatest } from "../parts/useLatest";
import type { Creation } from "./useCreation";
import { isOnSave } from "./useLeaving";

/**
 * Makes a submit send what the user entered: `onLeave` turns the text into a value, and the submit waits for the options
 * that are being created. If one fails, or the field goes, it is not sent. Returns the function that calls it off.
 */
export function useSubmit(
  selectRef: RefObject<HTMLSelectElement | null>,
  { pending, failures }: Creation<unknown>,
  onLeave: (() => void) | undefined,
): () => void {
  const isWaiting = pending.length > 0;
  // A failure that comes with the click on Save stops that submit. One that the user has been shown does not.
  const shown = useRef(failures);
  const hasFailed = (): boolean => failures.some((failure) => !shown.current.includes(failure));
  useEffect(() => {
    const timer = failures === shown.current ? undefined : setTimeout(() => (shown.current = failures));
    return () => clearTimeout(timer);
  }, [failures]);

  const latest = useLatest({ isWaiting, failures, hasFailed, onLeave });
  useCommitEffect(() => {
    const form = selectRef.current?.form;
    if (!form || !heldSubmit(form)) return;
    if (hasFailed()) dropSubmit(form);
    else if (!isWaiting) releaseSubmit(form, selectRef);
  });

  useEffect(() => {
    const select = selectRef.current;
    if (!select) return undefined;
    // The select has lost its form by the time that this effect is undone.
    let heldForm: HTMLFormElement | undefined;
    const root = select.getRootNode();
    // Nor has a failure been read that comes between the two halves of a double click.
    const stopClicks = capture(root, "click", (event) => {
      const isTooSoon = event.detail > 1 && latest.current.failures.length > 0;
      if (isTooSoon && isOnSave(pathOf(event), select.form)) event.preventDefault();
    });
    const stop = capture(root, "submit", (event) => {
      const { form } = select;
      if (!form || event.target !== form) return;
      const earlier = heldSubmit(form);
      // What was typed while a submit waited is no part of it, and may be half a word.
      if (!earlier?.isResent) {
        // This one overtakes one that was about to be sent.
        if (earlier?.fields.size === 0) dropSubmit(form);
        if (latest.current.onLeave) flushSync(latest.current.onLeave);
      }
      if (latest.current.hasFailed()) {
        event.preventDefault();
        event.stopImmediatePropagation();
        dropSubmit(form);
      } else if (latest.current.isWaiting) {
        holdSubmit(event, selectRef);
        heldForm = form;
      }
    });
    return () => {
      stop();
      stopClicks();
      if (heldForm) callOff(heldForm, selectRef);
    };
  }, [selectRef, latest]);

  return () => callOff(selectRef.current?.form, selectRef);
}

function callOff(form: HTMLFormElement | null | undefined, field: object): void {
  if (form && heldSubmit(form)?.fields.has(field)) dropSubmit(form);
}
