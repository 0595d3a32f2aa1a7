/** A template tag that escapes whatever is put into it, except its own output. */

class Markup {
  constructor(text) {
    this.text = text;
  }
}

function render(part) {
  if (part instanceof Markup) return part.text;
  if (Array.isArray(part)) return part.map(render).join("");
  return String(part).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function markup(strings, ...parts) {
  return new Markup(strings.reduce((text, next, at) => text + render(parts[at - 1]) + next));
}

module.exports = { markup };
