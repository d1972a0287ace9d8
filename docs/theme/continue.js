// The script of continue.html. In the frame that memory.js makes, it keeps the reader's
// place and choices. Opened by itself, it leads back to the page that they were last on.
"use strict";

(() => {
  const switches = ["rx-code", "rx-diff"];
  const isAddress = (value) => /^[\w-]+\.html(#\S*)?$/.test(value);

  /** Storage may be refused, or hold nothing that we can read. */
  function attempt(action) {
    try {
      return action();
    } catch {
      return null;
    }
  }

  /** `last` is any page, `stop` is where to read on, and `read` has those finished. */
  function loadPlace() {
    const place = attempt(() => JSON.parse(localStorage.getItem("rx-place")));
    const isSound = isAddress(place?.last) && Array.isArray(place.read);
    return isSound ? place : { last: "index.html", read: [] };
  }

  /** News has any of a place's members, or `choices`, or the wish to `forget`. */
  function store({ last, stop, read = [], choices = {}, forget }) {
    const old = forget ? { last: "index.html", read: [] } : loadPlace();
    const place = {
      last: last ?? old.last,
      stop: stop ?? old.stop,
      read: [...new Set([...old.read, ...read])],
    };
    localStorage.setItem("rx-place", JSON.stringify(place));
    for (const key of switches) if (choices[key]) localStorage.setItem(key, choices[key]);
  }

  function hear({ source, origin, data }) {
    const isOurs = location.protocol === "file:" || origin === location.origin;
    if (source !== parent || !isOurs) return;
    attempt(() => store(data));
    const entry = (key) => [key, attempt(() => localStorage.getItem(key))];
    const choices = Object.fromEntries(switches.map(entry));
    parent.postMessage({ ...loadPlace(), choices }, "*");
  }

  if (parent === window) return location.replace(loadPlace().last);
  window.addEventListener("message", hear);
})();
