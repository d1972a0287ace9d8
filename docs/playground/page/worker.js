// Runs off the main thread, after one stage's module and Viz.js. For each request it
// posts the answer, and then the picture, which may take longer.
/* global createStage, Viz */
"use strict";

const ready = Promise.all([createStage(), Viz.instance()]);
const layouts = new Map();

/**
 * Graphviz's time grows with the square of the columns that the arrows pass. This many
 * take about half a second, and more are laid out only if the request `isPatient`.
 */
const quickArrowLength = 1200;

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

/**
 * Graphviz's answer, or "" if it is put off. While only the text is being edited, the
 * layout stays the same.
 */
function layOut(viz, { graph, arrowLength }, isPatient) {
  if (!layouts.has(graph)) {
    if (arrowLength > quickArrowLength && !isPatient) return "";
    if (layouts.size > 4) layouts.clear();
    layouts.set(graph, viz.renderString(graph, { format: "plain" }));
  }
  return layouts.get(graph);
}

/** The picture of the last answer's machine. */
function paint(stage, layoutFor, question) {
  if (!question) return { svg: null };
  const layout = layoutFor(question);
  return layout ? { svg: call(stage, "_rx_paint", layout) } : { isPutOff: true };
}

/** A view's scene, or the reason why there is none. */
function record(stage, layoutFor, ...request) {
  const { questions, refusal } = call(stage, "_rx_record", ...request);
  if (refusal) return { refusal };
  const answers = questions.map((question) => (question ? layoutFor(question) : ""));
  const scene = call(stage, "_rx_show", ...answers);
  scene.panels.forEach((panel, index) => {
    panel.isPutOff = questions[index] !== null && !answers[index];
  });
  return { scene, isPutOff: scene.panels.some((panel) => panel.isPutOff) };
}

self.onmessage = async ({ data: { pattern, text, options, view, isPatient } }) => {
  try {
    const [stage, viz] = await ready;
    self.postMessage({ kind: "started" });
    const answer = call(stage, "_rx_answer", pattern, text, options.join(","));
    self.postMessage({ kind: "answer", answer });
    const layoutFor = (question) => layOut(viz, question, isPatient);
    const picture =
      view && !answer.error
        ? record(stage, layoutFor, pattern, text, options.join(","), view)
        : paint(stage, layoutFor, answer.machine?.layoutQuestion);
    self.postMessage({ kind: "picture", ...picture });
  } catch (error) {
    // A C++ exception arrives as a number. The one that is not caught there is bad_alloc.
    self.postMessage({
      kind: "failure",
      cause: error?.message ?? "it ran out of memory",
    });
  }
};
