import type { ReactNode } from "react";
import { labelOf, SHARPNESS_COLOURS, type Bowgun, type Names, type Sharpness } from "../../model";
import { factor } from "../parts/format";
import { Hidden, SharpnessBar } from "../parts/marks";
import { mechanicsOf } from "../parts/mechanics";
import type { Report } from "./report";
import { Unverified } from "./Unverified";

/** The sharpness bar or the ammo table, and whatever else this type of weapon has. */
export function WeaponPanel({ catalogue: { names }, figures, caveats: { unverified } }: Report): ReactNode {
  const { sharpness, bowgun } = figures;
  const title = sharpness ? "Sharpness" : bowgun ? "Ammo" : "Shots";
  const facts = mechanicsOf(figures, names);
  return (
    <section className="mhr-card mhr-weapon" aria-label={title}>
      <div className="mhr-card-head">
        <h2 className="mhr-heading">{title}</h2>
        {(["ammo", "coatings", "kinsect"] as const).map((what) => (
          <Unverified key={what} what={what} reasons={unverified[what]} />
        ))}
      </div>
      {sharpness && <SharpnessDetails {...sharpness} />}
      {facts.length > 0 && (
        <dl className="mhr-facts">
          {facts.map(([label, value]) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      )}
      {bowgun && <AmmoTable bowgun={bowgun} names={names} />}
    </section>
  );
}

function SharpnessDetails({ bar, colour, raw, element, expectedHits }: Sharpness): ReactNode {
  return (
    <>
      <SharpnessBar bar={bar} />
      <dl className="mhr-facts">
        <div>
          <dt>{labelOf(colour)}</dt>
          <dd>
            Raw {factor(raw)}, element {factor(element)}
          </dd>
        </div>
        <div>
          <dt>Expected hits</dt>
          <dd className="mhr-hits">
            {SHARPNESS_COLOURS.map(
              (name, at) =>
                Boolean(bar[at]) && (
                  <span key={name} title={labelOf(name)}>
                    <i style={{ background: `var(--mhr-${name})` }} />
                    <Hidden>{name}</Hidden> {expectedHits[at]}{" "}
                  </span>
                ),
            )}
          </dd>
        </div>
      </dl>
    </>
  );
}

function AmmoTable({ bowgun, names }: { bowgun: Bowgun; names: Names }): ReactNode {
  return (
    <table className="mhr-table" aria-label="Usable ammo">
      <thead>
        <tr>
          {["Ammo", "Clip", "Recoil", "Reload"].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {bowgun.ammo.map(({ id, clip, recoil, reload }) => (
          <tr key={id}>
            <th scope="row">{names.ammo[id] ?? labelOf(id)}</th>
            <td>{clip}</td>
            <td>{recoil === null ? "Its own" : (names.ammoRecoil[recoil] ?? recoil)}</td>
            <td>{names.ammoReload[reload] ?? reload}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
