const PREFERS_DARK = matchMedia("(prefers-color-scheme: dark)");

function officeBackground(): string | undefined {
  try {
    return Office.context.officeTheme.bodyBackgroundColor;
  } catch {
    // Office.js is missing or not ready, or this Excel does not tell its theme.
    return undefined;
  }
}

function isOfficeDark(): boolean | undefined {
  const background = officeBackground();
  // Office's backgrounds are greys, so the green channel stands for their brightness.
  const green = /^#?[\da-f]{2}([\da-f]{2})[\da-f]{2}$/i.exec(background ?? "")?.[1];
  return green === undefined ? undefined : parseInt(green, 16) < 128;
}

/** Takes Office's theme where Office tells it, and else the system's. */
export function followTheme(): void {
  document.documentElement.dataset.theme = (isOfficeDark() ?? PREFERS_DARK.matches) ? "dark" : "light";
  PREFERS_DARK.onchange = followTheme;
}
