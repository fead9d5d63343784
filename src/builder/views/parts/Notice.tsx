import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

interface NoticeProps {
  title: string;
  lines?: readonly string[] | undefined;
  /** Buttons, or more text. */
  children?: ReactNode;
}

/** Something that went wrong. A screen reader hears it when it appears. */
export function Notice({ title, lines = [], children }: NoticeProps): ReactNode {
  return (
    <div className="mhr-notice" role="alert">
      <TriangleAlert />
      <div>
        <strong>{title}</strong>
        {lines.length > 0 && (
          <ul>
            {lines.map((line, at) => (
              <li key={at}>{line}</li>
            ))}
          </ul>
        )}
        {children}
      </div>
    </div>
  );
}
