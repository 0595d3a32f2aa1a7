/** The function reference, in Markdown: an index, and a page for each topic. */
const { signatureOf } = require("./released");

const GENERATED =
  "<!-- Written by `npm run docs` from the comments in src/functions. Edit those. -->";

/** Keeps Markdown from reading plain text as markup, outside `code`. */
const plain = (text) =>
  text.replace(/`[^`]*`|[*<]/g, (match) => (match.length === 1 ? `\\${match}` : match));
const tableCell = (text) => plain(text).replaceAll("|", "\\|");
const indented = (text) => text.replace(/^/gm, "    ");
const fileOf = (topic) => `${topic.toLowerCase().replace(/\W+/g, "-")}.md`;

function exampleResult({ rows, columns, expected }) {
  if (rows * columns === 1) return `gives ${plain(expected[0].text)}.`;
  const size = `spills ${rows} by ${columns} cells`;
  if (expected.length === rows * columns) {
    const line = (row) =>
      expected
        .filter((cell) => cell.row === row)
        .map(({ text }) => text)
        .join(", ");
    return `${size}: ${plain(Array.from({ length: rows }, (_, row) => line(row)).join("; "))}.`;
  }
  const cells = expected.map(
    ({ row, column, text }) => `row ${row + 1}, column ${column + 1} is ${text}`,
  );
  return `${size}, of which ${plain(cells.join("; "))}.`;
}

function entry(help) {
  const { name, summary, remarks, parameters, returns, formula, source, limits, example } = help;
  const argumentRows = parameters.map(
    (each) => `| \`${each.name}\` | ${tableCell(each.description)} |`,
  );
  return [
    `## ${name}`,
    indented(signatureOf(help)),
    ...[summary, ...remarks].map(plain),
    ["| Argument | Meaning |", "| --- | --- |", ...argumentRows].join("\n"),
    `**Returns.** ${plain(returns)}`,
    indented(formula),
    `**Source.** ${plain(source)}`,
    ...(limits.length > 0
      ? ["**Limits.**", limits.map((limit) => `- ${plain(limit)}`).join("\n")]
      : []),
    "**Example.**",
    indented(example.formula),
    exampleResult(example),
  ];
}

/** Each page's text, by file name. */
function referencePages(help) {
  const page = (blocks) => `${[GENERATED, ...blocks].join("\n\n")}\n`;
  const pages = {};
  const index = [
    "# Function reference",
    "[Arguments and errors](../arguments.md) has the rules that all of them follow.",
  ];
  for (const topic of [...new Set(help.map((each) => each.topic))].sort()) {
    const members = help
      .filter((each) => each.topic === topic)
      .sort((a, b) => (a.name < b.name ? -1 : 1));
    pages[fileOf(topic)] = page([`# ${topic}`, ...members.flatMap(entry)]);
    const rows = members.map(
      ({ name, summary }) =>
        `| [${name}](${fileOf(topic)}#${name.toLowerCase()}) | ${tableCell(summary)} |`,
    );
    index.push(`## ${topic}`, ["| Function | Gives |", "| --- | --- |", ...rows].join("\n"));
  }
  return { "README.md": page(index), ...pages };
}

module.exports = { referencePages };
