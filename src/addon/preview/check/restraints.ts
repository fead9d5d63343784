/** The check presses buttons that it does not know. Until `signal` aborts, they cannot lead away, ask or send data. */
export function restrain(signal: AbortSignal): void {
  const replace = <Owner extends object, Name extends keyof Owner>(
    owner: Owner,
    name: Name,
    stand: Owner[Name],
  ): void => {
    const own = owner[name];
    owner[name] = stand;
    signal.addEventListener("abort", () => void (owner[name] = own));
  };
  const isWrite = (method = "GET"): boolean => !/^(GET|HEAD)$/i.test(method);
  const refusal = (): Error => new TypeError("Only GET and HEAD requests are sent while popups are being checked.");
  const send = window.fetch.bind(window);
  const open = Reflect.get(XMLHttpRequest.prototype, "open");

  replace(window, "open", () => null);
  replace(window, "alert", () => {});
  replace(window, "print", () => {});
  replace(window, "confirm", () => false);
  replace(window, "prompt", () => null);
  replace(navigator, "sendBeacon", () => false);
  replace(window, "fetch", (input, init) =>
    isWrite(init?.method ?? (input instanceof Request ? input.method : undefined))
      ? Promise.reject(refusal())
      : send(input, init),
  );
  replace(XMLHttpRequest.prototype, "open", function (this: XMLHttpRequest, method: string, ...rest: unknown[]) {
    if (isWrite(method)) throw refusal();
    Reflect.apply(open, this, [method, ...rest]);
  });

  const stayOnClick = (event: Event): void => {
    const leadsAway = (each: EventTarget): boolean =>
      each instanceof Element && each.matches("a[href], input[type=file]");
    if (event.composedPath().some(leadsAway)) event.preventDefault();
  };
  const stayOnSubmit = (event: SubmitEvent): void => {
    if ((event.target as HTMLFormElement).method !== "dialog") event.preventDefault();
  };
  window.addEventListener("click", stayOnClick, { signal });
  window.addEventListener("submit", stayOnSubmit, { signal });
  const stay = (event: NavigateEvent): void => {
    if (!event.destination.sameDocument) event.preventDefault();
  };
  globalThis.navigation?.addEventListener("navigate", stay, { signal });
}

const MARKS = ["style", "class", "inert", "aria-hidden"];

/** Returns a function that takes off the page whatever locks a faulty popup has left since, as a reload would. */
export function noteLocks(): () => void {
  const { documentElement, body } = document;
  const marks = [documentElement, body, ...body.children].flatMap((element) =>
    MARKS.map((name) => ({ element, name, value: element.getAttribute(name) })),
  );
  return () => {
    for (const { element, name, value } of marks) {
      if (value === null) element.removeAttribute(name);
      else element.setAttribute(name, value);
    }
  };
}
