import { forwardRef, useState, type ReactNode } from "react";
import { TtlRoot, type TtlHandle, type ViewProps, type WithHandle } from "ttl-workbench";
import { queryOf, record, startHistory, undo, type Catalogue, type History, type KeyValueStore } from "../model";
import { browserCatalogueStore, type CatalogueStore } from "./browser/catalogue-store";
import { browserStorage } from "./browser/storage";
import { MHRBuilderAppInner } from "./MHRBuilderAppInner";
import { Boundary } from "./shell/Boundary";
import { useCatalogue } from "./shell/useCatalogue";

export interface MHRBuilderAppProps extends ViewProps {
  /** The built-in catalogue, used until the user loads one. */
  catalogue: Catalogue;
  /** The share link, or its query, to start from. */
  defaultLink?: string | undefined;
  /** Called with the build's query after every change. */
  onLinkChange?: ((query: string) => void) | undefined;
  /** The steps to undo and redo, as `onHistoryChange` gave them. `defaultLink` follows them if it is another build. */
  defaultHistory?: History<string> | undefined;
  /** Called with the steps to undo and redo after every change. */
  onHistoryChange?: ((history: History<string>) => void) | undefined;
  /**
   * Where saved and recent builds are kept. Read once.
   * @default localStorage
   */
  storage?: KeyValueStore | undefined;
  /** Where the user's catalogue is remembered; by default IndexedDB. Read once. */
  catalogueStore?: CatalogueStore | undefined;
  /** More items for the header's menu. */
  menuItems?: ReactNode;
}

/** The whole builder: the ttl root, and an error boundary. The build is held above that, so no failure loses it. */
export const MHRBuilderApp: WithHandle<MHRBuilderAppProps> = forwardRef<TtlHandle, MHRBuilderAppProps>(
  function MHRBuilderApp(props, ref) {
    const { catalogue, defaultLink, defaultHistory, onLinkChange, onHistoryChange, storage, catalogueStore, ...inner } =
      props;
    const [stores] = useState(() => ({
      builds: storage ?? browserStorage(),
      catalogue: catalogueStore ?? browserCatalogueStore(),
    }));
    const [history, setHistory] = useState(() => {
      const first = queryOf(defaultLink ?? defaultHistory?.present ?? "");
      return defaultHistory ? record(defaultHistory, first) : startHistory(first);
    });
    const source = useCatalogue(catalogue, stores.catalogue);

    function change(next: History<string>): void {
      setHistory(next);
      onLinkChange?.(next.present);
      onHistoryChange?.(next);
    }
    const remedies = {
      "Undo the last change": history.past.length > 0 ? () => change(undo(history)) : undefined,
      "Use the built-in catalogue": source?.onForgetCatalogue,
    };
    return (
      <TtlRoot ref={ref}>
        <Boundary query={history.present} remedies={remedies}>
          {source && (
            <MHRBuilderAppInner
              {...inner}
              {...source}
              history={history}
              onHistoryChange={change}
              storage={stores.builds}
            />
          )}
        </Boundary>
      </TtlRoot>
    );
  },
);
