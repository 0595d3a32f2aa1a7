/** Reads an `@example`. docs/architecture.md describes the form. */

const TOKEN = /\s*("(?:[^"]|"")*"|[{},;]|[^\s{},;"]+)/gy;
const NUMBER = /^(-?\d+(?:\.(\d+))?)(?:e([+-]?\d+))?(%?)$/;

/** A constant as a formula writes it, with half a unit of its last digit. */
function constant(token = "") {
  if (token.startsWith('"'))
    return { value: token.slice(1, -1).replaceAll('""', '"'), rounding: 0 };
  if (token === "TRUE" || token === "FALSE") return { value: token === "TRUE", rounding: 0 };
  const match = NUMBER.exec(token);
  if (!match) throw new Error(`the example has ${token} where a constant should be`);
  const [, digits, decimals = "", exponent = 0, percent] = match;
  const power = Number(exponent) - (percent ? 2 : 0);
  return {
    value: Number(`${digits}e${power}`),
    rounding: Number(`5e${power - decimals.length - 1}`),
  };
}

/** The tokens of a constant or of an array constant, row by row. */
function tokenRows(text) {
  const tokens = [...text.matchAll(TOKEN)].map((match) => match[1]);
  if (tokens.length === 1) return [tokens];
  if (tokens[0] !== "{" || tokens.at(-1) !== "}")
    throw new Error(`the example cannot have ${text}`);
  const rows = [[]];
  for (const token of tokens.slice(1, -1)) {
    if (token === ";") rows.push([]);
    else if (token !== ",") rows.at(-1).push(token);
  }
  if (rows.some((row) => row.length !== rows[0].length)) throw new Error(`${text} is ragged`);
  return rows;
}

function parseArgument(name, text) {
  const rows = tokenRows(text);
  const cells = rows.map((row) => row.map((token) => constant(token).value));
  // An array constant in a formula cannot hold a per cent sign.
  const plain = (token) => (token.endsWith("%") ? constant(token).value : token);
  const array = `{${rows.map((row) => row.map(plain).join(",")).join(";")}}`;
  const percent = rows.flat().some((token) => token.endsWith("%"));
  return { argument: { name, cells, percent }, text: text.startsWith("{") ? array : text };
}

function addExpectation(result, line) {
  const size = /^(\d+) rows? by (\d+) columns?$/.exec(line);
  if (size) return Object.assign(result, { rows: Number(size[1]), columns: Number(size[2]) });
  const [, row = 1, column = 1, text, slack] =
    /^(?:row (\d+), column (\d+): )?(.*?)(?: ± (\S+))?$/.exec(line);
  const rows = tokenRows(text);
  if (text.startsWith("{")) Object.assign(result, { rows: rows.length, columns: rows[0].length });
  rows.forEach((tokens, down) =>
    tokens.forEach((token, across) => {
      const { value, rounding } = constant(token);
      const tolerance = slack ? constant(slack).value : rounding;
      const place = { row: row - 1 + down, column: column - 1 + across };
      result.expected.push({ ...place, value, text: token, tolerance });
    }),
  );
  return result;
}

function parseExample(functionName, parameters, source) {
  const result = { rows: 1, columns: 1, expected: [] };
  const given = [];
  // An indented line continues the one above.
  for (const line of source.replace(/\n\s+/g, " ").split("\n")) {
    const [, name, text] = /^(\w+) = (.*)$/.exec(line) ?? [];
    if (line.startsWith("=> ")) addExpectation(result, line.slice(3));
    else if (parameters.some((parameter) => parameter.name === name))
      given.push(parseArgument(name, text));
    else throw new Error(`the example's line "${line}" is neither an argument nor a result`);
  }
  if (result.expected.length === 0) throw new Error("the example expects no value");

  const call = parameters.flatMap(({ name }) => {
    const values = given.filter(({ argument }) => argument.name === name);
    return values.length > 0 ? values : [{ argument: { name }, text: "" }];
  });
  while (call.at(-1)?.text === "") call.pop();
  return {
    formula: `=${functionName}(${call.map(({ text }) => text).join(", ")})`,
    arguments: call.map(({ argument }) => argument),
    ...result,
  };
}

module.exports = { parseExample };
