export interface History<State> {
  past: readonly State[];
  present: State;
  future: readonly State[];
}

export const HISTORY_LIMIT = 200;

export function startHistory<State>(present: State): History<State> {
  return { past: [], present, future: [] };
}

/** A change to the same state is no step. */
export function record<State>(history: History<State>, next: State): History<State> {
  if (next === history.present) return history;
  return { past: [...history.past, history.present].slice(-HISTORY_LIMIT), present: next, future: [] };
}

export function undo<State>(history: History<State>): History<State> {
  const present = history.past.at(-1);
  if (present === undefined) return history;
  return { past: history.past.slice(0, -1), present, future: [history.present, ...history.future] };
}

export function redo<State>(history: History<State>): History<State> {
  const [present, ...future] = history.future;
  if (present === undefined) return history;
  return { past: [...history.past, history.present], present, future };
}
