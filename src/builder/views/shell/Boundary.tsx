import { Component, type ReactNode } from "react";
import { Notice } from "../parts/Notice";
import { LinkField } from "../ShareView";

interface BoundaryProps {
  /** The build's link. It is held above this boundary, so a failure inside cannot lose it. */
  query: string;
  /** Ways out besides trying again, by label. Each is followed by another try. */
  remedies: Record<string, (() => unknown) | undefined>;
  children: ReactNode;
}

export class Boundary extends Component<BoundaryProps, { failure?: string | undefined }> {
  override state: { failure?: string | undefined } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: error instanceof Error ? error.message : String(error) };
  }

  async #retry(remedy: () => unknown): Promise<void> {
    await remedy();
    this.setState({ failure: undefined });
  }

  override render(): ReactNode {
    const { query, remedies, children } = this.props;
    if (this.state.failure === undefined) return children;
    return (
      <main className="mhr-card mhr-form mhr-failure">
        <Notice title="The builder ran into a problem. Your build is safe." lines={[this.state.failure]} />
        <LinkField query={query} />
        <div className="mhr-actions">
          {Object.entries({ "Try again": () => {}, ...remedies }).map(
            ([label, remedy]) =>
              remedy && (
                <button key={label} type="button" className="ttl-button" onClick={() => void this.#retry(remedy)}>
                  {label}
                </button>
              ),
          )}
        </div>
      </main>
    );
  }
}
