import { forwardRef, type ReactNode } from "react";
import { Drawer, Dropdown, type TtlHandle, type WithHandle } from "ttl-workbench";
import {
  calculateRaw,
  defaultToggles,
  describeEffect,
  labelOf,
  withToggle,
  type RawFigures,
  type Toggle,
} from "../model";
import { classes } from "./parts/format";
import { Change, Hidden } from "./parts/marks";
import { RawFooter } from "./parts/RawFooter";
import { Switch } from "./parts/Switch";
import type { BuildProps, EditProps, PopupViewProps } from "./types";

export interface BuffsSelectViewProps extends PopupViewProps, EditProps {}

/** Switches items, food, songs and the conditions that skills depend on. */
export const BuffsSelectView: WithHandle<BuffsSelectViewProps> = forwardRef<TtlHandle, BuffsSelectViewProps>(
  function BuffsSelectView({ catalogue, build, onBuildChange, className, ...popup }, ref) {
    return (
      <Drawer
        ref={ref}
        ttlName="BuffsSelectView"
        title="Buffs"
        description="Each figure is what switching would do to effective raw."
        className={classes("mhr-popup mhr-buffs", className)}
        footer={<RawFooter catalogue={catalogue} build={build} />}
        {...popup}
      >
        <Buffs catalogue={catalogue} build={build} onBuildChange={onBuildChange} />
      </Drawer>
    );
  },
);

const HEADINGS = new Map([
  ["item", "Items"],
  ["song", "Hunting horn songs"],
  ["skill", "Skill conditions"],
  ["rampage", "Rampage skill conditions"],
]);

function Buffs(props: EditProps): ReactNode {
  const { catalogue, build, onBuildChange } = props;
  const { toggles } = catalogue.effects;
  const present = calculateRaw(build, catalogue);
  return (
    <>
      <div className="mhr-actions">
        <button
          type="button"
          className="ttl-button"
          onClick={() => onBuildChange({ ...build, toggles: defaultToggles(catalogue) })}
        >
          Defaults
        </button>
        <button type="button" className="ttl-button" onClick={() => onBuildChange({ ...build, toggles: {} })}>
          All off
        </button>
      </div>
      {[...new Set(toggles.map(({ group }) => group))].map((group) => (
        <fieldset key={group}>
          <legend className="mhr-heading">{HEADINGS.get(group) ?? labelOf(group)}</legend>
          {toggles
            .filter((toggle) => toggle.group === group)
            .map((toggle) => (
              <Buff key={toggle.id} {...props} toggle={toggle} present={present} />
            ))}
        </fieldset>
      ))}
    </>
  );
}

function Buff({
  catalogue,
  build,
  onBuildChange,
  toggle,
  present,
}: EditProps & { toggle: Toggle; present: RawFigures }): ReactNode {
  const state = build.toggles[toggle.id] ?? 0;
  const set = (next: number): void => onBuildChange(withToggle(build, catalogue, toggle, next));
  const changeTo = (next: number): number =>
    calculateRaw(withToggle(build, catalogue, toggle, next), catalogue).effectiveRaw - present.effectiveRaw;
  const note = describeToggle({ catalogue, build }, toggle, present);
  if (toggle.max === 1) {
    const change = changeTo(1 - state);
    const description = (
      <>
        {note}{" "}
        {change !== 0 && (
          <>
            <Hidden>Switching changes raw by</Hidden> <Change value={change} />
          </>
        )}
      </>
    );
    return (
      <Switch
        label={toggle.name}
        description={description}
        checked={state > 0}
        onCheckedChange={(on) => set(Number(on))}
      />
    );
  }
  const options = Array.from({ length: toggle.max + 1 }, (_, value) => ({
    value,
    label: value ? (toggle.stateNames?.[value - 1] ?? `${value}`) : "Off",
  }));
  return (
    <div className="mhr-field">
      <Dropdown
        label={toggle.name}
        options={options}
        value={state}
        onValueChange={set}
        popupProps={{ className: "mhr-popup" }}
        renderOption={({ label, value }) => (
          <span className="mhr-option">
            <span>{label}</span> <Change value={changeTo(value)} />
          </span>
        )}
      />
      <small>{note}</small>
    </div>
  );
}

/** What the toggle does in this build, or why it does nothing. */
function describeToggle({ catalogue, build }: BuildProps, toggle: Toggle, { skills }: RawFigures): string {
  const { effects, names } = catalogue;
  const at = (build.toggles[toggle.id] ?? 1) - 1;
  const stronger = effects.toggles.find(({ id }) => id === toggle.overriddenBy && build.toggles[id]);
  if (stronger) return `${stronger.name} overrides it`;
  if (toggle.onlyFor && toggle.onlyFor !== build.weapon.type) return `${names.weaponTypes[toggle.onlyFor]} only`;
  const [effect] = [
    toggle.states?.[at],
    ...skills.map(({ skill, level }) => {
      const entry = effects.skills[skill.id];
      return entry?.toggle === toggle.id ? (entry.states?.[at] ?? entry.levels?.[level - 1]) : undefined;
    }),
    ...build.rampage.map((skill) => {
      const entry = effects.rampage[skill?.id ?? ""];
      return entry?.toggle === toggle.id ? entry.states?.[at] : undefined;
    }),
  ].filter((candidate) => candidate !== undefined);
  if (!effect) return "Not in this build";
  return toggle.max > 1 && !build.toggles[toggle.id] ? "" : describeEffect(effect) || "No figures at this level";
}
