// Keeps a reader's work in their own browser, with one entry for each problem:
//   { current: SET, sets: { SET: { QUESTION: { typed, checked, shown, help } } } }
// SET is the data as they are written, and QUESTION a digest of the question's words.
// No verdict is kept. The page judges again, so a republished book shows no stale one.

const FORMAT = 1; // part of each entry's name, so that no other format is read or overwritten
// Several books may share one host, as all that are opened from a disk do.
const SHELF = `threadsym-answers ${FORMAT} ${location.pathname.replace(/[^/]*$/, "")} `;
const unsaved = new Map(); // what the browser refused to keep lasts as long as the page

const record = (x) => (x && typeof x === "object" && !Array.isArray(x) ? x : {});

const recall = (id) => {
  try {
    return record(unsaved.get(id) ?? JSON.parse(localStorage.getItem(SHELF + id)));
  } catch {
    return {};
  }
};

// Changes the entry as it stands now, since another tab may have added to it.
const remember = (id, change) => {
  const entry = change(recall(id));
  try {
    localStorage.setItem(SHELF + id, JSON.stringify(entry));
    unsaved.delete(id);
  } catch {
    unsaved.set(id, entry);
  }
};

// Forgets one problem, or all those of this book.
const forget = (id) => {
  for (const x of id ? [id] : [...unsaved.keys()]) unsaved.delete(x);
  try {
    const names = id ? [SHELF + id] : Object.keys(localStorage).filter((x) => x.startsWith(SHELF));
    names.forEach((name) => localStorage.removeItem(name));
  } catch {
    // A browser that refuses storage has kept nothing.
  }
};
