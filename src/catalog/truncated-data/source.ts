export const KREPS = 'Kreps, "A Note on Using Inflation-Truncated Data"';
