// Offers our plugin to JupyterLite in the form of a federated extension, with no bundler.
{
  const plugin = new URL("plugin.js", document.currentScript.src).href;
  let scope;
  const shared = async (name) => (await Object.values(scope[name])[0].get())();

  (window._JUPYTERLAB ??= {}).threadsym = {
    init(modules) {
      scope = modules;
    },
    async get() {
      const exports = { __esModule: true };
      exports.default = await (await import(plugin)).create(shared);
      return () => exports;
    },
  };
}
