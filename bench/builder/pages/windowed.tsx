import { useVirtualizer } from "@tanstack/react-virtual";
import { useRef, type ReactNode } from "react";
import { cellsOf, loadCatalogue, startTable } from "./page";

const catalogue = loadCatalogue();
const { weapons } = catalogue;
// As the picker's, so that both draw as many rows.
const ROW_HEIGHT = 52;
const ROWS_IN_VIEW = 10;

function WindowedTable(): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  // oxlint-disable-next-line react/incompatible-library -- nothing here is built with the React Compiler
  const virtualizer = useVirtualizer({
    count: weapons.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 0,
  });
  const items = virtualizer.getVirtualItems();
  return (
    <div ref={scroller} style={{ height: ROWS_IN_VIEW * ROW_HEIGHT, overflow: "auto" }}>
      <div style={{ height: virtualizer.getTotalSize() }}>
        <table style={{ translate: `0 ${items[0]?.start ?? 0}px` }}>
          <tbody>
            {items.map(({ index, size }) => (
              <tr key={index} style={{ height: size }}>
                {weapons[index] && cellsOf(weapons[index], catalogue)}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}

startTable(<WindowedTable />);
