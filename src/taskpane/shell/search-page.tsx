import { makeStyles, SearchBox } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { counted } from "../../text/counted";
import { type Item, ItemList } from "./item-list";
import { Hint, Page } from "./parts";

interface SearchPageProps {
  /** "Search functions". */
  readonly label: string;
  readonly placeholder: string;
  /** Shown in place of the children while something is typed. */
  results(query: string): ReactNode;
  readonly children: ReactNode;
}

const useStyles = makeStyles({ box: { maxWidth: "none" } });

export function SearchPage({ label, placeholder, results, children }: SearchPageProps) {
  const [query, setQuery] = useState("");
  return (
    <Page>
      <SearchBox
        className={useStyles().box}
        aria-label={label}
        placeholder={placeholder}
        value={query}
        onChange={(_, { value }) => setQuery(value)}
      />
      {query.trim() ? results(query) : children}
    </Page>
  );
}

export function Matches({ items }: { items: readonly Item[] }) {
  const count = counted(items.length, "match", "matches");
  return (
    <>
      <div aria-live="polite">
        <Hint>{items.length > 0 ? count : "Nothing matches. Try fewer or other words."}</Hint>
      </div>
      <ItemList items={items} />
    </>
  );
}
