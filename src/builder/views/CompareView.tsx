import { forwardRef, useState, type ReactNode } from "react";
import { Dropdown, Modal, type TtlHandle, type WithHandle } from "ttl-workbench";
import { linkOfSaved, listSaved, openLink, type Build, type KeyValueStore } from "../model";
import { useStored } from "./browser/storage";
import { compareBuilds, type ComparedRow } from "./parts/comparison";
import { catalogueText, classes, figure } from "./parts/format";
import { Change } from "./parts/marks";
import { Switch } from "./parts/Switch";
import { useOpenedLink } from "./parts/useOpenedLink";
import type { LinkProps, PopupViewProps } from "./types";

interface ComparisonProps extends LinkProps {
  /** Where the saved builds are kept. */
  storage: KeyValueStore;
}

export interface CompareViewProps extends PopupViewProps, ComparisonProps {}

/** Two builds side by side: the present one or any that is saved. */
export const CompareView: WithHandle<CompareViewProps> = forwardRef<TtlHandle, CompareViewProps>(function CompareView(
  { catalogue, build, link, storage, className, ...popup },
  ref,
) {
  return (
    <Modal
      ref={ref}
      ttlName="CompareView"
      title="Compare builds"
      className={classes("mhr-popup mhr-compare", className)}
      {...popup}
    >
      <Comparison catalogue={catalogue} build={build} link={link} storage={storage} />
    </Modal>
  );
});

function Comparison(props: ComparisonProps): ReactNode {
  const { catalogue, build, storage } = props;
  const present = useOpenedLink(props);
  const { needs } = present;
  const [{ builds }] = useStored(storage, listSaved);
  // Under another catalogue a build's ids mean other gear, or none, so its figures would mislead.
  const usable = builds
    .map((saved) => ({ ...saved, ...openLink(linkOfSaved(saved), catalogue) }))
    .filter((saved) => !saved.needs);
  const [chosen, setChosen] = useState([usable[0]?.key ?? "", ""]);
  const [differencesOnly, setDifferencesOnly] = useState(false);
  const foreign = builds.length > usable.length && (
    <p className="mhr-muted">Builds saved with another catalogue are left out.</p>
  );
  if (usable.length === 0)
    return (
      <>
        <p className="mhr-empty">Save a build first. Then change something, and compare the two here.</p>
        {foreign}
      </>
    );

  const sideOf = (at: number): { value: string; label: string; build: Build; dropped: string[] } => {
    const saved = usable.find(({ key }) => key === chosen[at]);
    return saved
      ? { value: saved.key, label: saved.name, build: saved.build, dropped: saved.dropped }
      : { value: "", label: "Present build", build, dropped: needs ? [] : present.dropped };
  };
  const [first, second] = [sideOf(0), sideOf(1)];
  const options = [
    { value: "", label: "Present build" },
    ...usable.map(({ key, name }) => ({ value: key, label: name })),
  ];
  const sections = compareBuilds(first.build, second.build, catalogue)
    .map(({ title, rows }) => ({ title, rows: rows.filter((row) => !differencesOnly || differs(row)) }))
    .filter(({ rows }) => rows.length > 0);
  return (
    <div className="mhr-form">
      <div className="mhr-compare-choice">
        <Switch label="Differences only" checked={differencesOnly} onCheckedChange={setDifferencesOnly} />
        <Dropdown
          label="Compare"
          options={options}
          value={first.value}
          onValueChange={(key) => setChosen([key, second.value])}
        />
        <Dropdown
          label="With"
          options={options}
          value={second.value}
          onValueChange={(key) => setChosen([first.value, key])}
        />
      </div>
      {needs && [first.value, second.value].includes("") && (
        <p className="mhr-caveat">The present build needs {catalogueText(needs)}, so its figures may mislead.</p>
      )}
      {[...new Set([first, second].filter(({ dropped }) => dropped.length > 0).map(({ label }) => label))].map(
        (label) => (
          <p key={label} className="mhr-caveat">
            Part of the link of “{label}” is missing or damaged, so its figures may mislead.
          </p>
        ),
      )}
      {first.build.weapon.type !== second.build.weapon.type && (
        <p className="mhr-caveat">These are different types of weapon, which effective raw does not rank.</p>
      )}
      {sections.length === 0 && <p className="mhr-empty">The two builds are the same.</p>}
      {sections.map(({ title, rows }) => (
        <table key={title} className="mhr-table" aria-label={title}>
          <thead>
            <tr>
              <th scope="col">{title}</th>
              {[first, second].map(({ label }, at) => (
                <th key={at} scope="col" title={label}>
                  <span className="mhr-compare-name">{label}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <Row key={row.label} {...row} />
            ))}
          </tbody>
        </table>
      ))}
      {foreign}
    </div>
  );
}

const show = (value: string | number, decimals: number): string =>
  typeof value === "number" ? figure(value, decimals) : value;
const differs = ({ values: [first, second], decimals }: ComparedRow): boolean =>
  show(first, decimals) !== show(second, decimals);

function Row(row: ComparedRow): ReactNode {
  const {
    label,
    decimals,
    values: [first, second],
  } = row;
  return (
    <tr data-differs={differs(row) || undefined}>
      <th scope="row">{label}</th>
      <td>{show(first, decimals)}</td>
      <td>
        {show(second, decimals)}{" "}
        {differs(row) && typeof first === "number" && typeof second === "number" && (
          <Change value={second - first} decimals={decimals} />
        )}
      </td>
    </tr>
  );
}
