/** Something that the user can put right. Its message is shown as it stands. */
export class Refusal extends Error {}

/** Reports how far a piece of work has got, from 0 to 1. */
export type Progress = (fraction: number) => void;

/** What to tell the user of anything thrown. */
export function explain(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  return `Something went wrong: ${error instanceof Error ? error.message : String(error)}`;
}
