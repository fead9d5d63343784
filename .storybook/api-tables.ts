/** A prop of a component, or a field of a type. */
export interface ApiField {
  name: string;
  /** More than one where it depends on another prop, as `value` does on `multiple`. */
  types: string[];
  /** Its values, if it is one of a few strings. */
  choices?: string[] | undefined;
  required: boolean;
  /** As source text. */
  default?: string | undefined;
  description: string;
  /** Whether every popup has it. */
  shared: boolean;
}

export interface ApiTable {
  kind: "component" | "type";
  description: string;
  fields: ApiField[];
  /** Whether it also takes HTML attributes, which are not listed. */
  takesAttributes: boolean;
}

/** By the name of the export. */
export type ApiTables = Record<string, ApiTable>;
