// The playground's whole state, and how it is kept in the URL's fragment. The book and
// its readers hold on to such links, so every one that works today must go on working.
/* exported State */
const State = (() => {
  "use strict";

  /** The encore counts as a seventh stage, but a link calls it by its name. */
  const encore = 7;
  const numberOf = (name) => (name === "encore" ? encore : Number(name));
  const nameOf = (stage) => (stage === encore ? "encore" : String(stage));
  const titleOf = (stage) => (stage === encore ? "encore" : `v${stage}`);

  /** The stage that brings each option. */
  const optionStages = {
    "ignore-case": 2,
    "dot-all": 2,
    textbook: 4,
    multiline: 5,
    "reduce-epsilons": 6,
  };

  /** The stage that brings each view. With no view, the page steps through the run. */
  const viewStages = JSON.parse(document.getElementById("view-stages").textContent);

  /** What each stage shows when the link has no pattern. */
  const examples = {
    1: ["abc", "ababc"],
    2: ["\\d[a-c].", "1x 2b!"],
    3: ["dog|dot", "a dot"],
    4: ["(a|b)*c", "abc"],
    5: ["^a+$", "aa"],
    6: ["cat|dog", "hot dog"],
    [encore]: ["[a-z]+ing", "we sing"],
  };

  // Unlike URLSearchParams, this leaves "+" alone: in a pattern it is rarely a space.
  function decode(value) {
    return value.replace(/(%[0-9a-f]{2})+/gi, (run) => {
      const bytes = run
        .slice(1)
        .split("%")
        .map((digits) => parseInt(digits, 16));
      return new TextDecoder("utf-8", { ignoreBOM: true }).decode(new Uint8Array(bytes));
    });
  }

  function fromFragment(fragment) {
    const fields = new Map();
    for (const field of fragment.replace(/^#/, "").split("&")) {
      const [name, ...value] = field.split("=");
      fields.set(name, decode(value.join("=")));
    }
    const valid = (name, form) => form.exec(fields.get(name) ?? "")?.[0];
    const stage = numberOf(valid("stage", /^([1-6]|encore)$/) ?? "6");
    const [pattern, text] = fields.has("pattern")
      ? [fields.get("pattern"), ""]
      : examples[stage];
    const options = (fields.get("options") ?? "").split(",");
    return {
      stage,
      pattern,
      text: fields.get("text") ?? text,
      options: Object.keys(optionStages).filter((name) => options.includes(name)),
      step: Number(valid("step", /^\d{1,9}$/) ?? 0),
      beside: valid("beside", /^([1-6]|reduced|encore)$/) ?? "",
      view: Object.keys(viewStages).find((name) => name === fields.get("view")) ?? "",
    };
  }

  function toFragment({ stage, pattern, text, options, step, beside, view }) {
    const encode = (value) => encodeURIComponent(value.toWellFormed());
    let fragment = `#stage=${nameOf(stage)}`;
    fragment += `&pattern=${encode(pattern)}&text=${encode(text)}`;
    if (options.length) fragment += `&options=${options.join(",")}`;
    if (step) fragment += `&step=${step}`;
    if (beside) fragment += `&beside=${beside}`;
    if (view) fragment += `&view=${view}`;
    return fragment;
  }

  /** The stage and options of each pane. The second has its own say on reduction. */
  function panes({ stage, options, beside }) {
    if (!beside) return [{ stage, options }];
    const shared = options.filter((name) => name !== "reduce-epsilons");
    const second =
      beside === "reduced"
        ? { stage: 6, options: [...shared, "reduce-epsilons"] }
        : { stage: numberOf(beside), options: shared };
    return [{ stage, options }, second];
  }

  const stages = { encore, numberOf, nameOf, titleOf, optionStages, viewStages };
  return { ...stages, fromFragment, toFragment, panes };
})();
