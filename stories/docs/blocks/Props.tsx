import { Fragment, type ReactNode } from "react";
import tables from "virtual:api-tables";
import type { ApiField, ApiTable } from "../../../.storybook/api-tables";
import "./props.css";

/** The tables of these exports, and then of the exported types that they mention, such as `Option`. */
export function Props({ of }: { of: string | string[] }): ReactNode {
  const names = [of].flat();
  const mentioned = names.flatMap((name) => tableOf(name).fields.flatMap(({ types }) => types.join().split(/\W+/)));
  const types = mentioned.filter((name) => Object.hasOwn(tables, name) && tableOf(name).kind === "type");
  return [...new Set([...names, ...types])].map((name) => <Table key={name} name={name} />);
}

export function tableOf(name: string): ApiTable {
  const table = tables[name];
  if (!table) throw new Error(`No component or type named ${name} is exported.`);
  return table;
}

function Table({ name }: { name: string }): ReactNode {
  const { kind, description, fields, takesAttributes } = tableOf(name);
  const shared = fields.filter((field) => field.shared);
  const rows = (some: ApiField[]): ReactNode => some.map((field) => <Row key={field.name} field={field} />);
  return (
    <section className="docs-props sb-unstyled" data-props={name}>
      <h3>{kind === "component" ? `<${name}>` : name}</h3>
      <p>
        <Prose text={description} /> {takesAttributes && "It passes on any HTML attribute."}
      </p>
      {fields.length > 0 && (
        <table aria-label={name}>
          <thead>
            <tr>
              <th>{kind === "component" ? "Prop" : "Field"}</th>
              <th>Type</th>
              <th>Meaning</th>
            </tr>
          </thead>
          <tbody>{rows(fields.filter((field) => !field.shared))}</tbody>
          {shared.length > 0 && (
            <tbody>
              <tr>
                <th colSpan={3} scope="rowgroup">
                  As on every popup
                </th>
              </tr>
              {rows(shared)}
            </tbody>
          )}
        </table>
      )}
    </section>
  );
}

function Row({ field }: { field: ApiField }): ReactNode {
  return (
    <tr>
      <th scope="row">
        <code>{field.name}</code> {field.required && <small>required</small>}
      </th>
      <td>
        {field.choices ? (
          <code>
            {field.choices.map((choice, index) => (
              <Fragment key={choice}>
                {index > 0 && " | "}
                <span>"{choice}"</span>
              </Fragment>
            ))}
          </code>
        ) : (
          field.types.map((type) => <code key={type}>{type}</code>)
        )}
      </td>
      <td>
        <Prose text={field.description} />
        {field.default && (
          <span className="docs-props-default">
            Default: <code>{field.default}</code>
          </span>
        )}
      </td>
    </tr>
  );
}

/** A comment, with its `code` marked. */
export function Prose({ text }: { text: string }): ReactNode {
  return text.split("`").map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part));
}
