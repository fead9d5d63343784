import { createRef, forwardRef, useMemo, useState, type ReactNode } from "react";
import { Toast, Toaster, TtlScope, type TtlHandle, type ViewProps, type WithHandle } from "ttl-workbench";
import {
  calculateRaw,
  displacedBy,
  linkOfSaved,
  openLink,
  record,
  recordOf,
  redo,
  slotsOf,
  undo,
  writeLink,
  type Build,
  type History,
  type Holder,
  type KeyValueStore,
  type Part,
} from "../model";
import { ArmourSelectView } from "./ArmourSelectView";
import { BuffsSelectView } from "./BuffsSelectView";
import { CatalogueView, type CatalogueSource } from "./CatalogueView";
import { CompareView } from "./CompareView";
import { DecorationSelectView } from "./DecorationSelectView";
import { MainView } from "./MainView";
import { classes, figure } from "./parts/format";
import { Hidden } from "./parts/marks";
import { Notice } from "./parts/Notice";
import { PetalaceSelectView } from "./PetalaceSelectView";
import { SavedBuildsView } from "./SavedBuildsView";
import { ShareView } from "./ShareView";
import { Header } from "./shell/Header";
import { KeepFocus } from "./shell/KeepFocus";
import { LinkNotice } from "./shell/LinkNotice";
import { useRecentBuilds, type Move } from "./shell/useRecentBuilds";
import { useUndoKeys } from "./shell/useUndoKeys";
import { TalismanSelectView } from "./TalismanSelectView";
import type { EditTarget } from "./types";
import { WeaponCustomizeView } from "./WeaponCustomizeView";
import { WeaponSelectView } from "./WeaponSelectView";

export interface MHRBuilderAppInnerProps extends ViewProps, CatalogueSource {
  /** The builds so far, each as its link's query. Links hold no catalogue, so a change of catalogue loses none. */
  history: History<string>;
  onHistoryChange: (history: History<string>) => void;
  /** Where saved and recent builds are kept. */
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
    const link = useMemo(() => openLink(history.present, catalogue), [history.present, catalogue]);
    const { build } = link;
    const isPartial = link.dropped.length > 0 || link.needs !== undefined;
    const [keepRecent, storageRefused] = useRecentBuilds(storage, history);

    function step(move: Move, next: History<string>, message?: string): void {
      keepRecent(move, next.present);
      onHistoryChange(next);
      setToast(message && next !== history ? { about: next, message } : undefined);
    }
    function open(query: string, message?: string): void {
      step("open", record(history, query), message);
    }
    function onBuildChange(next: Build): void {
      const query = writeLink(next, catalogue);
      if (query === writeLink(build, catalogue)) return;
      const displaced = displacedBy(build, next);
      const sentences = [
        displaced.length > 0 && `No longer fits: ${displaced.join(", ")}.`,
        link.needs && "The build now uses this catalogue. The link as it came is under Saved.",
      ];
      step("edit", record(history, query), sentences.filter(Boolean).join(" "));
    }
    function travel(move: Move, next: History<string>): void {
      // The list of decorations is for one slot, which the step may take away or resize.
      const slotsIn = (shown: Build): string => slotsOf(shown, place.holder).join();
      if (slotsIn(openLink(next.present, catalogue).build) !== slotsIn(build)) views.decoration.current?.ttlDecr(2);
      step(move, next);
    }
    function onEdit(target: EditTarget): void {
      if (target.view === "armour") setPart(target.part);
      if (target.view === "decoration") setPlace({ holder: target.holder, slot: target.slot });
      show(target.view);
    }
    const onUndo = history.past.length > 0 ? () => travel("undo", undo(history)) : undefined;
    const onRedo = history.future.length > 0 ? () => travel("edit", redo(history)) : undefined;
    useUndoKeys(onUndo, onRedo);

    const shown = { catalogue, build };
    const kept = { ...shown, link: history.present };
    const edit = { ...shown, onBuildChange };
    const loadButton = (
      <button type="button" className="ttl-button" onClick={() => show("catalogue")}>
        Load a catalogue
      </button>
    );
    return (
      <TtlScope ref={ref} ttlName={ttlName}>
        <KeepFocus />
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
            {isPartial && dismissed !== link && (
              <LinkNotice link={link}>
                {link.needs && loadButton}
                <button type="button" className="ttl-button" onClick={() => setDismissed(link)}>
                  Dismiss
                </button>
              </LinkNotice>
            )}
            {storageRefused && (
              <p className="mhr-caveat" role="status">
                This browser has no room for recent builds, or forbids them. Copy this one's link before you leave it.
              </p>
            )}
            <MainView {...shown} onEdit={onEdit} />
          </main>
          <div role="status" data-ttl-exempt="">
            <Hidden>Effective raw {figure(calculateRaw(build, catalogue).effectiveRaw, 2)}.</Hidden>
          </div>
        </div>
        <Toaster position="bottom" label="Latest change" />
        <Toast
          open={toast?.about === history}
          onOpenChange={() => setToast(undefined)}
          ttlName="Latest change"
          title={toast?.message}
          action={onUndo && { label: "Undo that", onClick: onUndo }}
          duration={Infinity}
        />
        <WeaponSelectView ref={views.weapon} {...edit} />
        <WeaponCustomizeView ref={views.customize} {...edit} />
        <ArmourSelectView ref={views.armour} {...edit} part={part} />
        <TalismanSelectView ref={views.talisman} {...edit} />
        <DecorationSelectView ref={views.decoration} {...edit} {...place} />
        <PetalaceSelectView ref={views.petalace} {...edit} />
        <BuffsSelectView ref={views.buffs} {...edit} />
        <SavedBuildsView
          ref={views.saved}
          {...kept}
          storage={storage}
          onLoad={(saved) => open(linkOfSaved(saved))}
          onOpenLink={open}
        />
        <CompareView ref={views.compare} {...kept} storage={storage} />
        <ShareView ref={views.share} {...kept} onOpenLink={open} />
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
