// Storybook's testing widget and sidebar marks, which have one interface in 8.6 and another from 9 on.
import { ADDON_ID } from "../../messages";
import { managerApi, type API } from "../storybook";

export const PROVIDER_ID: string = `${ADDON_ID}/audit`;

export interface Mark {
  status: "pending" | "success" | "warn" | "error" | "unknown";
  description: string;
}

export interface WidgetHost {
  setState(state: "pending" | "running" | "succeeded" | "crashed"): void;
  /** Replaces all the marks, by story id. */
  setMarks(marks: ReadonlyMap<string, Mark>): void;
}

export interface WidgetListener {
  onRunAll(): void;
  onClearAll(): void;
  /** A story's mark was pressed. */
  onSelect(): void;
}

const TITLE = "Popups";
const TRIES = 10;

export function connectWidget(api: API, listener: WidgetListener): WidgetHost {
  return "experimental_getStatusStore" in managerApi
    ? connectLater(managerApi as unknown as LaterApi, listener)
    : connectEarlier(api, listener);
}

interface LaterApi {
  experimental_getStatusStore(id: string): {
    set(statuses: { storyId: string; typeId: string; value: string; title: string; description: string }[]): void;
    unset(storyIds: string[]): void;
    onSelect(listener: () => void): void;
  };
  experimental_getTestProviderStore(id: string): {
    setState(state: string): void;
    onRunAll(listener: () => void): void;
    onClearAll(listener: () => void): void;
  };
}

function connectLater(later: LaterApi, listener: WidgetListener): WidgetHost {
  const statuses = later.experimental_getStatusStore(PROVIDER_ID);
  const provider = later.experimental_getTestProviderStore(PROVIDER_ID);
  statuses.onSelect(() => listener.onSelect());
  provider.onRunAll(() => listener.onRunAll());
  provider.onClearAll(() => listener.onClearAll());
  let marked: string[] = [];
  let again: ReturnType<typeof setTimeout> | undefined;
  function setMarks(marks: ReadonlyMap<string, Mark>, triesLeft = TRIES): void {
    clearTimeout(again);
    const gone = marked.filter((id) => !marks.has(id));
    const list = [...marks].map(([storyId, { status, description }]) => {
      const value = `status-value:${status === "warn" ? "warning" : status}`;
      return { storyId, typeId: PROVIDER_ID, value, title: TITLE, description };
    });
    try {
      if (gone.length > 0) statuses.unset(gone);
      if (list.length > 0) statuses.set(list);
      marked = [...marks.keys()];
    } catch {
      // The store throws until it has heard from the server, and does not say when it has. The audit goes on without it.
      if (triesLeft > 0) again = setTimeout(() => setMarks(marks, triesLeft - 1), 1000);
    }
  }
  return { setState: (state) => provider.setState(`test-provider-state:${state}`), setMarks };
}

function connectEarlier(api: API, listener: WidgetListener): WidgetHost {
  api.on("testingModuleRunRequest", ({ providerId }: { providerId: string }) => {
    if (providerId === PROVIDER_ID) listener.onRunAll();
  });
  const onClick = (): void => listener.onSelect();
  return {
    setState(state) {
      if (!api.getTestProviderState(PROVIDER_ID)) return;
      api.updateTestProviderState(PROVIDER_ID, { running: state === "running", crashed: state === "crashed" });
    },
    // Storybook keeps marks for as long as the tab is open, which may be longer than the server keeps results.
    setMarks: (marks) =>
      void api.experimental_updateStatus(PROVIDER_ID, (before) => ({
        ...Object.fromEntries(Object.keys(before).map((id) => [id, null])),
        ...Object.fromEntries([...marks].map(([id, mark]) => [id, { ...mark, title: TITLE, onClick }])),
      })),
  };
}
