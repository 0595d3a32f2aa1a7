import { parseArea } from "../../../src/catalog/plan/address";
import { formulasOf } from "./plan-cells";

const TOKEN = /"(?:[^"]|"")*"|\{[^}]*\}|[\w.$]+(?::[\w$]+)?\(?|[(),]/g;

const overlap = (a, b) =>
  a.row < b.row + b.rows &&
  b.row < a.row + a.rows &&
  a.column < b.column + b.columns &&
  b.column < a.column + a.columns;

/** Each formula of a plan, with the longest chain of add-in calls that ends in it. */
export function chainDepths(plan, addInNames) {
  const formulas = formulasOf(plan);
  const known = new Map();

  function depthOf(cell) {
    if (!known.has(cell)) {
      known.set(cell, 0);
      known.set(cell, depthOfArguments(cell.formula.match(TOKEN) ?? [], new Map(), false));
    }
    return known.get(cell);
  }

  function depthOfWord(word, variables) {
    const named = plan.names.find(({ name }) => name.toUpperCase() === word);
    const area = named?.area ?? parseArea(word);
    const precedents = area ? formulas.filter((cell) => overlap(cell, area)) : [];
    return variables.get(word) ?? Math.max(0, ...precedents.map(depthOf));
  }

  /** Consumes tokens up to the closing bracket. */
  function depthOfArguments(tokens, variables, isLet) {
    const given = [{ word: "", depth: 0 }];
    for (let token = tokens.shift(); token && token !== ")"; token = tokens.shift()) {
      const [word, last] = [token.toUpperCase(), given.at(-1)];
      if (word === ",") {
        if (isLet && given.length % 2 === 0) variables.set(given.at(-2).word, last.depth);
        given.push({ word: "", depth: 0 });
      } else {
        const name = word.slice(0, -1);
        const depth = word.endsWith("(")
          ? depthOfArguments(tokens, variables, name === "LET") + (addInNames.has(name) ? 1 : 0)
          : depthOfWord(word, variables);
        Object.assign(last, { word, depth: Math.max(last.depth, depth) });
      }
    }
    return Math.max(...given.map(({ depth }) => depth));
  }

  return formulas.map((cell) => ({ ...cell, depth: depthOf(cell) }));
}
