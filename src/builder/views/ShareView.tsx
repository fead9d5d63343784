import { Copy, Download } from "lucide-react";
import { forwardRef, useEffect, useId, useRef, useState, type ReactNode } from "react";
import { Modal, PopupClose, type TtlHandle, type WithHandle } from "ttl-workbench";
import { queryOf } from "../model";
import { downloadCard, drawCard } from "./browser/card";
import { catalogueText, classes } from "./parts/format";
import { useOpenedLink } from "./parts/useOpenedLink";
import type { BuildProps, LinkProps, PopupViewProps } from "./types";

export interface ShareViewProps extends PopupViewProps, LinkProps {
  /** Called with the query of a link that the user pasted. */
  onOpenLink: (query: string) => void;
}

/** The build's link and its card, and a place to paste another's link. */
export const ShareView: WithHandle<ShareViewProps> = forwardRef<TtlHandle, ShareViewProps>(function ShareView(
  { catalogue, build, link, onOpenLink, className, ...popup },
  ref,
) {
  return (
    <Modal
      ref={ref}
      ttlName="ShareView"
      title="Share"
      className={classes("mhr-popup mhr-medium", className)}
      {...popup}
    >
      <Sharing catalogue={catalogue} build={build} link={link} onOpenLink={onOpenLink} />
    </Modal>
  );
});

function Sharing(props: LinkProps & Pick<ShareViewProps, "onOpenLink">): ReactNode {
  const { catalogue, build, onOpenLink } = props;
  const { query, needs, dropped, isCut } = useOpenedLink(props);
  return (
    <div className="mhr-form">
      <LinkField query={query} />
      {isCut && (
        <p className="mhr-caveat">This link was cut short before it came here, and is still missing its end.</p>
      )}
      {needs ? (
        <p className="mhr-caveat">
          This is the link as it came. It needs {catalogueText(needs)}. Load that one to get its card.
        </p>
      ) : (
        !isCut &&
        dropped.length > 0 && (
          <p className="mhr-caveat">This is the link as it came, with the parts that could not be read.</p>
        )
      )}
      <OpenLink onOpenLink={onOpenLink} />
      {!needs && <Card catalogue={catalogue} build={build} />}
    </div>
  );
}

export function LinkField({ query }: { query: string }): ReactNode {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState("");
  const link = new URL(`?${query}`, location.href).href;
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setOutcome("Copied.");
    } catch {
      field.current?.select();
      setOutcome("The browser would not copy it. It is selected, so copy it yourself.");
    }
  }
  return (
    <div className="mhr-field">
      <label className="ttl-label" htmlFor={id}>
        Link to this build
      </label>
      <div className="mhr-inline">
        <input
          ref={field}
          id={id}
          className="ttl-input"
          readOnly
          value={link}
          onFocus={(event) => event.target.select()}
        />
        <button
          type="button"
          className="ttl-button"
          data-variant="primary"
          data-autofocus=""
          onClick={() => void copy()}
        >
          <Copy />
          Copy
        </button>
      </div>
      <small role="status">{outcome}</small>
    </div>
  );
}

function OpenLink({ onOpenLink }: Pick<ShareViewProps, "onOpenLink">): ReactNode {
  const id = useId();
  const [text, setText] = useState("");
  const [refused, setRefused] = useState(false);
  return (
    <form className="mhr-field" onSubmit={(event) => event.preventDefault()}>
      <label className="ttl-label" htmlFor={id}>
        Open a link
      </label>
      <div className="mhr-inline">
        <input
          id={id}
          className="ttl-input"
          placeholder="Paste it here"
          autoComplete="off"
          aria-invalid={refused}
          value={text}
          onChange={(event) => {
            setText(event.target.value);
            setRefused(false);
          }}
        />
        <PopupClose reason="pick">
          <button
            type="submit"
            className="ttl-button"
            onClick={(event) => {
              const query = queryOf(text);
              if (query) return onOpenLink(query);
              event.preventDefault();
              setRefused(true);
            }}
          >
            Open
          </button>
        </PopupClose>
      </div>
      {refused && (
        <small role="alert" className="mhr-error">
          That holds no build. A link to one has “?a=” in it.
        </small>
      )}
    </form>
  );
}

function Card({ catalogue, build }: BuildProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (canvas.current) drawCard(canvas.current, build, catalogue);
  }, [build, catalogue]);
  return (
    <div className="mhr-field">
      <div className="mhr-inline">
        <span className="ttl-label">Build card</span>
        <button
          type="button"
          className="ttl-button"
          onClick={() => canvas.current && downloadCard(canvas.current, build.weapon.name)}
        >
          <Download />
          Download PNG
        </button>
      </div>
      <canvas
        ref={canvas}
        className="mhr-build-card"
        role="img"
        aria-label={`A card of the ${build.weapon.name} build`}
      />
    </div>
  );
}
