/**
 * Keeps the page from what would take the pointer or the window from the audit, and from the two channels that the
 * browser gives the guard no hold on. Returns what undoes it.
 */
export function restrain(): () => void {
  const ending = new AbortController();
  // The system's drag and drop would take the pointer from the page.
  addEventListener("dragstart", (event) => event.preventDefault(), { capture: true, signal: ending.signal });
  const own = { open: Reflect.get(window, "open"), WebTransport: globalThis.WebTransport, SharedWorker };
  const refuse = (what: string): never => {
    throw new DOMException(`ttl-workbench refuses ${what} while it checks popups.`, "SecurityError");
  };
  Object.assign(window, {
    open: () => null,
    WebTransport: own.WebTransport && new Proxy(own.WebTransport, { construct: () => refuse("a WebTransport") }),
    // Such a worker has the policy of its page, and a page that was loaded before the guard has none.
    ...(document.readyState !== "loading" && {
      SharedWorker: new Proxy(own.SharedWorker, {
        construct: (Real, args: [string]) =>
          /^(blob|data):/.test(args[0]) ? refuse("a shared worker that has no file") : new Real(...args),
      }),
    }),
  });
  return () => {
    ending.abort();
    Object.assign(window, own);
  };
}
