import type { ReactNode } from "react";
import { Queue, useQueue } from "../parts/queue";
import { ConfirmDialog, type ConfirmDialogProps } from "./ConfirmDialog";

/** The props of the ConfirmDialog that `confirm` shows. */
export type ConfirmOptions = Omit<ConfirmDialogProps, "open" | "defaultOpen" | "trigger">;

interface Question {
  key: number;
  options: ConfirmOptions;
  answer: (isConfirmed: boolean) => void;
  isAnswered?: boolean;
}

const questions = /* @__PURE__ */ new Queue<Question>();
let asked = 0;

/**
 * Asks in a ConfirmDialog, which a mounted `<ConfirmHost />` shows. It resolves to true once the user has confirmed
 * and any `onConfirm` has succeeded, and to false if the dialog closes in any other way.
 */
export function confirm(question: ConfirmOptions | string): Promise<boolean> {
  const options = typeof question === "string" ? { title: question } : question;
  return new Promise((answer, reject) => {
    if (!options) throw new TypeError('confirm: give the question, such as { title: "Delete this file?" }.');
    // A host that mounts in this very commit is there a moment later.
    queueMicrotask(() => {
      if (questions.hosts.length === 0)
        return reject(new Error("confirm: there is nothing to show it. Render one <ConfirmHost /> inside <TtlRoot>."));
      // One that was answered is kept only to play its exit, which the next question may cut short.
      const waiting = questions.entries.filter(({ isAnswered }) => !isAnswered);
      asked += 1;
      questions.set([...waiting, { key: asked, options, answer }]);
    });
  });
}

function decline({ answer }: Question): void {
  answer(false);
}

function settle(question: Question, isConfirmed: boolean): void {
  question.isAnswered = true;
  question.answer(isConfirmed);
}

/** Shows what `confirm()` asks. Render one inside `TtlRoot`. Its props are the defaults of every question. */
export function ConfirmHost(defaults: ConfirmOptions): ReactNode {
  return useQueue(questions, decline).map((question) => {
    const props = { ...defaults, ...question.options };
    return (
      <ConfirmDialog
        key={question.key}
        {...props}
        defaultOpen={!question.isAnswered}
        onOpenChange={(open, details) => {
          if (!open) settle(question, details.reason === "pick");
          props.onOpenChange?.(open, details);
        }}
      />
    );
  });
}
