import type { ReactNode } from "react";
import { Popover } from "ttl-workbench";
import { describeEffect, toggleState, type WornSkill } from "../../model";
import type { Report } from "./report";

export function Skills(report: Report): ReactNode {
  const { figures, caveats } = report;
  const skills = figures.skills.toSorted((a, b) => b.level - a.level || a.skill.name.localeCompare(b.skill.name));
  return (
    <section className="mhr-card mhr-skills" aria-label="Skills">
      <div className="mhr-card-head">
        <h2 className="mhr-heading">Skills</h2>
      </div>
      {skills.length === 0 ? (
        <p className="mhr-muted">Skills from armour, the talisman and decorations appear here.</p>
      ) : (
        <ul>
          {skills.map((worn) => (
            <li key={worn.skill.id}>
              <SkillRow {...report} worn={worn} />
            </li>
          ))}
        </ul>
      )}
      {caveats.notModelled.length > 0 && (
        <p className="mhr-caveat">
          <strong>Not modelled:</strong> {caveats.notModelled.map(({ name }) => name).join(", ")}. The build may hit
          harder than its figures say.
        </p>
      )}
    </section>
  );
}

function SkillRow({ catalogue, build, caveats, worn }: Report & { worn: WornSkill }): ReactNode {
  const { skill, level, total, sources } = worn;
  const entry = catalogue.effects.skills[skill.id];
  const isOff = entry?.toggle !== undefined && toggleState(build, catalogue, entry.toggle) === 0;
  const notModelled = caveats.notModelled.includes(skill);
  return (
    <Popover
      aria-label={skill.name}
      placement="bottom-end"
      className="mhr-popup mhr-working"
      trigger={
        <button type="button" className="mhr-skill" data-colour={skill.colour}>
          <span className="mhr-skill-name">
            {skill.name} {isOff && <span className="mhr-tag">Off</span>}{" "}
            {notModelled && (
              <span className="mhr-tag" data-tone="warning">
                Not modelled
              </span>
            )}{" "}
            {total > level && (
              <span className="mhr-tag" data-tone="danger">
                {total - level} over
              </span>
            )}
          </span>{" "}
          <span className="mhr-pips" aria-hidden>
            {Array.from({ length: skill.maxLevel }, (_, pip) => (
              <i key={pip} data-on={pip < level || undefined} />
            ))}
          </span>
          <span
            className="mhr-level"
            role="img"
            aria-label={`level ${level} of ${skill.maxLevel}`}
            data-full={level === skill.maxLevel || undefined}
          >
            {`${level}/${skill.maxLevel}`}
          </span>
        </button>
      }
    >
      <p>
        <strong>{skill.name}</strong>
      </p>
      <dl className="mhr-facts">
        {sources.map((source, at) => (
          <div key={at}>
            <dt>{source.name}</dt>
            <dd>+{source.levels}</dd>
          </div>
        ))}
      </dl>
      {entry && (
        <ol className="mhr-levels" aria-label={entry.states ? "States" : "Levels"}>
          {(entry.states ?? entry.levels)?.map((effect, at) => (
            <li key={at} aria-current={(!entry.states && at + 1 === level) || undefined}>
              {describeEffect(effect) || "No figures"}
            </li>
          ))}
        </ol>
      )}
      {isOff && <p className="mhr-muted">It counts once its condition is switched on under Buffs.</p>}
      {entry?.unverified && <p className="mhr-muted">These numbers are unverified.</p>}
      {!entry && (
        <p className="mhr-muted">
          {notModelled
            ? "It can change damage in the game, but has no numbers here."
            : "It changes none of the figures here."}
        </p>
      )}
    </Popover>
  );
}
