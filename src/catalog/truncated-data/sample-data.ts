/** Invented losses in thousands: reported above 50, then trended at 8% a year to 2025. */
export const HISTORY = [
  { year: 2019, threshold: 79.3, exposure: 0.7, losses: [151, 120, 244] },
  {
    year: 2020,
    threshold: 73.5,
    exposure: 0.75,
    losses: [154, 87, 86, 386, 292, 592, 174, 744, 169, 124, 242, 119, 135],
  },
  { year: 2021, threshold: 68, exposure: 0.8, losses: [796, 136, 246, 175] },
  {
    year: 2022,
    threshold: 63,
    exposure: 0.9,
    losses: [224, 104, 161, 324, 133, 91, 212, 263, 178, 71, 66, 108, 75, 82, 182, 430, 111, 130],
  },
  { year: 2023, threshold: 58.3, exposure: 0.95, losses: [182, 254, 166, 147, 225, 213] },
  {
    year: 2024,
    threshold: 54,
    exposure: 1,
    losses: [145, 71, 114, 211, 214, 146, 262, 266, 130, 424, 138, 176, 92, 86, 95, 95],
  },
];
