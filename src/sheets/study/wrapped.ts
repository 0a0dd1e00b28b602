/** Text as lines of at most `widthChars`, broken between words where it can be. */
export function wrapped(text: string, widthChars: number): string[] {
  const most = Math.max(1, Math.floor(widthChars));
  return text.match(new RegExp(`\\S.{0,${most - 1}}(?=\\s|$)|\\S{1,${most}}`, "gu")) ?? [""];
}
