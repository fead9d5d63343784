import { addons } from "storybook/internal/preview-api";

const COMMANDS = ["start", "back", "goto", "next", "end"].map((name) => `storybook/instrumenter/${name}`);

const hosts = globalThis as {
  __STORYBOOK_PREVIEW__?: { currentRender?: { id: string; phase?: string } };
  __STORYBOOK_ADDON_INTERACTIONS_INSTRUMENTER__?: { getState(id: string): { isPlaying: boolean; resolvers: object } };
};

function isInMidStep(storyId: string): boolean {
  const render = hosts.__STORYBOOK_PREVIEW__?.currentRender;
  const state = hosts.__STORYBOOK_ADDON_INTERACTIONS_INSTRUMENTER__?.getState(storyId);
  if (render?.id !== storyId || !state) return false;
  const isPaused = Object.keys(state.resolvers).length > 0;
  return !isPaused && (state.isPlaying || render.phase !== "finished");
}

/**
 * The Interactions panel disables its buttons a moment after a press. A second press in that moment would start the
 * story again under the step that is running, so each command waits until the last has been carried out.
 */
export function takeDebuggerCommandsInTurn(): void {
  const channel = addons.getChannel();
  let queue = Promise.resolve();
  for (const command of COMMANDS) {
    const listeners = channel.listeners(command) ?? [];
    channel.removeAllListeners(command);
    channel.on(command, (detail: { storyId: string }) => {
      queue = queue.then(async () => {
        while (isInMidStep(detail.storyId)) await new Promise(requestAnimationFrame);
        if (hosts.__STORYBOOK_PREVIEW__?.currentRender?.id !== detail.storyId) return;
        for (const listener of listeners) listener(detail);
        // The step leaves its pause in a later microtask.
        await new Promise((resolve) => setTimeout(resolve));
      });
    });
  }
}
