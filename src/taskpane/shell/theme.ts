import { type Theme, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { useSyncExternalStore } from "react";
import { themeBackground } from "../excel/host";

const FONTS = {
  fontFamilyBase: "'Segoe UI', -apple-system, BlinkMacSystemFont, Arial, sans-serif",
  fontFamilyMonospace: "Consolas, Menlo, 'Liberation Mono', monospace",
};
const LIGHT: Theme = { ...webLightTheme, ...FONTS };
const DARK: Theme = { ...webDarkTheme, ...FONTS };
const SYSTEM_IS_DARK = "(prefers-color-scheme: dark)";

/** Office's theme decides, where the host tells it. Otherwise the system's does. */
function isDark(): boolean {
  const channels = /^#(..)(..)(..)$/.exec(themeBackground() ?? "")?.slice(1);
  if (!channels) return matchMedia(SYSTEM_IS_DARK).matches;
  return channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) < 3 * 128;
}

/** Excel has no event for a new theme, so the pane looks again whenever it regains the focus. */
function subscribe(onChange: () => void): () => void {
  const system = matchMedia(SYSTEM_IS_DARK);
  system.addEventListener("change", onChange);
  window.addEventListener("focus", onChange);
  return () => {
    system.removeEventListener("change", onChange);
    window.removeEventListener("focus", onChange);
  };
}

export function useOfficeTheme(): { theme: Theme; colorScheme: "light" | "dark" } {
  return useSyncExternalStore(subscribe, isDark)
    ? { theme: DARK, colorScheme: "dark" }
    : { theme: LIGHT, colorScheme: "light" };
}
