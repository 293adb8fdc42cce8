/** A module in dist/, by its path there. Workers run the build, even where their pool runs the source. */
export function builtModule(path: string): URL {
  return new URL(`../../../dist/${path}`, import.meta.url);
}
