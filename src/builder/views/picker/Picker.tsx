import { CircleHelp, Search as SearchIcon } from "lucide-react";
import { useId, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { Dropdown, Popover, PopupClose } from "ttl-workbench";
import { calculateRaw, sortRows, type Build, type Search } from "../../model";
import { Change } from "../parts/marks";
import type { EditProps } from "../types";
import { PickerGrid, type GridHandle } from "./PickerGrid";
import type { Column, Sort } from "./types";
import { useNarrow } from "./useNarrow";

export interface PickerProps<Row> extends EditProps {
  /** What the rows are, in the plural and in lower case. */
  noun: string;
  /** The rows that pass the view's own filters. Keep this, `columns` and `buildWith` stable. */
  rows: readonly Row[];
  search: Search<Row>;
  columns: readonly Column<Row>[];
  equipped: Row | null;
  /** The build as it would be with this row chosen. */
  buildWith: (row: Row) => Build;
  /** The build with nothing in this place, if the place may be empty. */
  buildWithout?: () => Build;
  /** The controls of the view's own filters. */
  children?: ReactNode;
}

/** A list to choose gear from: searched by words, sorted by column, and with each row's effect on the build. */
export function Picker<Row extends object>(props: PickerProps<Row>): ReactNode {
  const { catalogue, build, onBuildChange, noun, rows, search, equipped, buildWith, buildWithout } = props;
  const id = useId();
  const narrow = useNarrow();
  const grid = useRef<GridHandle>(null);
  const field = useRef<HTMLInputElement>(null);
  const [query, setQuery] = useState("");
  const [sort, setSort] = useState<Sort | null>(null);

  const columns = useMemo(
    () => [...props.columns, changeColumn({ catalogue, build, buildWith })],
    [props.columns, catalogue, build, buildWith],
  );
  // Sorted before it is searched, so that a keystroke never sorts.
  const sorted = useMemo(() => {
    const column = columns.find(({ label }) => label === sort?.label);
    return column && sort ? sortRows(rows, column.sortKey, sort.descending) : rows;
  }, [rows, columns, sort]);
  const found = useMemo(() => search(sorted, query, sort !== null), [search, sorted, query, sort]);

  // The keys start on what is equipped, and on the first row of each new list.
  const [cursor, setCursor] = useState(() => ({
    list: found,
    index: equipped ? Math.max(0, found.indexOf(equipped)) : 0,
  }));
  if (cursor.list !== found) setCursor({ list: found, index: 0 });
  const active = cursor.index;
  const activeId = found.length > 0 ? `${id}row${active}` : undefined;

  function onKeyDown(event: KeyboardEvent, inText: boolean): void {
    if (event.nativeEvent.isComposing) return;
    const page = grid.current?.rowsPerPage ?? 1;
    const steps: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page };
    // In the search field, Home and End alone belong to the text.
    if (!inText || event.ctrlKey) Object.assign(steps, { Home: -Infinity, End: Infinity });
    const step = steps[event.key];
    // A letter that is typed in the list goes to the search field.
    if (!inText && /^\S$/u.test(event.key) && !event.ctrlKey && !event.metaKey) return field.current?.focus();
    if (step) setCursor({ list: found, index: Math.max(0, Math.min(active + step, found.length - 1)) });
    else if (event.key !== "Enter" && (inText || event.key !== " ")) return;
    else if (!event.repeat) grid.current?.pickActive();
    event.preventDefault();
  }

  /** A heading or a switch has no use for the keys that move the highlight, so they lead back to the list. */
  function onControlKeyDown(event: KeyboardEvent): void {
    const isIdle = (event.target as Element).matches("[role=switch], [role=columnheader] button");
    if (!isIdle || !/^(Arrow|Page)(Up|Down)$/.test(event.key)) return;
    field.current?.focus();
    onKeyDown(event, true);
  }

  const firstSort = (column: Column<Row>): Sort => ({ label: column.label, descending: column.kind !== "text" });
  function onSort(column: Column<Row>): void {
    setSort(sort?.label === column.label ? { ...sort, descending: !sort.descending } : firstSort(column));
    // The arrows and Enter go on working on the list. The field would raise a tablet's keyboard.
    grid.current?.focus();
  }
  return (
    <div className="mhr-picker" onKeyDown={onControlKeyDown}>
      <div className="mhr-filters">
        <span className="mhr-search">
          <SearchIcon />
          <input
            ref={field}
            className="ttl-input"
            role="combobox"
            aria-label={`Search ${noun}`}
            aria-haspopup="grid"
            aria-expanded
            aria-autocomplete="list"
            aria-controls={id}
            aria-activedescendant={activeId}
            placeholder={`Search ${noun}`}
            autoComplete="off"
            spellCheck={false}
            value={query}
            onChange={(event) => setQuery(event.target.value)}
            onKeyDown={(event) => onKeyDown(event, true)}
          />
        </span>
        {props.children}
        {narrow && (
          <Dropdown<Column<Row> | "none">
            aria-label="Sort by"
            options={[
              { value: "none", label: "Unsorted" },
              ...columns.map((column) => ({ value: column, label: `By ${column.label.toLowerCase()}` })),
            ]}
            value={columns.find(({ label }) => label === sort?.label) ?? "none"}
            onValueChange={(column) => setSort(column === "none" ? null : firstSort(column))}
          />
        )}
      </div>
      <PickerGrid
        key={String(narrow)}
        handle={grid}
        id={id}
        label={noun}
        narrow={narrow}
        rows={found}
        columns={columns}
        active={active}
        equipped={equipped}
        sort={sort}
        onSort={onSort}
        onPick={(row) => onBuildChange(buildWith(row))}
        onKeyDown={(event) => onKeyDown(event, false)}
      />
      {found.length === 0 && <p className="mhr-no-rows">No {noun} match. Try fewer words or filters.</p>}
      <div className="mhr-picker-foot">
        <span role="status">{found.length} found</span>
        <Popover
          aria-label="About this list"
          placement="top"
          className="mhr-popup"
          trigger={
            <button type="button" className="ttl-button" data-variant="ghost">
              <CircleHelp />
              Help
            </button>
          }
        >
          <p>
            <strong>Raw change</strong> is what choosing the row would do to your effective raw, with your buffs and the
            decorations that still fit. It ranks builds of one weapon type.
          </p>
          <p>The up and down arrows move through the list, and Enter chooses.</p>
        </Popover>
        {equipped && buildWithout && (
          <PopupClose reason="pick">
            <button type="button" className="ttl-button" onClick={() => onBuildChange(buildWithout())}>
              Remove
            </button>
          </PopupClose>
        )}
      </div>
    </div>
  );
}

/** Works out a row's change when the row is first shown or sorted, and only then. */
function changeColumn<Row>({
  catalogue,
  build,
  buildWith,
}: Pick<PickerProps<Row>, "catalogue" | "build" | "buildWith">): Column<Row> {
  const present = calculateRaw(build, catalogue).effectiveRaw;
  const changes = new Map<Row, number>();
  function changeOf(row: Row): number {
    const change = changes.get(row) ?? calculateRaw(buildWith(row), catalogue).effectiveRaw - present;
    changes.set(row, change);
    return change;
  }
  return {
    label: "Raw change",
    kind: "number",
    width: "6.5rem",
    sortKey: changeOf,
    render: (row) => <Change value={changeOf(row)} />,
  };
}
