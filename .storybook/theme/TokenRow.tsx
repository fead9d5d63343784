import React, { type ReactNode } from "react";
import { tokenOf, type TokenName } from "./tokens";
import { checkedValue, colourIn, hexOf } from "./values";

interface TokenRowProps {
  name: TokenName;
  value: string;
  isChanged: boolean;
  /** It is one of a pair with too little contrast. */
  isWeak: boolean;
  /** Undefined resets it. */
  onChange: (value: string | undefined) => void;
}

export function TokenRow({ name, value, isChanged, isWeak, onChange }: TokenRowProps): ReactNode {
  const id = React.useId();
  const field = React.useRef<HTMLInputElement>(null);
  const [draft, setDraft] = React.useState<{ text: string; before: string; error?: string }>();
  const [refusal, setRefusal] = React.useState<{ error: string; value: string }>();
  const error = !draft && refusal?.value === value && refusal.error;

  function type(text: string): void {
    const before = draft?.before ?? value;
    try {
      onChange(checkedValue(name, text));
      setDraft({ text, before });
    } catch (thrown) {
      setDraft({ text, before, error: (thrown as Error).message });
    }
  }
  function finishTyping(): void {
    if (!draft) return;
    setDraft(undefined);
    setRefusal(draft.error && draft.text.trim() ? { error: draft.error, value: draft.before } : undefined);
    // What was valid on the way to a mistake was not meant.
    if (draft.error) onChange(draft.text.trim() ? draft.before : undefined);
  }
  function reset(): void {
    onChange(undefined);
    field.current?.focus();
  }
  return (
    <div className="theme-row" data-changed={isChanged || undefined}>
      <div>
        <label htmlFor={id}>{name}</label>
        {isWeak && <b className="theme-weak">Low contrast</b>}
        <small id={`${id}about`}>{tokenOf(name).description}</small>
      </div>
      <div className="theme-inputs">
        <Picker name={name} value={value} onChange={onChange} />
        <input
          ref={field}
          id={id}
          type="text"
          value={draft?.text ?? value}
          spellCheck={false}
          autoComplete="off"
          aria-describedby={`${id}about`}
          aria-invalid={!!draft?.error}
          onChange={({ target }) => type(target.value)}
          onBlur={finishTyping}
          onKeyDown={({ key }) => key === "Enter" && finishTyping()}
        />
        <button type="button" aria-label={`Reset ${name}`} title="Reset" disabled={!isChanged} onClick={reset}>
          ↺
        </button>
      </div>
      {error && (
        <p role="alert" className="theme-error">
          {error}
        </p>
      )}
    </div>
  );
}

/** A way to set the token with the pointer, if its type has one. */
function Picker({ name, value, onChange }: Pick<TokenRowProps, "name" | "value" | "onChange">): ReactNode {
  const { type, range } = tokenOf(name);
  const colour = React.useMemo(() => (type === "color" ? colourIn("srgb", value) : undefined), [type, value]);
  if (colour) {
    // The browser's picker has no opacity, so the token keeps its own.
    const opacity = colour.alpha > 0 && colour.alpha < 1 ? hexOf([colour.alpha]).slice(1) : "";
    return (
      <input
        type="color"
        aria-label={`Pick ${name}`}
        value={hexOf(colour.components)}
        onChange={({ target }) => onChange(target.value + opacity)}
      />
    );
  }
  if (!range) return null;
  // Lengths in rem stay so, and go on following the reader's size of text.
  const [unit, pixels] = value.endsWith("rem") ? ["rem", 16] : ["px", 1];
  return (
    <input
      type="range"
      aria-label={`Slide ${name}`}
      aria-valuetext={value}
      min={range[0]}
      max={range[1]}
      value={parseFloat(value) * pixels}
      onChange={({ target }) => onChange(`${target.valueAsNumber / pixels}${unit}`)}
    />
  );
}
