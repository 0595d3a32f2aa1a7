import { readFileSync } from "node:fs";
import { DISTRIBUTION_FORMS } from "../../src/catalog/distribution-forms";
import { FORMS } from "../../src/models/distributions/text/registry";

const guide = readFileSync(`${__dirname}/../../docs/distribution-text.md`, "utf8");

test("the help lists exactly the forms that the reader knows", () => {
  expect(DISTRIBUTION_FORMS.map(({ name }) => name).sort()).toEqual([...FORMS.keys()].sort());
});

test.each([...FORMS])("%s has its own parameters in the help and the guide", (name, form) => {
  const help = DISTRIBUTION_FORMS.find((entry) => entry.name === name);
  const parameters = Object.entries(form.parameters).map(([key, { omitted }]) =>
    omitted ? `[${key}]` : key,
  );
  expect(help).toMatchObject({ parameters, byMoments: form.byMoments !== undefined });
  expect(help.example.startsWith(`${name}(`)).toBe(true);
  expect(guide).toContain(`\`${name}(${parameters.join(", ")})\``);
});
