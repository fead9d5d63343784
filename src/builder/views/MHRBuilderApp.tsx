import { forwardRef, useState, type ReactNode } from "react";
import { TtlRoot, type TtlHandle, type ViewProps, type WithHandle } from "ttl-workbench";
import { queryOf, startHistory, undo, type Catalogue, type History, type KeyValueStore } from "../model";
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
  /**
   * Where saved builds are kept. Read once.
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
  function MHRBuilderApp({ catalogue, defaultLink = "", onLinkChange, storage, catalogueStore, ...inner }, ref) {
    const [stores] = useState(() => ({
      builds: storage ?? browserStorage(),
      catalogue: catalogueStore ?? browserCatalogueStore(),
    }));
    const [history, setHistory] = useState(() => startHistory(queryOf(defaultLink)));
    const source = useCatalogue(catalogue, stores.catalogue);

    function onHistoryChange(next: History<string>): void {
      setHistory(next);
      onLinkChange?.(next.present);
    }
    const remedies = {
      "Undo the last change": history.past.length > 0 ? () => onHistoryChange(undo(history)) : undefined,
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
              onHistoryChange={onHistoryChange}
              storage={stores.builds}
            />
          )}
        </Boundary>
      </TtlRoot>
    );
  },
);
