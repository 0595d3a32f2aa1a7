import { Component, type ReactNode, Suspense } from "react";
import { explain } from "../refusal";
import { Waiting } from "./parts";

/** Keeps a tab that fails, or cannot be fetched, from taking the others with it. */
export class TabBoundary extends Component<{ children: ReactNode }, { error?: string }> {
  override state: { error?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { error: `${explain(error)} The other tabs and the worksheet functions still work.` };
  }

  override render() {
    if (this.state.error) return <Waiting error={this.state.error} />;
    return <Suspense fallback={<Waiting />}>{this.props.children}</Suspense>;
  }
}
