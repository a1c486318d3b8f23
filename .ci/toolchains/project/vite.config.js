export default {
  build: { outDir: "built", rollupOptions: { input: "main.js", output: { entryFileNames: "main.js" } } },
};
