/** Site names that differ only in case, outer spaces or characters that look the same are one site. */
export function siteKey(name: string): string {
  return name
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/\u00a0/g, " ")
    .normalize("NFC")
    .trim()
    .toLowerCase();
}
