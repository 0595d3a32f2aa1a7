/** Something that the user can put right. Its message is shown as it stands. */
export class Refusal extends Error {}

/** Reports how far a piece of work has got, from 0 to 1. */
export type Progress = (fraction: number) => void;
