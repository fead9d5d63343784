import { createRef, forwardRef, useMemo, useState, type ReactNode } from "react";
import { TtlScope, type TtlHandle, type ViewProps, type WithHandle } from "ttl-workbench";
import {
  calculateRaw,
  displacedBy,
  readLink,
  record,
  recordOf,
  redo,
  undo,
  writeLink,
  type Build,
  type History,
  type Holder,
  type KeyValueStore,
  type Part,
  type SavedBuild,
} from "../model";
import { ArmourSelectView } from "./ArmourSelectView";
import { BuffsSelectView } from "./BuffsSelectView";
import { CatalogueView, type CatalogueSource } from "./CatalogueView";
import { CompareView } from "./CompareView";
import { DecorationSelectView } from "./DecorationSelectView";
import { MainView } from "./MainView";
import { classes, figure } from "./parts/format";
import { Notice } from "./parts/Notice";
import { PetalaceSelectView } from "./PetalaceSelectView";
import { SavedBuildsView } from "./SavedBuildsView";
import { ShareView } from "./ShareView";
import { Header } from "./shell/Header";
import { Toast } from "./shell/Toast";
import { useUndoKeys } from "./shell/useUndoKeys";
import { TalismanSelectView } from "./TalismanSelectView";
import type { EditTarget } from "./types";
import { WeaponCustomizeView } from "./WeaponCustomizeView";
import { WeaponSelectView } from "./WeaponSelectView";

export interface MHRBuilderAppInnerProps extends ViewProps, CatalogueSource {
  /** The builds so far, each as its link's query. Links hold no catalogue, so a change of catalogue loses none. */
  history: History<string>;
  onHistoryChange: (history: History<string>) => void;
  /** Where saved builds are kept. */
  storage: KeyValueStore;
  /** Why the remembered catalogue could not be used. */
  problems?: readonly string[] | undefined;
  /** More items for the header's menu. */
  menuItems?: ReactNode;
}

const VIEWS = [
  "weapon",
  "customize",
  "armour",
  "talisman",
  "decoration",
  "petalace",
  "buffs",
  "saved",
  "compare",
  "share",
  "catalogue",
] as const;

/** The page: a header, the main view, and every popup view, which it opens through their handles. */
export const MHRBuilderAppInner: WithHandle<MHRBuilderAppInnerProps> = forwardRef<TtlHandle, MHRBuilderAppInnerProps>(
  function MHRBuilderAppInner(props, ref) {
    const { catalogue, history, onHistoryChange, storage, problems, className, ttlName = "MHRBuilderAppInner" } = props;
    const [views] = useState(() => recordOf(VIEWS, () => createRef<TtlHandle>()));
    const show = (view: (typeof VIEWS)[number]): void => views[view].current?.makeVisible();
    const [part, setPart] = useState<Part>("head");
    const [place, setPlace] = useState<{ holder: Holder; slot: number }>({ holder: "weapon", slot: 0 });
    // Each of these lasts as long as the step that it is about.
    const [toast, setToast] = useState<{ about: History<string>; message: string }>();
    const [dismissed, setDismissed] = useState<unknown>();
    const reading = useMemo(() => readLink(history.present, catalogue), [history.present, catalogue]);
    const { build, dropped } = reading;

    function open(query: string, message?: string): void {
      const next = record(history, query);
      onHistoryChange(next);
      setToast(message && next !== history ? { about: next, message } : undefined);
    }
    function onBuildChange(next: Build): void {
      const query = writeLink(next, catalogue);
      const displaced = displacedBy(build, next);
      if (query !== writeLink(build, catalogue))
        open(query, displaced.length > 0 ? `No longer fits: ${displaced.join(", ")}.` : undefined);
    }
    function onEdit(target: EditTarget): void {
      if (target.view === "armour") setPart(target.part);
      if (target.view === "decoration") setPlace({ holder: target.holder, slot: target.slot });
      show(target.view);
    }
    function onLoad({ query, name, catalogue: { fingerprint } }: SavedBuild): void {
      open(
        query,
        fingerprint === catalogue.fingerprint
          ? undefined
          : `“${name}” was saved with another catalogue, so its gear may differ here.`,
      );
    }
    const onUndo = history.past.length > 0 ? () => onHistoryChange(undo(history)) : undefined;
    const onRedo = history.future.length > 0 ? () => onHistoryChange(redo(history)) : undefined;
    useUndoKeys(onUndo, onRedo);

    const shown = { catalogue, build };
    const edit = { ...shown, onBuildChange };
    const loadButton = (
      <button type="button" className="ttl-button" onClick={() => show("catalogue")}>
        Load a catalogue
      </button>
    );
    return (
      <TtlScope ref={ref} ttlName={ttlName}>
        <div className={classes("mhr-app", className)}>
          <Header
            {...shown}
            onUndo={onUndo}
            onRedo={onRedo}
            onNew={() => open("", "Started a new build.")}
            onShow={show}
            menuItems={props.menuItems}
          />
          <main>
            {problems && (
              <Notice title="Your remembered catalogue cannot be used, so the built-in one is shown." lines={problems}>
                <div className="mhr-actions">{loadButton}</div>
              </Notice>
            )}
            {dropped.length > 0 && dismissed !== reading && (
              <Notice
                title="Parts of this build were dropped. The rest is kept."
                lines={dropped.length > 6 ? dropped.slice(0, 3) : dropped}
              >
                {dropped.length > 6 && (
                  <details>
                    <summary>{dropped.length - 3} more</summary>
                    <ul>
                      {dropped.slice(3).map((line, at) => (
                        <li key={at}>{line}</li>
                      ))}
                    </ul>
                  </details>
                )}
                <p>If it was made with another catalogue, load that one and it comes back whole.</p>
                <div className="mhr-actions">
                  {loadButton}
                  <button type="button" className="ttl-button" onClick={() => setDismissed(reading)}>
                    Dismiss
                  </button>
                </div>
              </Notice>
            )}
            <MainView {...shown} onEdit={onEdit} />
          </main>
          <Toast
            announcement={`Effective raw ${figure(calculateRaw(build, catalogue).effectiveRaw, 2)}.`}
            message={toast?.about === history ? toast.message : undefined}
            onUndo={onUndo}
            onDismiss={() => setToast(undefined)}
          />
        </div>
        <WeaponSelectView ref={views.weapon} {...edit} />
        <WeaponCustomizeView ref={views.customize} {...edit} />
        <ArmourSelectView ref={views.armour} {...edit} part={part} />
        <TalismanSelectView ref={views.talisman} {...edit} />
        <DecorationSelectView ref={views.decoration} {...edit} {...place} />
        <PetalaceSelectView ref={views.petalace} {...edit} />
        <BuffsSelectView ref={views.buffs} {...edit} />
        <SavedBuildsView ref={views.saved} {...shown} storage={storage} onLoad={onLoad} />
        <CompareView ref={views.compare} {...shown} storage={storage} />
        <ShareView ref={views.share} {...shown} onOpenLink={open} />
        <CatalogueView
          ref={views.catalogue}
          catalogue={catalogue}
          onLoadCatalogue={props.onLoadCatalogue}
          onForgetCatalogue={props.onForgetCatalogue}
        />
      </TtlScope>
    );
  },
);
