// Runs off the main thread, after one stage's module and Viz.js. For each request it
// posts the answer, and then the picture, which may take longer.
/* global createStage, Viz */
"use strict";

const ready = Promise.all([createStage(), Viz.instance()]);
const layouts = new Map();

/** Calls a function of bridge/exports.cpp. */
function call(stage, name, ...strings) {
  strings.forEach((string, index) => {
    const bytes = new TextEncoder().encode(string);
    // This may grow the memory, and so replace HEAPU8.
    const address = stage._rx_input(index, bytes.length);
    stage.HEAPU8.set(bytes, address);
  });
  return JSON.parse(stage.UTF8ToString(stage[name]()));
}

/** While only the text is being edited, the layout stays the same. */
function layOut(viz, question) {
  if (!layouts.has(question)) {
    if (layouts.size > 4) layouts.clear();
    layouts.set(question, viz.renderString(question, { format: "plain" }));
  }
  return layouts.get(question);
}

/** A view's scene, or the reason why there is none. */
function record(stage, viz, ...request) {
  const { questions, refusal } = call(stage, "_rx_record", ...request);
  if (refusal) return { refusal };
  const answers = questions.map((question) => question && layOut(viz, question));
  return { scene: call(stage, "_rx_show", ...answers) };
}

self.onmessage = async ({ data: { pattern, text, options, view } }) => {
  try {
    const [stage, viz] = await ready;
    self.postMessage({ kind: "started" });
    const answer = call(stage, "_rx_answer", pattern, text, options.join(","));
    self.postMessage({ kind: "answer", answer });
    if (view && !answer.error) {
      const recorded = record(stage, viz, pattern, text, options.join(","), view);
      return self.postMessage({ kind: "picture", ...recorded });
    }
    const question = answer.machine?.layoutQuestion;
    const svg = question ? call(stage, "_rx_paint", layOut(viz, question)) : null;
    self.postMessage({ kind: "picture", svg });
  } catch (error) {
    // A C++ exception arrives as a number. The one that is not caught there is bad_alloc.
    self.postMessage({
      kind: "failure",
      cause: error?.message ?? "it ran out of memory",
    });
  }
};
