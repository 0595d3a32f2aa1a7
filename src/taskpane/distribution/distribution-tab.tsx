import { Tab, TabList } from "@fluentui/react-components";
import { Activity, useRef, useState } from "react";
import { Page } from "../shell/parts";
import { ExplorePage } from "./explore-page";
import { FitPage } from "./fit-page";

type View = "explore" | "fit";

export default function DistributionTab() {
  const [view, setView] = useState<View>("explore");
  const [text, setText] = useState("lognormal(mean=10000, cv=1)");
  const exploreTab = useRef<HTMLButtonElement>(null);

  function explore(fitted: string) {
    setText(fitted);
    setView("explore");
    exploreTab.current?.focus();
  }

  return (
    <Page>
      <TabList
        aria-label="Distribution"
        size="small"
        selectedValue={view}
        onTabSelect={(_, { value }) => setView(value as View)}
      >
        <Tab ref={exploreTab} value="explore">
          Explore
        </Tab>
        <Tab value="fit">Fit losses</Tab>
      </TabList>
      <Activity mode={view === "explore" ? "visible" : "hidden"}>
        <ExplorePage text={text} onChange={setText} />
      </Activity>
      <Activity mode={view === "fit" ? "visible" : "hidden"}>
        <FitPage onExplore={explore} />
      </Activity>
    </Page>
  );
}
