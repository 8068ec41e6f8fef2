/** Once it is optimised, Node 20's `URL.canParse` refuses a text with a Latin-1 letter. */
export function isUrl(text: string, base?: string): boolean {
  try {
    return !!new URL(text, base);
  } catch {
    return false;
  }
}
