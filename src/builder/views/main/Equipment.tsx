import { Flower2, Gem, Wrench, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { labelOf, PARTS, shownSlotsOf, type Holder } from "../../model";
import { skillsText, talismanText } from "../parts/format";
import { PART_ICONS, WEAPON_ICONS } from "../parts/icons";
import { Hidden } from "../parts/marks";
import type { BuildProps, EditTarget } from "../types";

interface EquipmentProps extends BuildProps {
  onEdit: (target: EditTarget) => void;
}

export function Equipment(props: EquipmentProps): ReactNode {
  const { catalogue, build, onEdit } = props;
  const { weapon, petalace } = build;
  const fittings = [...build.rampage, build.mod].flatMap((fitting) => fitting?.name ?? []).join(", ");
  return (
    <section className="mhr-card mhr-equipment" aria-label="Equipment">
      <div className="mhr-card-head">
        <h2 className="mhr-heading">Equipment</h2>
      </div>
      <ul>
        <li>
          <Gear
            icon={WEAPON_ICONS[weapon.type]}
            place="Weapon"
            name={weapon.name}
            detail={`${catalogue.names.weaponTypes[weapon.type]} · Rarity ${weapon.rarity}`}
            onClick={() => onEdit({ view: "weapon" })}
          />
          <Slots {...props} holder="weapon">
            <button
              type="button"
              className="mhr-slot"
              aria-haspopup="dialog"
              data-empty={!fittings || undefined}
              onClick={() => onEdit({ view: "customize" })}
            >
              <Wrench />
              <span>
                {fittings ? (
                  <>
                    <Hidden>Customise:</Hidden> {fittings}
                  </>
                ) : (
                  "Customise"
                )}
              </span>
            </button>
          </Slots>
        </li>
        {PARTS.map((part) => {
          const piece = build.armour[part];
          return (
            <li key={part}>
              <Gear
                icon={PART_ICONS[part]}
                place={labelOf(part)}
                name={piece?.name}
                detail={piece ? skillsText(piece.skills, catalogue) : ""}
                onClick={() => onEdit({ view: "armour", part })}
              />
              <Slots {...props} holder={part} />
            </li>
          );
        })}
        <li>
          <Gear
            icon={Gem}
            place="Talisman"
            name={talismanText(build.talisman)}
            onClick={() => onEdit({ view: "talisman" })}
          />
          <Slots {...props} holder="talisman" />
        </li>
        <li>
          <Gear
            icon={Flower2}
            place="Petalace"
            name={petalace?.name}
            detail={petalace ? `Attack up to +${petalace.attack.max}` : ""}
            onClick={() => onEdit({ view: "petalace" })}
          />
        </li>
      </ul>
    </section>
  );
}

interface GearProps {
  icon: LucideIcon;
  place: string;
  name: string | undefined;
  detail?: string;
  onClick: () => void;
}

function Gear({ icon: Icon, place, name, detail, onClick }: GearProps): ReactNode {
  return (
    <button type="button" className="mhr-gear" aria-haspopup="dialog" data-empty={!name || undefined} onClick={onClick}>
      <span className="mhr-gear-icon">
        <Icon />
      </span>
      {name ? (
        <span>
          <Hidden>{place}:</Hidden> <strong>{name}</strong> <small>{detail ?? place}</small>
        </span>
      ) : (
        <span>
          <strong>{place}</strong> <small>Choose…</small>
        </span>
      )}
    </button>
  );
}

function Slots({
  catalogue,
  build,
  onEdit,
  holder,
  children,
}: EquipmentProps & { holder: Holder; children?: ReactNode }): ReactNode {
  return (
    <div className="mhr-slots">
      {children}
      {shownSlotsOf(build, holder).map(({ slot, number, size }) => {
        const jewel = build.decorations[holder][slot];
        return (
          <button
            key={slot}
            type="button"
            className="mhr-slot"
            aria-haspopup="dialog"
            title={jewel ? skillsText(jewel.skills, catalogue) : undefined}
            data-empty={!jewel || undefined}
            onClick={() => onEdit({ view: "decoration", holder, slot })}
          >
            <Hidden>
              {labelOf(holder)} slot {number}, size
            </Hidden>{" "}
            <span className="mhr-socket" data-colour={jewel?.colour}>
              {size}
            </span>{" "}
            <span>{jewel?.name ?? "Empty"}</span>
          </button>
        );
      })}
    </div>
  );
}
