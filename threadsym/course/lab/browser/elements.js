// The lab's addresses, and the few elements that we put on its pages.

export const LAB = new URL("../../", import.meta.url).href;

const encoded = (path) => path.split("/").map(encodeURIComponent).join("/");
export const inTheLab = (path) => `${LAB}notebooks/index.html?path=${encoded(path)}`;
export const onTheSite = (path) => `${LAB}../${encoded(path.replace(/\.\w+$/, ".html"))}`;

export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}
export const button = (words, onclick) => element("button", { type: "button", onclick }, words);
export const link = (words, href) => element("a", { href }, words);
