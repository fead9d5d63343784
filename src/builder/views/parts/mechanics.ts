import { labelOf, type Figures, type Names } from "../../model";

/** The figures that only some types of weapon have, as pairs of a label and a value. */
export function mechanicsOf({ weapon, bowgun, usableShots = 0 }: Figures, names: Names): [string, string][] {
  const { shelling, songs, phial, kinsectLevel, arcShot, shots, coatings, drift } = weapon;
  const facts: [string, string | false | undefined][] = [
    ["Shelling", shelling && `${labelOf(shelling.type)}, level ${shelling.level}`],
    ...["X", "A", "X+A"].map((input, at): [string, string | undefined] => [
      `Melody ${input}`,
      songs && (names.songs[songs[at] ?? ""] ?? labelOf(songs[at] ?? "")),
    ]),
    ["Phial", phial && `${labelOf(phial.type)} ${phial.value ?? ""}`.trim()],
    ["Kinsect level", kinsectLevel?.toString()],
    ["Arc shot", arcShot && labelOf(arcShot)],
    ...(shots ?? []).map(([type, level], at): [string, string] => [
      `Charge ${at + 1}`,
      `${labelOf(type)} ${level}${at < usableShots ? "" : " (locked)"}`,
    ]),
    [
      "Coatings",
      coatings &&
        (Object.entries(coatings)
          .map(
            ([id, state]) =>
              (names.coatings[id] ?? labelOf(id)).replace(/ Coating$/, "") + (state > 1 ? " (enhanced)" : ""),
          )
          .join(", ") ||
          "None"),
    ],
    ["Deviation", bowgun && `${names.deviation[bowgun.deviation]}${bowgun.deviation > 0 && drift ? `, ${drift}` : ""}`],
    ["Recoil", bowgun && names.recoil[bowgun.recoil]],
    ["Reload", bowgun && names.reload[bowgun.reload]],
  ];
  return facts.flatMap(([label, value]) => (value ? [[label, value]] : []));
}
