// Keeps the reader's place, for continue.html. Firefox gives each page at file:// its own
// storage, so every page of the book has this one in a frame, and sends it the news.
// Opened by itself, it leads back to the page that the reader was last on.
"use strict";

(() => {
  const key = "rx-place";
  const isAddress = (value) => /^[\w-]+\.html(#\S*)?$/.test(value);

  /** `last` is any page, `stop` is where to read on, and `read` has those finished. */
  function load() {
    try {
      const { last, stop, read } = JSON.parse(localStorage.getItem(key));
      if (isAddress(last)) return { last, stop, read: [...read] };
    } catch {
      // Nothing is stored, or storage is refused.
    }
    return { last: "index.html", read: [] };
  }

  function hear({ source, origin, data }) {
    const isOurs = location.protocol === "file:" || origin === location.origin;
    if (source !== parent || !isOurs || !isAddress(data?.last)) return;
    const old = data.forget ? { read: [] } : load();
    const place = {
      last: data.last,
      stop: data.stop ?? old.stop,
      read: [...new Set([...old.read, ...(data.read ?? [])])],
    };
    try {
      localStorage.setItem(key, JSON.stringify(place));
    } catch {
      // The book can be read all the same.
    }
    parent.postMessage(load(), "*");
  }

  if (parent === window) return location.replace(load().last);
  window.addEventListener("message", hear);
})();
