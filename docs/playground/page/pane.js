// One stage's results: it asks that stage's engine, and shows what comes back.
/* global Engine, ResultViews, State, Stepper, StepViews */
/* exported Pane */
class Pane {
  static #names = ["characters", "wildcards", "branches", "groups", "anchors"];

  #root;
  #stepper;
  #stateIn;
  #engine = null;
  #stage = null;
  #scene = null;
  #step = 0;

  /** `stateIn(stage)` is the playground's state with this pane turned to that stage. */
  constructor(parent, onStep, stateIn) {
    const template = document.getElementById("pane");
    this.#root = document.importNode(template.content.firstElementChild, true);
    parent.append(this.#root);
    this.#stateIn = stateIn;
    const host = this.#root.querySelector(".host");
    this.#stepper = new Stepper(host, onStep);
    host.addEventListener("keydown", (event) => this.#stepper.handleKey(event));
    this.#showResults(false);
  }

  ask({ stage, options }, pattern, text) {
    if (stage !== this.#stage) {
      this.#engine?.stop();
      this.#engine = new Engine(stage, (message) => this.#hear(message));
      this.#stage = stage;
    }
    this.#root.hidden = false;
    this.#root.setAttribute("aria-busy", true);
    this.#root.classList.remove("answered");
    this.#showHeading(stage, options);
    this.#engine.ask({ pattern, text, options });
  }

  close() {
    this.#engine?.stop();
    this.#stepper.pause();
    this.#root.hidden = true;
  }

  showStep(step) {
    this.#step = step;
    this.#stepper.show(step);
  }

  #showHeading(stage, options) {
    const form = options.includes("reduce-epsilons") ? "after reduction" : "as compiled";
    const name = Pane.#names[stage - 1] ?? form;
    const title = stage === State.encore ? "encore" : `v${stage}`;
    this.#root.querySelector("h2").textContent = `${title} ${name}`;
    const lacking = options.filter((option) => State.optionStages[option] > stage);
    this.#root.querySelector(".lacking").textContent = lacking
      .map((option) => `${option} arrives in v${State.optionStages[option]}`)
      .map((words) => `The option ${words}, so it has no effect here.`)
      .join(" ");
  }

  #showResults(areShown) {
    for (const each of this.#root.querySelectorAll(".result")) each.hidden = !areShown;
    if (!areShown) this.#stepper.pause();
  }

  #hear({ kind, answer, svg, cause }) {
    const wasAnswered = this.#root.classList.contains("answered");
    if (kind === "answer") {
      this.#root.classList.add("answered");
      return this.#showAnswer(answer);
    }
    if (kind === "picture") {
      this.#showMachine(svg);
    } else if (wasAnswered) {
      ResultViews.showRefusals(this.#root, [`the layout failed: ${cause}`]);
      this.#showMachine(null);
    } else {
      this.#showAnswer({ error: { cause: `the engine could not finish: ${cause}` } });
    }
    this.#root.setAttribute("aria-busy", false);
  }

  #showAnswer({ error, notes = [], matches, reading, machine }) {
    ResultViews.showNotes(this.#root, notes);
    this.#scene = machine?.scene;
    this.#showResults(!error);
    if (error) return ResultViews.showError(this.#root, error, this.#stateIn);
    this.#root.querySelector(".error").replaceChildren();
    ResultViews.showCounts(this.#root, machine.counts);
    ResultViews.showMatches(this.#root, matches);
    ResultViews.showReading(this.#root, reading);
    ResultViews.showRefusals(this.#root, machine.refusals);
  }

  #showMachine(svg) {
    this.#root.querySelector(".host").hidden = !this.#scene;
    if (!this.#scene) return this.#stepper.pause();
    const picture = svg
      ? new DOMParser().parseFromString(svg, "image/svg+xml").documentElement
      : StepViews.element("p", "note", "There is no picture, but the steps still work.");
    this.#stepper.load(this.#scene, picture, this.#step);
  }
}
