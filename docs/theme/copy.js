// Puts a button on each command and listing, which copies what the reader would type.
/* global Names */
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const status = document.body.appendChild(document.createElement("div"));
  Object.assign(status, { className: "rx-unseen", role: "status" });

  /** A row without its sign, prompt or note. */
  const codeOf = (row) =>
    [...row.childNodes]
      .filter((node) => !node.matches?.(".rx-sign, .rx-prompt, .rx-note"))
      .map((node) => node.textContent)
      .join("");

  // A site that is served over plain HTTP has no clipboard object.
  function copyBySelecting(text, button) {
    const field = document.body.appendChild(document.createElement("textarea"));
    Object.assign(field, { className: "rx-unseen", value: text });
    field.select();
    const isCopied = document.execCommand("copy");
    field.remove();
    button.focus();
    return isCopied;
  }

  async function copy(text, button) {
    let isCopied = true;
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      isCopied = copyBySelecting(text, button);
    }
    status.textContent = button.dataset.said = isCopied ? "Copied" : "Not allowed";
    setTimeout(() => {
      delete button.dataset.said;
      status.textContent = "";
    }, 1500);
  }

  const textOf = (rows) => rows.map(codeOf).join("");

  /** The rows that a button would copy are lit while the reader is on it. */
  function addButton(rows, label, text) {
    const button = document.createElement("button");
    Object.assign(button, { type: "button", className: "rx-copy", ariaLabel: label });
    button.title = "Copy";
    button.addEventListener("click", () => copy(text, button));
    for (const name of ["pointerenter", "pointerleave", "focus", "blur"]) {
      const isLit = name === "pointerenter" || name === "focus";
      button.addEventListener(name, () => {
        for (const row of rows) row.classList.toggle("rx-lit", isLit);
      });
    }
    rows[0].prepend(button);
  }

  /** The added rows that go into the file next to each other. */
  function runsOf(rows) {
    const runs = [[]];
    for (const row of rows) {
      if (row.matches(".added")) runs.at(-1).push(row);
      else if (!row.matches(".removed")) runs.push([]);
    }
    return runs.filter((run) => textOf(run).trim());
  }

  /** Each run has its own place in the file, so no button copies two. */
  function addToDiff(rows, name) {
    const runs = runsOf(rows);
    runs.forEach((run, index) => {
      const part = runs.length > 1 ? `, part ${index + 1} of ${runs.length}` : "";
      addButton(run, `Copy the new lines of ${name}${part}`, textOf(run));
    });
  }

  // With no newline at its end, a pasted command waits to be read before it runs.
  function addToTranscript(commands, name) {
    commands.forEach((row, index) => {
      addButton([row], `Copy command ${index + 1} of ${name}`, codeOf(row).trimEnd());
    });
  }

  for (const block of document.querySelectorAll(".rx-code")) {
    if (block.closest('[class^="rx-wrong"], .rx-output')) continue;
    const name = Names.of(block).toLowerCase();
    const rows = [...block.querySelectorAll(".rx-row")];
    const commands = rows.filter((row) => row.matches(".command"));
    if (block.querySelector(".rx-sign")) addToDiff(rows, name);
    else if (commands.length) addToTranscript(commands, name);
    else addButton(rows, `Copy ${name}`, textOf(rows).trimEnd());
  }
});
