// Without the playground, gives the command that draws the example in the link.
/* global State */
(() => {
  "use strict";

  /** What a terminal would act on, or a reader could not see or copy. */
  const unseen = /(?! )[\p{C}\p{Z}]/u;

  const inHexadecimal = (character) =>
    [...new TextEncoder().encode(character)]
      .map((byte) => `\\x${byte.toString(16).padStart(2, "0")}`)
      .join("");

  /** One word for bash and zsh, on one line. */
  function quoted(word) {
    if (!unseen.test(word)) return `'${word.replaceAll("'", "'\\''")}'`;
    const names = { "\n": "\\n", "\t": "\\t", "\\": "\\\\" };
    // The search for a history's ! does not understand \' in these quotes.
    const escaped = (each) =>
      names[each] ?? (each === "'" || unseen.test(each) ? inHexadecimal(each) : each);
    return `$'${[...word].map(escaped).join("")}'`;
  }

  function commandFor({ stage, pattern, text, options }) {
    const flags = options
      .filter((name) => State.optionStages[name] <= stage)
      .map((name) => `--${name}`);
    if (pattern.startsWith("-") || text.startsWith("-")) flags.push("--");
    const words = [State.titleOf(stage), "draw", ...flags, quoted(pattern), quoted(text)];
    return `./run ${words.join(" ")}`;
  }

  function showCommand() {
    const state = State.fromFragment(location.hash);
    const hasNul = (state.pattern + state.text).includes("\0");
    document.getElementById("command").textContent = hasNul
      ? "# This example has a NUL character, which no command line can hold."
      : commandFor(state);
  }

  window.addEventListener("hashchange", showCommand);
  showCommand();
})();
