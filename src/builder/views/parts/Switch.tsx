import { useId, type ReactNode } from "react";

interface SwitchProps {
  label: string;
  description?: ReactNode;
  checked: boolean;
  onCheckedChange: (checked: boolean) => void;
}

export function Switch({ label, description, checked, onCheckedChange }: SwitchProps): ReactNode {
  const id = useId();
  return (
    <label className="mhr-switch">
      <input
        type="checkbox"
        role="switch"
        checked={checked}
        aria-labelledby={id}
        aria-describedby={description ? `${id}more` : undefined}
        onChange={(event) => onCheckedChange(event.target.checked)}
      />
      <span>
        <span id={id}>{label}</span>
        {description && <small id={`${id}more`}>{description}</small>}
      </span>
    </label>
  );
}
