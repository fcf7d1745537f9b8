// The kernel takes this module for Pyodide. It starts the real one, with the site's
// wheels added to Pyodide's list, and loads what a cell imports indirectly too.

const LAB = new URL("../../", import.meta.url);

async function fetched(address, options) {
  const response = await fetch(address, options);
  if (!response.ok) throw new Error(`${address} gave status ${response.status}`);
  return response;
}

export async function loadPyodide(options) {
  let home = LAB;
  try {
    const fresh = { cache: "no-cache" };
    const site = await (await fetched(new URL("python.json", LAB), fresh)).json();
    home = new URL(site.pyodide, new URL("..", LAB));
    return await start(home.href, site, options);
  } catch (error) {
    new BroadcastChannel(LAB.href).postMessage({ host: home.host, cause: `${error}` });
    throw error;
  }
}

async function start(home, site, options) {
  const [real, lock, finder] = await Promise.all([
    import(`${home}pyodide.mjs`),
    fetched(`${home}pyodide-lock.json`).then((x) => x.json()),
    fetched(new URL("imported.py", import.meta.url)).then((x) => x.text()),
  ]);
  for (const entry of site.packages) {
    const file_name = new URL(entry.file_name, LAB).href;
    lock.packages[entry.name] ??= { ...entry, file_name };
  }
  const pyodide = await real.loadPyodide({
    ...options,
    indexURL: home,
    packageBaseUrl: home,
    lockFileContents: lock,
    env: site.environment,
  });
  requireLoaded(pyodide, lock, options.packages);

  const globals = pyodide.toPy({});
  pyodide.runPython(finder, { globals });
  const importedBy = pyodide.runPython("lambda x: '|'.join(modules(x))", { globals });
  const needs = new Map(Object.entries(site.needs));
  const providers = new Map(
    Object.entries(lock.packages).flatMap(([name, x]) => x.imports.map((y) => [y, name])),
  );
  pyodide.loadPackagesFromImports = async (code) => {
    const modules = importedBy(code).split("|");
    const libraries = modules.flatMap((name) => needs.get(name) ?? name);
    const names = [...new Set(libraries.flatMap((x) => providers.get(x) ?? []))];
    if (!missing(pyodide, lock, names).length) return;
    await pyodide.loadPackage(names, { messageCallback() {} });
    requireLoaded(pyodide, lock, names);
  };
  return pyodide;
}

// Returns those of the packages, and of their dependencies, that are not loaded.
function missing(pyodide, lock, names) {
  const every = new Set(names.map((name) => lock.packages[name]));
  const key = (name) => name.toLowerCase().replace(/[-_.]+/g, "-");
  for (const { depends } of every) depends.forEach((x) => every.add(lock.packages[key(x)]));
  return [...every].map((x) => x.name).filter((name) => !pyodide.loadedPackages[name]);
}

// Throws if a package is not loaded. Pyodide itself only logs a failed download.
function requireLoaded(pyodide, lock, names) {
  const lacking = missing(pyodide, lock, names).join(", ");
  if (lacking) throw new Error(`Could not download ${lacking}. Is the network there?`);
}
