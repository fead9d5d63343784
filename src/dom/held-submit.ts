// A submit that waits for fields whose values are on their way, and is then sent once.

interface HeldSubmit {
  submitter: HTMLButtonElement | null;
  /** The fields that it waits for. */
  fields: Set<object>;
  /** Set while it is being sent again. */
  isResent?: boolean;
  /** Runs just before it is sent. */
  onResend?: (() => void) | undefined;
}

const held = /* @__PURE__ */ new WeakMap<HTMLFormElement, HeldSubmit>();

/** The submit of `form` that is waiting, or is being sent again. */
export function heldSubmit(form: HTMLFormElement): HeldSubmit | undefined {
  return held.get(form);
}

/** Keeps a submit from the page until `field` is ready. A later one takes the place of an earlier. */
export function holdSubmit(event: SubmitEvent, field: object): void {
  event.preventDefault();
  event.stopPropagation();
  const form = event.target as HTMLFormElement;
  const fields = new Set(held.get(form)?.fields).add(field);
  held.set(form, { submitter: event.submitter as HTMLButtonElement | null, fields });
}

export function dropSubmit(form: HTMLFormElement): void {
  held.delete(form);
}

/** `field` has its value. If it was the last, the form is validated and submitted anew, by the same button. */
export function releaseSubmit(form: HTMLFormElement, field: object): void {
  const submit = held.get(form);
  if (!submit?.fields.delete(field) || submit.fields.size > 0) return;
  // After React's effects, by which a form library may learn the value.
  setTimeout(() => {
    if (held.get(form) !== submit) return;
    const { submitter } = submit;
    // Without its button, it could mean something else.
    if (!submitter || submitter.form === form) {
      submit.isResent = true;
      submit.onResend?.();
      // A field named "requestSubmit" would hide the form's own method.
      HTMLFormElement.prototype.requestSubmit.call(form, submitter);
    }
    if (held.get(form) === submit) held.delete(form);
  });
}
