/** An invented book of business: ten accident years, paid out over ten. */
import { excelDate } from "../../plan";

export const FIRST_YEAR = 2016;
export const PREMIUMS = [
  6_100_000, 6_400_000, 6_650_000, 7_000_000, 7_150_000, 7_600_000, 8_100_000, 8_700_000, 9_200_000,
  9_650_000,
];
export const YEARS = PREMIUMS.length;
export const VALUATION = excelDate(FIRST_YEAR + YEARS - 1, 12, 31);

const LOSS_RATIOS = [0.66, 0.71, 0.64, 0.69, 0.62, 0.7, 0.73, 0.68, 0.71, 0.67];
const PATTERN = [0.22, 0.25, 0.18, 0.12, 0.08, 0.05, 0.035, 0.025, 0.015, 0.01];
const PAYMENTS_A_YEAR = 3;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** From 0 to 1, without a pattern to the eye, and the same on every machine. */
const scatter = (index: number) => (index * index * GOLDEN_RATIO) % 1;

/** Accident date, payment date and amount. */
export function samplePayments(): number[][] {
  const rows: number[][] = [];
  PREMIUMS.forEach((premium, origin) => {
    const year = FIRST_YEAR + origin;
    PATTERN.slice(0, YEARS - origin).forEach((share, lag) => {
      const average = (premium * LOSS_RATIOS[origin] * share) / PAYMENTS_A_YEAR;
      for (let payment = 0; payment < PAYMENTS_A_YEAR; payment++) {
        const draw = (which: number) => scatter(3 * rows.length + which);
        const accidentDay = 1 + Math.floor(300 * draw(1));
        const firstDay = lag === 0 ? accidentDay : 1;
        const paymentDay = firstDay + Math.floor((365 - firstDay) * draw(2));
        const amount = Math.round(average * (0.65 + 0.7 * draw(3)));
        rows.push([excelDate(year, 1, accidentDay), excelDate(year + lag, 1, paymentDay), amount]);
      }
    });
  });
  return rows;
}
