import { getBOMEncoding } from "@exodus/bytes/encoding-browser.js";
import React, { type ReactNode } from "react";
import { cssOf } from "./css";
import { codeOf, keptThemes, LINK_PARAMETER, themeOf } from "./keeping";
import { readDesignTokens } from "./read-design-tokens";
import { themeStore } from "./store";
import { countChanges, NO_CHANGES, type Theme } from "./tokens";
import { writeDesignTokens } from "./write-design-tokens";

const FORMATS = [
  { name: "CSS", file: "ttl-theme.css", write: cssOf },
  { name: "JSON", file: "ttl-theme.tokens.json", write: writeDesignTokens },
];
const LARGEST_FILE_MB = 2;
const TIME = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "medium" });

const tokensIn = (theme: Theme): string =>
  `${countChanges(theme)} changed ${countChanges(theme) === 1 ? "token" : "tokens"}`;

/** The ways in which a whole theme comes and goes. */
export function Handover({ theme }: { theme: Theme }): ReactNode {
  const chooser = React.useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = React.useState<{ about: Theme; done?: string; failed?: string }>();
  const { done, failed } = outcome?.about === theme ? outcome : { done: undefined, failed: undefined };
  const earlier = keptThemes().filter(({ code }) => code && code !== codeOf(theme));

  function attempt(failure: string, action: () => string | Promise<string>): void {
    const report = (result: object): void => setOutcome({ about: themeStore().get().theme, ...result });
    Promise.resolve()
      .then(action)
      .then(
        (message) => report({ done: message }),
        (error: Error) => report({ failed: `${failure}\n${error.message}` }),
      );
  }
  function copy(what: string, text: string): void {
    attempt("The browser would not copy it.", () =>
      navigator.clipboard.writeText(text).then(() => `Copied the ${what}.`),
    );
  }
  function open(source: string, read: () => Theme | Promise<Theme>): void {
    attempt(`${source} was not opened, and nothing has changed.`, async () => {
      const next = await read();
      themeStore().replace(next);
      return `${source} is open, with ${tokensIn(next)}.`;
    });
  }
  function reset(): string {
    themeStore().replace(NO_CHANGES);
    return "Every token is back at its default.";
  }
  return (
    <div className="theme-handover">
      <div className="theme-buttons">
        {FORMATS.map(({ name, file, write }) => (
          <React.Fragment key={name}>
            <button type="button" onClick={() => copy(name, write(theme))}>
              Copy {name}
            </button>
            <button type="button" onClick={() => download(file, write(theme))}>
              Download {name}
            </button>
          </React.Fragment>
        ))}
        <button type="button" onClick={() => copy("link", linkTo(theme))}>
          Copy link
        </button>
        <button type="button" onClick={() => chooser.current?.click()}>
          Open JSON…
        </button>
        <button type="button" onClick={() => attempt("", reset)}>
          Reset all
        </button>
        {earlier.length > 0 && (
          <select
            aria-label="Earlier themes"
            value=""
            onChange={({ target: { value } }) => open("The earlier theme", () => themeOf(value))}
          >
            <option value="" disabled>
              Earlier themes
            </option>
            {earlier.map(({ code, time }) => (
              <option key={code} value={code}>
                {TIME.format(time)}
              </option>
            ))}
          </select>
        )}
      </div>
      <input
        ref={chooser}
        type="file"
        accept=".json,.tokens"
        aria-label="Design Tokens file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          // Lets the same file be chosen again once it is mended.
          target.value = "";
          if (file) open(file.name, async () => readDesignTokens(await textOf(file)));
        }}
      />
      <p role="status">{done ?? `${tokensIn(theme)}.`}</p>
      {failed && (
        <p role="alert" className="theme-error">
          {failed}
        </p>
      )}
    </div>
  );
}

async function textOf(file: File): Promise<string> {
  if (file.size > LARGEST_FILE_MB * 1e6) throw new Error(`It is larger than ${LARGEST_FILE_MB} MB.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  try {
    return new TextDecoder(getBOMEncoding(bytes) ?? "utf-8", { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error("It is not UTF-8 text. Save it as UTF-8.", { cause });
  }
}

function download(name: string, text: string): void {
  const href = `data:text/plain;charset=utf-8,${encodeURIComponent(text)}`;
  Object.assign(document.createElement("a"), { href, download: name }).click();
}

function linkTo(theme: Theme): string {
  // On a docs page, the address is that of Storybook's window.
  const { origin, pathname, search } = (window.frameElement ? window.parent : window).location;
  const others = search
    .slice(1)
    .split("&")
    .filter((part) => !part.startsWith(`${LINK_PARAMETER}=`));
  return `${origin}${pathname}?${[...others, `${LINK_PARAMETER}=${codeOf(theme)}`].join("&")}`;
}
