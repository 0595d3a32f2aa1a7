import { DISTRIBUTION_FORMS, type FormHelp } from "../../catalog/distribution-forms";

/** The form being typed at `caret`: a name just begun, or else the innermost open bracket's. */
export function formAt(text: string, caret: number): FormHelp | undefined {
  const before = text.slice(0, caret).toLowerCase();
  const open: string[] = [];
  let closed: string | undefined;
  for (const [token, name] of before.matchAll(/\b([a-z]\w*)\s*\(|\)/g)) {
    if (token === ")") closed = open.pop();
    else open.push(name);
  }
  const named = (wanted?: string) => DISTRIBUTION_FORMS.find(({ name }) => name === wanted);
  const around = named(open.at(-1) ?? closed);
  const begun = /\b[a-z]\w+$/.exec(before)?.[0];
  if (!begun || around?.parameters.some((parameter) => parameter.includes(begun))) return around;
  return named(begun) ?? DISTRIBUTION_FORMS.find(({ name }) => name.startsWith(begun)) ?? around;
}
