/** The help as a static site: an index, and a page for each function. Every link is relative. */
const { markup } = require("./html");

/** Each page's file name and text. */
function helpSite(help) {
  const byName = [...help].sort((one, other) => (one.name < other.name ? -1 : 1));
  const names = new Set(help.map(({ name }) => name));
  return [
    ["index.html", page("Functions", index(byName, names))],
    ...help.map((entry) => [`${entry.name}.html`, page(entry.name, functionPage(entry, names))]),
  ];
}

function page(title, body) {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Ogive</title>
<link rel="icon" href="../assets/icon-32.png">
<link rel="stylesheet" href="help.css">
</head>
<body>
<header><a href="index.html"><img src="../assets/icon.svg" alt="">Ogive functions</a></header>
<main>
<h1>${title}</h1>
${body}
</main>
</body>
</html>
`.text;
}

/** Text whose `backticks` mark code. The name of a function is a link to its page. */
function prose(text, names) {
  return text.split("`").map((piece, at) => {
    if (at % 2 === 0) return piece;
    const code = markup`<code>${piece}</code>`;
    return names.has(piece) ? markup`<a href="${piece}.html">${code}</a>` : code;
  });
}

function index(help, names) {
  const topics = [...new Set(help.map(({ topic }) => topic))].sort();
  const anchor = (topic) => topic.toLowerCase().replace(/\W+/g, "-");
  const line = ({ name, summary }) =>
    markup`<dt><a href="${name}.html">${name}</a></dt><dd>${prose(summary, names)}</dd>\n`;
  const section = (topic) => markup`<h2 id="${anchor(topic)}">${topic}</h2>
<dl>${help.filter((entry) => entry.topic === topic).map(line)}</dl>\n`;
  const links = topics.map((topic) => markup`<a href="#${anchor(topic)}">${topic}</a>`);
  return markup`<nav aria-label="Topics">${links}</nav>\n${topics.map(section)}`;
}

function argumentName({ name, optional, repeating }) {
  const text = repeating ? `${name}, …` : name;
  return optional ? `[${text}]` : text;
}

function result({ rows, columns, expected }) {
  if (rows * columns === 1) return markup`<p>gives <strong>${expected[0].text}</strong>.</p>`;
  const cells = expected.map(
    ({ row, column, text }) =>
      markup`<li>row ${row + 1}, column ${column + 1}: <strong>${text}</strong></li>`,
  );
  return markup`<p>spills a range of ${rows} by ${columns} cells, with:</p><ul>${cells}</ul>`;
}

function functionPage(entry, names) {
  const paragraph = (text) => markup`<p>${prose(text, names)}</p>\n`;
  const argument = (parameter) =>
    markup`<dt><code>${argumentName(parameter)}</code></dt><dd>${prose(parameter.description, names)}</dd>\n`;
  const limits = entry.limits.map((limit) => markup`<li>${prose(limit, names)}</li>\n`);
  return markup`<p class="summary">${prose(entry.summary, names)}</p>
<pre>=${entry.name}(${entry.parameters.map(argumentName).join(", ")})</pre>
${entry.remarks.map(paragraph)}
<h2>Arguments</h2>
<dl>${entry.parameters.map(argument)}</dl>
<h2>Returns</h2>
${paragraph(entry.returns)}
<h2>Formula</h2>
<pre>${entry.formula}</pre>
<h2>Example</h2>
<pre>${entry.example.formula}</pre>
${result(entry.example)}
${limits.length > 0 ? markup`<h2>Limits</h2>\n<ul>${limits}</ul>` : ""}
<h2>Source</h2>
${paragraph(entry.source)}`;
}

module.exports = { helpSite };
