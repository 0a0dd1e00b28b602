import type { ComponentChildren, JSX } from "preact";

export type NoticeKind = "success" | "info" | "warning" | "error";

export function Notice({ kind, children }: { kind: NoticeKind; children: ComponentChildren }): JSX.Element {
  return (
    <div class={`notice ${kind}`} role={kind === "error" ? "alert" : undefined}>
      {children}
    </div>
  );
}
