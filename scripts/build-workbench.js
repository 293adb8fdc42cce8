import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

/** Bundles the browser code in the folder `source` into the folder `output`. */
export async function buildWorkbench(source, output) {
  rmSync(output, { recursive: true, force: true });
  const { metafile } = await build({
    entryPoints: { main: join(source, 'main.tsx'), styles: join(source, 'styles', 'all.css') },
    outdir: output,
    bundle: true,
    splitting: true,
    minify: true,
    metafile: true,
    format: 'esm',
    target: 'es2023',
    jsx: 'automatic',
    jsxImportSource: 'preact',
    loader: { '.pl': 'text' },
  });
  cpSync(join(source, 'icon.svg'), join(output, 'icon.svg'));
  // Under this name the page is never served as HTML without its security policy.
  cpSync(join(source, 'index.html'), join(output, 'page.template'));
  writeFileSync(join(output, 'licenses.txt'), licencesOf(Object.keys(metafile.inputs)));
}

/** The bundle holds copies of these packages, so their notices go with it. */
function licencesOf(inputs) {
  const folders = inputs.flatMap(
    (path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].sort().flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /^licen[sc]e/i.test(name))
      .map(
        (name) => `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(join(folder, name))}`,
      ),
  );
  return notices.join('\n\n');
}
