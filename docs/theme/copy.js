// Puts a button on each command and listing, which copies what the reader would type.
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

  function addButton(row, label, text, word = "Copy") {
    const button = document.createElement("button");
    Object.assign(button, { type: "button", className: "rx-copy", title: label });
    button.ariaLabel = label;
    button.dataset.word = word;
    button.addEventListener("click", () => copy(text, button));
    row.prepend(button);
  }

  const textOf = (rows) => rows.map(codeOf).join("");

  /** The added rows that go into the file next to each other. */
  function runsOf(rows) {
    const runs = [[]];
    for (const row of rows) {
      if (row.matches(".added")) runs.at(-1).push(row);
      else if (!row.matches(".removed")) runs.push([]);
    }
    return runs.filter((run) => textOf(run).trim());
  }

  function addToDiff(rows) {
    const runs = runsOf(rows);
    const all = textOf(rows.filter((row) => row.matches(".added")));
    for (const run of runs.length > 1 ? runs : []) {
      addButton(run[0], "Copy this run of new lines", textOf(run), "Copy part");
    }
    if (runs.length > 0) addButton(rows[0], "Copy all the new lines", all);
  }

  for (const block of document.querySelectorAll(".rx-code")) {
    const rows = [...block.querySelectorAll(".rx-row")];
    const commands = rows.filter((row) => row.matches(".command"));
    // With no newline at its end, a pasted command waits to be read before it runs.
    for (const row of commands) addButton(row, "Copy the command", codeOf(row).trimEnd());
    if (block.querySelector(".rx-sign")) addToDiff(rows);
    else if (!commands.length) addButton(rows[0], "Copy", textOf(rows).trimEnd());
  }
});
