import { SHARE } from "../../arguments";
import type { Distribution } from "../distribution";
import { ATTACHMENT, defineForm, DISTRIBUTION, LIMIT, optionalNumber } from "../form";
import { mapped } from "./mapped";
import { asWritten, type Piece } from "./pieces";
import { truncated } from "./truncate";

/** min(max(X − attachment, 0), limit): per loss, zeros included. */
export function layerOf(base: Distribution, attachment: number, limit = Infinity): Distribution {
  return mapped(base, [{ x: attachment, y: 0, slope: 1, bottom: 0, top: limit }]);
}

/** The same, given X > attachment: per payment. */
export function excessOf(base: Distribution, attachment: number, limit = Infinity): Distribution {
  return layerOf(truncated(base, attachment, Infinity, "attachment"), attachment, limit);
}

/** X less `share` of the layer. */
export function netOf(base: Distribution, attachment: number, limit = Infinity, share = 1) {
  const kept = 1 - share;
  const end = attachment + limit;
  const top = kept > 0 ? asWritten(attachment + kept * limit, Number.EPSILON * end) : attachment;
  const pieces: Piece[] = [{ x: 0, y: 0, slope: 1, bottom: -Infinity, top: attachment }];
  if (kept > 0) pieces.push({ x: attachment, y: attachment, slope: kept, bottom: attachment, top });
  if (end < Infinity) {
    pieces.push({ x: end, y: top, slope: 1, bottom: top, top: Infinity });
  }
  return mapped(base, pieces);
}

const TERMS = { d: DISTRIBUTION, attachment: ATTACHMENT, limit: LIMIT };

export const layer = defineForm({
  parameters: TERMS,
  build: ({ d, attachment, limit }) => layerOf(d, attachment, limit),
});

export const excess = defineForm({
  parameters: TERMS,
  build: ({ d, attachment, limit }) => excessOf(d, attachment, limit),
});

export const net = defineForm({
  parameters: { ...TERMS, share: optionalNumber(1, SHARE) },
  build: ({ d, attachment, limit, share }) => netOf(d, attachment, limit, share),
});
