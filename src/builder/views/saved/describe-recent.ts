import { wornArmour, type Build, type Catalogue, type OpenedLink } from "../../model";
import { equipmentOf } from "../parts/comparison";
import { buffNames, talismanText } from "../parts/format";

/** A line for each recent build, which has no name. Where two would read alike, each adds what sets it apart. */
export function describeRecent(links: readonly OpenedLink[], catalogue: Catalogue): string[] {
  const builds = links.map(({ build, needs, weapon }) =>
    // Under another catalogue its ids mean other gear.
    needs ? undefined : { weapon, summary: summaryOf(build), facts: factsOf(build, catalogue) },
  );
  return builds.map((own) => {
    if (!own) return "";
    const alike = builds.filter((other) => other?.weapon === own.weapon && other.summary === own.summary);
    const telling = own.facts.filter((fact, at) => alike.some((other) => other?.facts[at] !== fact));
    return [own.summary, ...telling].join(" · ");
  });
}

function summaryOf(build: Build): string {
  const armour = [...new Set(wornArmour(build).map(({ set }) => set.name))].join(", ") || "No armour";
  const talisman = talismanText(build.talisman);
  return talisman ? `${armour} · Talisman: ${talisman}` : armour;
}

function factsOf(build: Build, catalogue: Catalogue): string[] {
  return [
    catalogue.names.weaponTypes[build.weapon.type],
    ...equipmentOf(build).map(([label, value]) => `${label}: ${value}`),
    `Buffs: ${buffNames(build, catalogue).join(", ") || "None"}`,
  ];
}
