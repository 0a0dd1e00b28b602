// The planner who only wants the standard table does not load the rest. Each other part is a script of its own.
import type { ComponentType, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Notice } from "../components/Notice";
import type { HelpTab } from "../help/HelpTab";
import type { PatternsTab } from "../patterns/PatternsTab";
import type { SitesTab } from "../sites/SitesTab";
import type { SiteStudy } from "../study/SiteStudy";

interface Parts {
  sites: typeof SitesTab;
  study: typeof SiteStudy;
  patterns: typeof PatternsTab;
  help: typeof HelpTab;
}

const loaded: Partial<Parts> = {};

/** Called by a part's script as it loads. */
export function provide<Name extends keyof Parts>(name: Name, component: Parts[Name]): void {
  loaded[name] = component;
}

/** The page holds each script's address, with the hash of its content. */
function load(name: keyof Parts, onEnd: () => void): void {
  const script = document.createElement("script");
  script.src = document.querySelector<HTMLMetaElement>(`meta[name="${name}-script"]`)?.content ?? "";
  script.onload = script.onerror = onEnd;
  document.head.append(script);
}

export function Part<Name extends keyof Parts>({
  name,
  props,
}: {
  name: Name;
  props: Parameters<Parts[Name]>[0];
}): JSX.Element {
  const [isLoading, setLoading] = useState(!loaded[name]);
  useEffect(() => void (isLoading && load(name, () => setLoading(false))), [name, isLoading]);
  const Component = loaded[name] as ComponentType<object> | undefined;
  if (Component) return <Component {...props} />;
  return (
    <div class="content">
      {isLoading ? (
        <p class="hint">Loading…</p>
      ) : (
        <Notice kind="error">
          This part of the add-in did not load. Check the network, and try again; if the add-in was updated, reopen the
          pane.{" "}
          <button class="link" onClick={() => setLoading(true)}>
            Try again
          </button>
        </Notice>
      )}
    </div>
  );
}
