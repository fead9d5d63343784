import { useRef, useState, type MouseEvent, type ReactNode, type Ref } from "react";
import { useCommitEffect, useNearestPopup } from "../../react/context";
import { isPromise } from "../parts/is-promise";
import { messageOf, renderable } from "../parts/messages";
import { classOf } from "../parts/props";
import type { ClassNames } from "../types";

interface AnswersProps {
  onConfirm: ((event: MouseEvent) => unknown) | undefined;
  confirmLabel: ReactNode;
  cancelLabel: ReactNode;
  danger: boolean | undefined;
  errorMessage: ((error: unknown) => ReactNode) | undefined;
  classNames: ClassNames<"cancel" | "confirm" | "error"> | undefined;
  cancelRef: Ref<HTMLButtonElement>;
  onBusyChange: (isBusy: boolean) => void;
}

type Work = { state: "idle" | "busy" } | { state: "failed"; error: unknown };

/** A ConfirmDialog's buttons, and the work that confirming starts. Each opening mounts them afresh. */
export function Answers({ classNames, cancelRef, onBusyChange, ...props }: AnswersProps): ReactNode {
  const { onConfirm, errorMessage = messageOf } = props;
  const popup = useNearestPopup("ConfirmDialog");
  const [work, setWork] = useState<Work>({ state: "idle" });
  const isBusy = work.state === "busy";
  const button = useRef<HTMLButtonElement>(null);

  useCommitEffect(() => {
    if (!isBusy) return undefined;
    onBusyChange(true);
    return () => onBusyChange(false);
  }, [isBusy, onBusyChange]);

  function close(reason: "pick" | "close-button", event: MouseEvent): void {
    if (!event.defaultPrevented) popup?.store.ttlDecr(popup, 2, { reason, event: event.nativeEvent });
  }

  async function finish(result: PromiseLike<unknown>, event: MouseEvent): Promise<void> {
    // The owner may have closed the dialog meanwhile, or even opened it for another question.
    const isStillAsked = (): boolean => !!button.current && !button.current.closest("[data-state=closed]");
    setWork({ state: "busy" });
    try {
      await result;
    } catch (error) {
      if (isStillAsked()) return setWork({ state: "failed", error });
      // Nobody is left to read it here, so it is reported as unhandled.
      throw error;
    }
    if (isStillAsked()) close("pick", event);
    setWork({ state: "idle" });
  }

  function confirm(event: MouseEvent): void {
    if (isBusy) return;
    const result = onConfirm?.(event);
    if (isPromise(result)) void finish(result, event);
    else close("pick", event);
  }

  // Not `disabled`, which would take the focus from the button that has it.
  return (
    <>
      {work.state === "failed" && (
        <div role="alert" className={classOf("ttl-confirm-error", classNames?.error)}>
          {renderable(errorMessage(work.error))}
        </div>
      )}
      <button
        ref={cancelRef}
        type="button"
        className={classOf("ttl-button", classNames?.cancel)}
        data-autofocus=""
        aria-disabled={isBusy || undefined}
        onClick={(event) => {
          if (!isBusy) close("close-button", event);
        }}
      >
        {props.cancelLabel}
      </button>
      <button
        ref={button}
        type="button"
        className={classOf("ttl-button", classNames?.confirm)}
        data-variant={props.danger ? "danger" : "primary"}
        aria-disabled={isBusy || undefined}
        aria-busy={isBusy || undefined}
        onClick={confirm}
      >
        {props.confirmLabel}
      </button>
    </>
  );
}
