/** The reader's questions, and the settings that overrule it. */
import { Field, Radio, RadioGroup, Select } from "@fluentui/react-components";
import type { Choices, Question, TableReading } from "../../text/table-file";
import { MOST_NOTES } from "../../text/table/layout";
import { DELIMITER_NAMES } from "../../text/table/questions";
import { Groups } from "../shell/item-list";
import type { Draft } from "./draft";

interface ChoiceProps {
  readonly draft: Draft;
  onChoose(choice: Choices): void;
}

const SETTINGS: readonly Question[] = [
  {
    about: "delimiter",
    text: "Separator",
    answers: ([",", ";", "\t", "|", "none"] as const).map((delimiter) => ({
      label: DELIMITER_NAMES[delimiter],
      choice: { delimiter },
    })),
  },
  {
    about: "decimalMark",
    text: "Decimal mark, where a number could have either",
    answers: [
      { label: "Point", choice: { decimalMark: "." } },
      { label: "Comma", choice: { decimalMark: "," } },
    ],
  },
  {
    about: "headerLine",
    text: "Header",
    answers: [
      { label: "None", choice: { headerLine: "none" } },
      ...Array.from({ length: MOST_NOTES }, (_, at) => ({
        label: `Line ${at + 1}`,
        choice: { headerLine: at + 1 },
      })),
    ],
  },
];

/** The position of the chosen answer, or -1. */
function chosenIndex({ about, answers }: Question, choices: Choices): string {
  return String(answers.findIndex(({ choice }) => choice[about] === choices[about]));
}

export function Questions({ draft: { questions, choices }, onChoose }: ChoiceProps) {
  return questions.map((question) => {
    const chosen = chosenIndex(question, choices);
    const hint =
      choices[question.about] === undefined ? "It can be read two ways. Please choose." : undefined;
    return (
      <Field
        key={question.about}
        label={question.text}
        validationState="warning"
        validationMessage={hint}
      >
        <RadioGroup
          value={chosen}
          onChange={(_, { value }) => onChoose(question.answers[Number(value)].choice)}
        >
          {question.answers.map(({ label }, at) => (
            <Radio key={label} value={String(at)} label={label} />
          ))}
        </RadioGroup>
      </Field>
    );
  });
}

function describe({
  encoding,
  delimiter,
  decimalMark,
  headerLine,
}: TableReading["readAs"]): string {
  return [
    encoding,
    delimiter === "none" ? "One column" : DELIMITER_NAMES[delimiter],
    decimalMark === "." ? "Decimal point" : "Decimal comma",
    headerLine === "none" ? "No header" : `Header on line ${headerLine}`,
  ]
    .filter(Boolean)
    .join(" · ");
}

export function Settings({ draft: { reading, choices }, onChoose }: ChoiceProps) {
  const content = SETTINGS.map((setting) => (
    <Field key={setting.about} label={setting.text} size="small" style={{ marginBottom: 8 }}>
      <Select
        value={chosenIndex(setting, choices)}
        onChange={(_, { value }) =>
          onChoose(setting.answers[Number(value)]?.choice ?? { [setting.about]: undefined })
        }
      >
        <option value="-1">Automatic</option>
        {setting.answers.map(({ label }, at) => (
          <option key={label} value={at}>
            {label}
          </option>
        ))}
      </Select>
    </Field>
  ));
  return (
    <Groups
      groups={[{ title: "How it is read", subtitle: reading && describe(reading.readAs), content }]}
    />
  );
}
