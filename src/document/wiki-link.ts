/** The address of an English Wikipedia article, in the form that TextRazor gives it. */
export function wikiLink(title: string): string {
  const path = title.replaceAll(' ', '_').replace(/[%?#"]/g, encodeURIComponent);
  return `http://en.wikipedia.org/wiki/${path}`;
}
