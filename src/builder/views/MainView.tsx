import { forwardRef, useMemo } from "react";
import { TtlScope, type TtlHandle, type ViewProps, type WithHandle } from "ttl-workbench";
import { calculate, caveatsOf } from "../model";
import { Equipment } from "./main/Equipment";
import { Results } from "./main/Results";
import { Skills } from "./main/Skills";
import { WeaponPanel } from "./main/WeaponPanel";
import { classes } from "./parts/format";
import type { BuildProps, EditTarget } from "./types";

export interface MainViewProps extends ViewProps, BuildProps {
  /** Called when the user asks to change a piece of gear or a slot. */
  onEdit: (target: EditTarget) => void;
}

/** The build at a glance: its results, equipment, weapon details and skills. */
export const MainView: WithHandle<MainViewProps> = forwardRef<TtlHandle, MainViewProps>(function MainView(
  { catalogue, build, onEdit, className, ttlName = "MainView" },
  ref,
) {
  const report = useMemo(() => {
    const figures = calculate(build, catalogue);
    return { catalogue, build, figures, caveats: caveatsOf(build, figures, catalogue) };
  }, [build, catalogue]);
  return (
    <TtlScope ref={ref} ttlName={ttlName}>
      <div className={classes("mhr-main", className)}>
        <Results {...report} />
        <Equipment catalogue={catalogue} build={build} onEdit={onEdit} />
        <div className="mhr-side">
          <WeaponPanel {...report} />
          <Skills {...report} />
        </div>
      </div>
    </TtlScope>
  );
});
