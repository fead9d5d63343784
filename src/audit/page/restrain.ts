import { refuseFilelessWorkers } from "./workers";

/**
 * Keeps the page from what would take the pointer or the window from the audit, and from the two channels that the
 * browser gives the guard no hold on. Returns what undoes it.
 */
export function restrain(): () => void {
  const ending = new AbortController();
  // The system's drag and drop would take the pointer from the page.
  addEventListener("dragstart", (event) => event.preventDefault(), { capture: true, signal: ending.signal });
  const own = { open: Reflect.get(window, "open"), WebTransport: globalThis.WebTransport, SharedWorker };
  const construct = (): never => {
    throw new DOMException("ttl-workbench refuses a WebTransport while it checks popups.", "SecurityError");
  };
  Object.assign(window, {
    open: () => null,
    WebTransport: own.WebTransport && new Proxy(own.WebTransport, { construct }),
  });
  // The guard does this itself for a page that loads under it.
  if (document.readyState !== "loading") refuseFilelessWorkers();
  return () => {
    ending.abort();
    Object.assign(window, own);
  };
}
