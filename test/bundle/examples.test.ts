import { asExcelSends, startMicrosoftRuntime } from "../support/microsoft-runtime";
import { FUNCTIONS } from "./support";

const runtime = startMicrosoftRuntime();

describe("through Microsoft's runtime, the documented example of", () => {
  let results;
  beforeAll(async () => {
    results = await runtime.send(
      FUNCTIONS.map(({ id, parameters, example }) => [id, asExcelSends(parameters, example)]),
    );
  });

  test.each(FUNCTIONS.map((entry, index) => [entry.name, entry, index]))(
    "%s",
    (_, entry, index) => {
      const { value, message } = results[index];
      expect(message).toBeUndefined();
      expect(Array.isArray(value)).toBe(entry.result.dimensionality === "matrix");

      const cells = Array.isArray(value) ? value : [[value]];
      const { rows, columns, expected } = entry.help.example;
      expect(cells.map((row) => row.length)).toEqual(Array(rows).fill(columns));
      expect(cells.flat().filter((cell) => typeof cell === "object")).toEqual([]);
      for (const { row, column, value: wanted, tolerance } of expected) {
        const digits = -Math.log10(2 * tolerance * (1 + 1e-9));
        const match = typeof wanted === "number" ? expect.closeTo(wanted, digits) : wanted;
        expect({ row, column, value: cells[row][column] }).toEqual({ row, column, value: match });
      }
    },
  );
});

describe("Microsoft's runtime", () => {
  const send = async (name, ...values) => {
    const { parameters } = FUNCTIONS.find((entry) => entry.name === name);
    return (await runtime.send([[name, asExcelSends(parameters, values)]]))[0];
  };

  test("keeps a refusal's code and message", async () => {
    expect(await send("CREDIT_DEFAULTRATE", "B", -1)).toEqual({
      code: "#VALUE!",
      message: "years: must be 0 or more, not -1",
    });
  });

  test("keeps a refusal in its own cell of a broadcast", async () => {
    const { value } = await send("CREDIT_DEFAULTRATE", "B", [[1, -1]]);
    expect(value).toMatchObject([
      [0.07, { code: "#VALUE!", message: expect.stringMatching(/^years:/) }],
    ]);
  });
});
