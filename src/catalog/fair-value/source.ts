export const sourceOf = (part: string) => `The CAS paper on fair value, ${part}.`;
