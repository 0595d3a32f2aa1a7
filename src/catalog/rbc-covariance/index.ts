import { categoriesTable } from "./categories";
import { exhibit6a, exhibit6b } from "./exhibit-6";

export const tables = [categoriesTable];
export const exhibits = [exhibit6a, exhibit6b];
export const templates = [];
