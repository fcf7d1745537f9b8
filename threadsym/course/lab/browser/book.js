// The notebooks as the book publishes them.

// Has each request for one of them fetch it once, past any cache, and with the pictures
// that the site keeps elsewhere (see `without_pictures` in published.py).
export function completeNotebooks(lab) {
  const plain = window.fetch.bind(window);
  const fresh = async (address) => {
    const response = await plain(address, { cache: "no-cache" });
    if (!response.ok) throw new Error(`${address} gave status ${response.status}`);
    return response.json();
  };
  const complete = async (address) => {
    const { pictures, ...notebook } = await fresh(address);
    const source = pictures && (await fresh(new URL(pictures, lab)).catch(() => null));
    notebook.cells.forEach((cell, place) => {
      cell.outputs?.forEach(({ data }, k) => {
        if (data?.["image/png"] !== "") return;
        const picture = source?.cells[place]?.outputs?.[k]?.data?.["image/png"];
        if (picture) data["image/png"] = [picture].flat().join("");
        else delete data["image/png"];
      });
    });
    return JSON.stringify(notebook);
  };
  const texts = new Map();
  window.fetch = async (request, options) => {
    const address = new URL(request.url ?? request, location.href).href;
    if (!address.startsWith(`${lab}files/`) || !address.endsWith(".ipynb")) {
      return plain(request, options);
    }
    const key = decodeURIComponent(address);
    if (!texts.has(key)) texts.set(key, complete(address));
    try {
      return new Response(await texts.get(key));
    } catch (error) {
      texts.delete(key);
      throw error;
    }
  };
}
