import type { Recording, RecordingMessage } from "../messages";

/** Each story's last recording. It is kept here because Replay mounts the story afresh, and may reload the canvas. */
const recordings = new Map<string, Recording>();

export function keepRecording(json: string): void {
  const { storyId, recording } = JSON.parse(json) as RecordingMessage;
  // If it is read from here, the session that was making it has ended.
  if (recording.gestures > 0) recordings.set(storyId, { ...recording, active: false });
}

export function keptRecording(storyId: string): Recording | null {
  return recordings.get(storyId) ?? null;
}

export function discardRecording(storyId: string): void {
  recordings.delete(storyId);
}
