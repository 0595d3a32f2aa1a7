/** The gallery: templates, then each paper's exhibits. A topic is fetched when it is first needed. */
import { useCallback, useState } from "react";
import type { Topic, Worksheet } from "../../catalog/entries";
import { TOPICS } from "../../catalog/topics";
import { DrillDown } from "../shell/drill-down";
import { insertAndReport } from "../shell/insert";
import { Groups, type Item, ItemList } from "../shell/item-list";
import { Waiting } from "../shell/parts";
import { search } from "../shell/search";
import { Matches, SearchPage } from "../shell/search-page";
import { useLoaded } from "../shell/use-loaded";
import { loadAllTopics, loadTopic } from "../topic-contents";
import { WorksheetPage } from "./worksheet-page";

interface ListProps {
  toItem(worksheet: Worksheet): Item;
}

function TopicList({ topic, toItem }: ListProps & { topic: Topic }) {
  const { value, error } = useLoaded(useCallback(() => loadTopic(topic), [topic]));
  if (!value) return <Waiting error={error} />;
  return <ItemList items={[...value.exhibits, ...value.templates].map(toItem)} />;
}

function TemplateList({ toItem }: ListProps) {
  const { value: topics, error } = useLoaded(loadAllTopics);
  if (!topics) return <Waiting error={error} />;
  return <ItemList items={topics.flatMap(({ templates }) => templates).map(toItem)} />;
}

function SearchResults({ query, toItem }: ListProps & { query: string }) {
  const { value: topics, error } = useLoaded(loadAllTopics);
  if (!topics) return <Waiting error={error} />;
  const entries = topics.flatMap(({ exhibits, templates, title, paper }) => [
    ...exhibits.map((sheet) => ({ sheet, about: `${title} ${paper} exhibit` })),
    ...templates.map((sheet) => ({ sheet, about: `${title} ${paper} template` })),
  ]);
  const found = search(entries, query, ({ sheet, about }) => [
    sheet.title,
    `${about} ${sheet.source}`,
    sheet.summary,
  ]);
  return <Matches items={found.map(({ sheet }) => toItem(sheet))} />;
}

export default function ExhibitsTab() {
  const [chosen, setChosen] = useState<Worksheet>();
  const toItem = (worksheet: Worksheet): Item => ({
    key: worksheet.id,
    title: worksheet.title,
    description: worksheet.summary,
    open: () => setChosen(worksheet),
    insert: (progress) => insertAndReport(worksheet.plan(), progress),
  });
  const groups = [
    {
      title: "Templates",
      subtitle: "Whole jobs, with invented data to replace with your own",
      content: <TemplateList toItem={toItem} />,
    },
    ...TOPICS.map((topic) => ({
      title: topic.title,
      subtitle: topic.paper,
      content: <TopicList topic={topic} toItem={toItem} />,
    })),
  ];
  const detail = chosen && { title: chosen.title, content: <WorksheetPage worksheet={chosen} /> };
  return (
    <DrillDown detail={detail} onBack={() => setChosen(undefined)}>
      <SearchPage
        label="Search exhibits and templates"
        placeholder="Search exhibits and templates"
        results={(query) => <SearchResults query={query} toItem={toItem} />}
      >
        <Groups groups={groups} />
      </SearchPage>
    </DrillDown>
  );
}
