// What is remembered from page to page. Firefox gives each page at file:// its own
// storage, so every page has continue.html in a hidden frame, and keeps things there.
/* exported Memory */
"use strict";

const Memory = (() => {
  const frame = document.createElement("iframe");
  const listeners = [];
  let waiting = []; // the news, until the frame is loaded
  let unanswered = 0;

  /** continue.js says what `news` may hold. */
  function tell(news) {
    if (waiting) return waiting.push(news);
    unanswered += 1;
    frame.contentWindow.postMessage(news, "*");
  }

  /** After each piece of news, `listener` gets all that is remembered. */
  const listen = (listener) => listeners.push(listener);

  /**
   * A switch. `apply` gets its value at once from this page's own storage, and again if
   * the frame has another. Returns the function that stores a new value.
   */
  function choice(key, apply) {
    let value = null;
    function keep(chosen) {
      value = chosen;
      try {
        localStorage.setItem(key, value);
      } catch {
        // With no storage, the choice lasts for this page.
      }
      apply(value);
    }
    try {
      value = localStorage.getItem(key);
    } catch {
      // As above.
    }
    apply(value);
    listen(({ choices }) => choices[key] && choices[key] !== value && keep(choices[key]));
    return (chosen) => {
      keep(chosen);
      tell({ choices: { [key]: chosen } });
    };
  }

  // An answer to older news would undo what the reader has done since.
  window.addEventListener("message", ({ source, data }) => {
    if (source !== frame.contentWindow || --unanswered > 0) return;
    for (const listener of listeners) listener(data);
  });
  document.addEventListener("DOMContentLoaded", () => {
    Object.assign(frame, { src: "continue.html", hidden: true, title: "Your place" });
    frame.addEventListener("load", () => {
      const news = waiting ?? [];
      waiting = null;
      news.forEach(tell);
    });
    document.body.append(frame);
  });

  return { tell, listen, choice };
})();
