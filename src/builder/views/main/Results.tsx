import { Info } from "lucide-react";
import type { ReactNode } from "react";
import { Popover } from "ttl-workbench";
import { describeEffect, ELEMENTS, entriesOf, labelOf } from "../../model";
import { elementsText, factor, figure } from "../parts/format";
import { ElementMark } from "../parts/marks";
import type { Report } from "./report";
import { Unverified } from "./Unverified";

export function Results(report: Report): ReactNode {
  const { figures, caveats } = report;
  const { weapon, affinity } = figures;
  const elements = entriesOf(figures.effectiveElements);
  return (
    <section className="mhr-results" aria-label="Results">
      <Tile
        title="Effective raw"
        main
        aside={
          <>
            <Unverified what="effective raw" reasons={caveats.unverified.raw} />
            <Working {...report} />
          </>
        }
      >
        <p className="mhr-figure">{figure(figures.effectiveRaw, 2)}</p>
        <small>
          Attack {weapon.attack}, buffed to {figure(figures.buffedAttack, 2)}
        </small>
      </Tile>
      <Tile title="Affinity">
        <p className="mhr-figure">{figure(affinity)}%</p>
        <small>
          {affinity > 100 && `${affinity - 100}% is wasted. `}
          {affinity < 0
            ? `Weak hits ${factor(report.catalogue.effects.constants.weakHitDamage)}`
            : `Critical hits ${factor(figures.critDamage)}`}
        </small>
      </Tile>
      <Tile title="Element" aside={<Unverified what="element" reasons={caveats.unverified.elements} />}>
        <p className="mhr-figure" data-count={elements.length}>
          {elements.length === 0 && "None"}
          {elements.map(([kind, value]) => (
            <ElementMark key={kind} kind={kind}>
              {figure(value, 2)}
            </ElementMark>
          ))}
        </p>
        <small>
          {elements.length > 0
            ? `Effective, from ${elementsText(weapon.elements).toLowerCase()}`
            : "The weapon has no element or status"}
        </small>
      </Tile>
      <Tile title="Defence" aside={<Unverified what="defence" reasons={caveats.unverified.defence} />}>
        <p className="mhr-figure">{figure(figures.defence)}</p>
        <ul className="mhr-resistances" aria-label="Resistances">
          {ELEMENTS.map((element) => (
            <li key={element}>
              <ElementMark kind={element}>{figure(figures.resistances[element])}</ElementMark>
            </li>
          ))}
        </ul>
      </Tile>
    </section>
  );
}

function Tile({
  title,
  main,
  aside,
  children,
}: {
  title: string;
  main?: boolean;
  aside?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="mhr-card mhr-tile" role="group" aria-label={title} data-main={main}>
      <div className="mhr-card-head">
        <h2 className="mhr-heading">{title}</h2>
        {aside}
      </div>
      {children}
    </div>
  );
}

/** The steps from the weapon's attack to effective raw, and behind them each effect that counts. */
function Working({ figures }: Report): ReactNode {
  const { weapon, sharpness, active } = figures;
  const steps = [
    ["Weapon attack", figure(weapon.attack)],
    ["With skills and buffs", figure(figures.buffedAttack, 2)],
    [`Affinity of ${figure(figures.affinity)}%`, factor(figures.critFactor)],
    ...(sharpness ? [[`${labelOf(sharpness.colour)} sharpness`, factor(sharpness.raw)]] : []),
    ["Effective raw", figure(figures.effectiveRaw, 2)],
  ];
  return (
    <Popover
      aria-label="How raw is worked out"
      className="mhr-popup mhr-working"
      trigger={
        <button type="button" className="mhr-icon-button" aria-label="How raw is worked out">
          <Info />
        </button>
      }
    >
      <dl className="mhr-facts">
        {steps.map(([step, value]) => (
          <div key={step}>
            <dt>{step}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <p className="mhr-muted">
        An average per hit, before motion values and hit zones. It ranks builds of one weapon type and is not a damage
        number.
      </p>
      <Popover
        aria-label="Active effects"
        className="mhr-popup mhr-working"
        trigger={
          <button type="button" className="ttl-button">
            Active effects
          </button>
        }
      >
        {active.length === 0 && <p>No skill or buff is active.</p>}
        {active.length > 0 && (
          <dl className="mhr-facts" tabIndex={0} aria-label="Effects">
            {active.map(({ source, effect }, at) => (
              <div key={at}>
                <dt>{source}</dt>
                <dd>{describeEffect(effect) || "Nothing yet"}</dd>
              </div>
            ))}
          </dl>
        )}
      </Popover>
    </Popover>
  );
}
