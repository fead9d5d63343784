/**
 * A shared worker that has no file gets no policy of its own, and may lack its page's, so nothing could hold its sockets.
 * The guard also runs this function's source in each frame, so it must use nothing else of this file.
 */
export function refuseFilelessWorkers(): void {
  globalThis.SharedWorker = new Proxy(SharedWorker, {
    construct(Real, args: [string]) {
      if (!/^(blob|data):/.test(args[0])) return new Real(...args);
      throw new DOMException("ttl-workbench refuses a shared worker that has no file.", "SecurityError");
    },
  });
}
