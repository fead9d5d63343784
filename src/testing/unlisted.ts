type Track = (method: string, call: (...args: unknown[]) => unknown, object: unknown, args: unknown[]) => unknown;

/**
 * Runs `work` without listing its calls in the Interactions panel. A query that is asked once a frame would flood
 * the panel, and one that throws because a popup is rightly closed would mark the story as failed.
 */
export function unlisted<Result>(work: () => Result): Result {
  const { __STORYBOOK_ADDON_INTERACTIONS_INSTRUMENTER__: instrumenter } = globalThis as {
    __STORYBOOK_ADDON_INTERACTIONS_INSTRUMENTER__?: { track: Track };
  };
  if (!instrumenter) return work();
  const { track } = instrumenter;
  instrumenter.track = (_method, call, object, args) => call.apply(object, args);
  try {
    return work();
  } finally {
    instrumenter.track = track;
  }
}
