export default { distDir: '.output', turbopack: { root: new URL('..', import.meta.url).pathname } };
