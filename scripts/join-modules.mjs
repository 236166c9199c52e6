// V8 checks an imported function at every call, but not one of the same module. So the Express package's
// modules are joined. Nothing is minified or dropped, and each is in one file only.
import { rollup } from 'rollup';

/** Returns the files to write: one for each entry, and one for what several entries share. */
export async function joinModules(folder, entries) {
  const bundle = await rollup({
    input: Object.fromEntries(entries.map((file) => [file, `${folder}/${file}`])),
    external: /^(node:|@signalbox\/)/,
    treeshake: false,
    onwarn({ message }) {
      throw new Error(message);
    },
  });
  const { output } = await bundle.generate({
    entryFileNames: '[name]',
    // This name is in users' stack traces.
    chunkFileNames: ({ name }) => (name === 'index' ? 'signalbox.js' : `${name}.js`),
    minifyInternalExports: false,
    hoistTransitiveImports: false,
  });
  return output;
}
