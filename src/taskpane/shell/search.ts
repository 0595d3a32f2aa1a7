/** Finds things by the words in them, best first. */

/** Lower case, without accents or plurals, so that "Bühlmann's reserves" finds "buhlmann reserve". */
function wordsOf(text: string): string[] {
  const plain = text
    .normalize("NFD")
    .replace(/\p{M}|['’]s\b/gu, "")
    .toLowerCase();
  return (plain.match(/[\p{L}\p{N}]+/gu) ?? []).map((word) =>
    word.length > 3 ? word.replace(/ies$/, "y").replace(/(ss)es$|([^s])s$/, "$1$2") : word,
  );
}

/** A match in one field is worth three in the next. */
const FIELD_RATIO = 3;
/** Puts first the item whose whole name was typed. */
const NAME_BONUS = 100;

function scoreOfWord(sought: string, fields: readonly string[][]): number {
  const scores = fields.map((words, rank) => {
    const weight = FIELD_RATIO ** -rank;
    if (words.includes(sought)) return weight;
    if (words.some((word) => word.startsWith(sought))) return 0.75 * weight;
    // A name can run words together, as CREDITCHARGE does.
    return rank === 0 && sought.length > 2 && words.join("").includes(sought) ? 0.5 * weight : 0;
  });
  return Math.max(...scores);
}

/** The items that hold every word of `query`. `fieldsOf` gives an item's texts, its name first. */
export function search<T>(
  items: readonly T[],
  query: string,
  fieldsOf: (item: T) => string[],
): T[] {
  const sought = wordsOf(query);
  const phrase = ` ${sought.join(" ")} `;
  const scored = items.flatMap((item) => {
    const fields = fieldsOf(item).map(wordsOf);
    const scores = sought.map((word) => scoreOfWord(word, fields));
    if (scores.includes(0)) return [];
    const texts = fields.map((words) => ` ${words.join(" ")} `);
    const phraseRank = texts.findIndex((text) => text.includes(phrase));
    const isItsName = fields[0].join("") === sought.join("");
    const bonus = isItsName ? NAME_BONUS : phraseRank < 0 ? 0 : FIELD_RATIO ** (1 - phraseRank);
    return [{ item, score: scores.reduce((sum, score) => sum + score, bonus) }];
  });
  return scored.sort((one, other) => other.score - one.score).map(({ item }) => item);
}
