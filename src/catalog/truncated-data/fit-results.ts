import type { Lane } from "../plan";

const FIGURES = [
  "mu",
  "sigma",
  "Ground-up frequency",
  "Contagion",
  "Trend",
  "Reported frequency",
  "NLL",
  "AIC",
];

/** Lays out TRUNC_FIT of the arguments `given`, for a lognormal with contagion and a trend. */
export function krepsFit(lane: Lane, given: string, format: string) {
  const [severity, frequency] = lane.results(`TRUNC_FIT(${given})`, [
    { label: "Severity" },
    { label: "Frequency" },
    ...FIGURES.map((label) => ({ label, format })),
  ]);
  return { severity, frequency };
}
