import {
  calculate,
  caveatsOf,
  HOLDERS,
  labelOf,
  SHARPNESS_COLOURS,
  shownSlotsOf,
  type Build,
  type Catalogue,
} from "../../model";
import { buffNames, elementsText, figure, talismanText } from "../parts/format";

// The card is a picture to post elsewhere, so it looks the same in every theme.
const INK = {
  page: "#14151d",
  panel: "#1f2130",
  text: "#ecedf3",
  muted: "#a4a9bb",
  accent: "#a5a0ff",
  unlit: "#3a3e50",
};
const SHARPNESS = ["#e5484d", "#f08c3a", "#f2d045", "#57c75f", "#4585f5", "#ffffff", "#b765f0"];
const WIDTH = 1200;
const MARGIN = 48;
const LISTS_TOP = 300;
const GEAR_ROW = 54;
const SKILL_ROW = 30;
const NOTE_ROW = 24;
const NOTE_FONT = "400 16px";

/** Draws the build, sizing the canvas to fit all its skills and buffs. */
export function drawCard(canvas: HTMLCanvasElement, build: Build, catalogue: Catalogue): void {
  const figures = calculate(build, catalogue);
  const { unverified, notModelled } = caveatsOf(build, figures, catalogue);
  const skills = figures.skills.toSorted((a, b) => b.level - a.level);
  const gear = gearLines(build);
  const context = canvas.getContext("2d");
  if (!context) return;
  const { box, text, wrap } = brushes(context);
  const listed = (heading: string, names: string[]): string[] => wrap(heading, names, WIDTH - 2 * MARGIN, NOTE_FONT);
  const buffs = buffNames(build, catalogue);
  const notes = [
    ...(buffs.length > 0 ? listed("Buffs:", buffs) : ["No buffs"]),
    ...(notModelled.length > 0
      ? listed(
          "Not modelled:",
          notModelled.map(({ name }) => name),
        )
      : []),
    `${catalogue.name} · * unverified`,
  ];
  const notesTop = LISTS_TOP + Math.max(gear.length * GEAR_ROW, skills.length * SKILL_ROW) + 16;
  canvas.width = WIDTH;
  canvas.height = notesTop + notes.length * NOTE_ROW + 12;

  box(0, 0, WIDTH, canvas.height, INK.page, 0);
  box(0, 0, WIDTH, 6, INK.accent, 0);
  text(build.weapon.name, MARGIN, 78, 780, "700 38px", INK.text);
  const fittings = [...build.rampage, build.mod].flatMap((fitting) => fitting?.name ?? []);
  text(
    [catalogue.names.weaponTypes[build.weapon.type], ...fittings].join(" · "),
    MARGIN,
    112,
    WIDTH - 2 * MARGIN,
    "400 20px",
    INK.muted,
  );
  if (figures.sharpness) {
    const { bar } = figures.sharpness;
    const scale =
      264 /
      Math.max(
        400,
        bar.reduce((total, hits) => total + hits),
      );
    let left = 888;
    box(left, 58, 264, 16, INK.unlit, 0);
    SHARPNESS_COLOURS.forEach((_, colour) => {
      const width = (bar[colour] ?? 0) * scale;
      box(left, 58, width, 16, SHARPNESS[colour] ?? INK.text, 0);
      left += width;
    });
  }

  const starred = (label: string, doubts: string[]): string => label + (doubts.length > 0 ? " *" : "");
  const tiles = [
    [starred("Effective raw", unverified.raw), figure(figures.effectiveRaw, 2)],
    ["Affinity", `${figure(figures.affinity)}%`],
    [starred("Effective element", unverified.elements), elementsText(figures.effectiveElements, 1) || "None"],
    [starred("Defence", unverified.defence), figure(figures.defence)],
  ];
  tiles.forEach(([label = "", value = ""], at) => {
    const left = MARGIN + at * 280;
    box(left, 144, 264, 104, INK.panel, 14);
    text(label, left + 20, 178, 224, "500 17px", INK.muted);
    text(value, left + 20, 224, 224, value.length > 12 ? "700 18px" : "700 32px", at === 0 ? INK.accent : INK.text);
  });

  gear.forEach(([place, name, jewels], at) => {
    const top = LISTS_TOP + at * GEAR_ROW;
    text(place, MARGIN, top, 100, "500 17px", INK.muted);
    text(name, MARGIN + 110, top, 540, "600 20px", INK.text);
    text(jewels, MARGIN + 110, top + 22, 540, "400 15px", INK.muted);
  });
  skills.forEach(({ skill, level }, at) => {
    const top = LISTS_TOP + at * SKILL_ROW;
    text(`${skill.name} ${level}`, 748, top, 270, "500 19px", INK.text);
    const step = Math.min(18, 126 / skill.maxLevel);
    for (let pip = 0; pip < skill.maxLevel; pip++)
      box(1030 + pip * step, top - 13, step - 4, 12, pip < level ? INK.accent : INK.unlit, 3);
  });
  notes.forEach((line, at) => text(line, MARGIN, notesTop + at * NOTE_ROW, WIDTH - 2 * MARGIN, NOTE_FONT, INK.muted));
}

function gearLines(build: Build): [place: string, name: string, decorations: string][] {
  return [
    ...HOLDERS.map((holder): [string, string, string] => {
      const name =
        holder === "weapon"
          ? build.weapon.name
          : holder === "talisman"
            ? talismanText(build.talisman)
            : build.armour[holder]?.name;
      return [
        labelOf(holder),
        name ?? "None",
        shownSlotsOf(build, holder)
          .flatMap(({ slot }) => build.decorations[holder][slot]?.name ?? [])
          .join(", "),
      ];
    }),
    ["Petalace", build.petalace?.name ?? "None", ""],
  ];
}

function brushes(context: CanvasRenderingContext2D) {
  const setFont = (font: string): void => void (context.font = `${font} Inter, system-ui, sans-serif`);
  return {
    box: (left: number, top: number, width: number, height: number, colour: string, radius: number): void => {
      context.fillStyle = colour;
      context.beginPath();
      context.roundRect(left, top, width, height, radius);
      context.fill();
    },
    /** A heading and its names as lines of this width, broken only between names. */
    wrap: (heading: string, names: string[], width: number, font: string): string[] => {
      setFont(font);
      const lines = [heading];
      names.forEach((name, at) => {
        const item = at < names.length - 1 ? `${name},` : name;
        const longer = `${lines.at(-1)} ${item}`;
        if (context.measureText(longer).width <= width) lines[lines.length - 1] = longer;
        else lines.push(item);
      });
      return lines;
    },
    /** Text that is too wide is cut short with an ellipsis. */
    text: (words: string, left: number, baseline: number, width: number, font: string, colour: string): void => {
      setFont(font);
      context.fillStyle = colour;
      const letters = Array.from(words.slice(0, 300));
      let shown = words;
      while (context.measureText(shown).width > width && letters.pop()) shown = `${letters.join("")}…`;
      context.fillText(shown, left, baseline);
    },
  };
}

export function downloadCard(canvas: HTMLCanvasElement, name: string): void {
  const link = document.createElement("a");
  link.download = `${
    name
      .replace(/[^\p{L}\p{N}]+/gu, "-")
      .replace(/^-|-$/g, "")
      .slice(0, 80) || "build"
  }.png`;
  link.href = canvas.toDataURL("image/png");
  link.click();
}
