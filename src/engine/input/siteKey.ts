/** Site names that differ only in case, spacing or characters that look the same are one site. */
export function siteKey(name: string): string {
  return name
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .normalize("NFC")
    .trim()
    .toLowerCase();
}
