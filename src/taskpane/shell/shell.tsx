/** The frame of the pane: the tabs above, the chosen page, and the status of work below. */
import { FluentProvider, makeStyles, Tab, TabList, tokens } from "@fluentui/react-components";
import { Activity, type ComponentType, useState } from "react";
import { ActionProvider } from "./action";
import { Notice, Page } from "./parts";
import { TabBoundary } from "./tab-boundary";
import { useOfficeTheme } from "./theme";

export interface PaneTab {
  readonly label: string;
  readonly Icon: ComponentType;
  /** Keeps its state while another tab is shown. Its effects run again each time it is shown. */
  readonly Page: ComponentType;
}

const useStyles = makeStyles({
  frame: { display: "flex", flexDirection: "column", height: "100%" },
  tabs: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}`, padding: "0 2px" },
  // Each label stands under its icon, so that all the tabs fit in 320 pixels.
  tab: {
    flex: "1 1 auto",
    display: "flex",
    flexDirection: "column",
    gap: "2px",
    padding: "8px 0 7px",
    "& .fui-Tab__content": {
      fontSize: "10.5px",
      lineHeight: "14px",
      fontWeight: "normal",
      padding: 0,
    },
  },
  main: { flex: 1, minHeight: 0, display: "flex", flexDirection: "column" },
  panel: { flex: 1, overflowY: "auto", position: "relative" },
  unseen: {
    position: "absolute",
    clipPath: "inset(50%)",
    width: "1px",
    height: "1px",
    margin: 0,
    overflow: "hidden",
  },
});

export function Shell({ tabs, inExcel }: { tabs: readonly PaneTab[]; inExcel: boolean }) {
  const styles = useStyles();
  const { theme, colorScheme } = useOfficeTheme();
  const [chosen, setChosen] = useState(tabs[0].label);
  const [opened, setOpened] = useState([chosen]);
  const choose = (label: string) => {
    setChosen(label);
    if (!opened.includes(label)) setOpened([...opened, label]);
  };
  return (
    <FluentProvider theme={theme} style={{ height: "100%", colorScheme }}>
      <div className={styles.frame}>
        <ActionProvider>
          <header>
            <h1 className={styles.unseen}>Ogive</h1>
            <TabList
              className={styles.tabs}
              size="small"
              reserveSelectedTabSpace={false}
              selectedValue={chosen}
              onTabSelect={(_, { value }) => choose(String(value))}
            >
              {tabs.map(({ label, Icon }) => (
                <Tab key={label} className={styles.tab} value={label} icon={<Icon />}>
                  {label}
                </Tab>
              ))}
            </TabList>
            {!inExcel && (
              <Page>
                <Notice intent="info">
                  This page is not open in Excel. You can read it, but not insert anything.
                </Notice>
              </Page>
            )}
          </header>
          <main className={styles.main}>
            {tabs
              .filter(({ label }) => opened.includes(label))
              .map((tab) => (
                <Activity key={tab.label} mode={tab.label === chosen ? "visible" : "hidden"}>
                  <div className={styles.panel} role="tabpanel" aria-label={tab.label} tabIndex={0}>
                    <TabBoundary>
                      <tab.Page />
                    </TabBoundary>
                  </div>
                </Activity>
              ))}
          </main>
        </ActionProvider>
      </div>
    </FluentProvider>
  );
}
