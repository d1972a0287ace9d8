// One stage's results: it asks that stage's engine, and shows what comes back.
/* global Engine, PanelViews, ResultViews, State, Stepper, StepViews */
/* exported Pane */
class Pane {
  static #names = ["characters", "wildcards", "branches", "groups", "anchors"];
  static #titles = {
    "": "The machine, on its way to the first match",
    parser: "The parser, one token at a time",
    compiler: "The compiler, one fragment at a time",
    runner: "The runner, one move at a time",
    backtracking: "Backtracking, beside the runner",
    reducer: "The reducer, one exit at a time",
    dfa: "The lazy DFA, one character at a time",
    reverse: "Forwards to the end of the match, and back to its beginning",
    bounded: "The bounded backtracker, one cell at a time",
    prefilter: "The prefilter, one candidate at a time",
    teddy: "Teddy, on the first block of the text",
  };

  #root;
  #onStep;
  #stepper;
  /** The stepper for the views, once one has been shown. */
  #viewer = null;
  #view = "";
  #stateIn;
  #engine = null;
  #request = null;
  #stage = null;
  #scene = null;
  #step = 0;

  /** `stateIn(stage)` is the playground's state with this pane turned to that stage. */
  constructor(parent, onStep, stateIn) {
    const template = document.getElementById("pane");
    this.#root = document.importNode(template.content.firstElementChild, true);
    parent.append(this.#root);
    this.#stateIn = stateIn;
    this.#onStep = onStep;
    this.#stepper = this.#addStepper(".host");
    this.#offer.lastElementChild.addEventListener("click", () => this.#drawAnyway());
    this.#showResults(false);
  }

  ask({ stage, options }, { pattern, text, view }) {
    if (stage !== this.#stage) {
      this.#engine?.stop();
      this.#engine = new Engine(stage, (message) => this.#hear(message));
      this.#stage = stage;
    }
    this.#root.hidden = false;
    this.#root.setAttribute("aria-busy", true);
    this.#root.classList.remove("answered", "drawn");
    this.#pause();
    this.#showHeading(stage, options);
    this.#view = view;
    this.#request = { pattern, text, options, view: this.#lacksView ? "" : view };
    this.#engine.ask(this.#request);
  }

  close() {
    this.#engine?.stop();
    this.#pause();
    this.#root.hidden = true;
  }

  showStep(step) {
    this.#step = step;
    this.#stepper.show(step);
    this.#viewer?.show(step);
  }

  get #lacksView() {
    return State.viewStages[this.#view] > this.#stage;
  }

  get #offer() {
    return this.#root.querySelector(".offer");
  }

  #drawAnyway() {
    if (this.#root.ariaBusy === "true") return;
    this.#root.setAttribute("aria-busy", true);
    this.#offer.lastElementChild.textContent = "Drawing…";
    this.#engine.ask({ ...this.#request, isPatient: true });
  }

  /** When the button has done its work, the picture takes over the keyboard's focus. */
  #showOffer(isShown) {
    const button = this.#offer.lastElementChild;
    button.textContent = "Draw it anyway";
    if (!isShown && document.activeElement === button) {
      this.#root.querySelector(".machine > :not([hidden]) .picture")?.focus();
    }
    this.#offer.hidden = !isShown;
  }

  #addStepper(selector, views, name) {
    const host = this.#root.querySelector(selector);
    const stepper = new Stepper(host, this.#onStep, views, name);
    host.addEventListener("keydown", (event) => stepper.handleKey(event));
    return stepper;
  }

  #pause() {
    this.#stepper.pause();
    this.#viewer?.pause();
  }

  #showHeading(stage, options) {
    const form = options.includes("reduce-epsilons") ? "after reduction" : "as compiled";
    const name = Pane.#names[stage - 1] ?? form;
    this.#root.querySelector("h2").textContent = `${State.titleOf(stage)} ${name}`;
    const lacking = options.filter((option) => State.optionStages[option] > stage);
    this.#root.querySelector(".lacking").textContent = lacking
      .map((option) => `${option} arrives in v${State.optionStages[option]}`)
      .map((words) => `The option ${words}, so it has no effect here.`)
      .join(" ");
  }

  #showResults(areShown) {
    for (const each of this.#root.querySelectorAll(".result")) each.hidden = !areShown;
    if (!areShown) this.#pause();
  }

  #hear({ kind, answer, svg, scene, refusal, cause, isPutOff }) {
    const wasAnswered = this.#root.classList.contains("answered");
    if (kind === "answer") {
      this.#root.classList.add("answered");
      return this.#showAnswer(answer);
    }
    if (kind === "picture") {
      if (this.#view) this.#showView(scene, refusal);
      else this.#showMachine(svg);
    } else if (wasAnswered && this.#view) {
      this.#showView(null, `the recording failed: ${cause}`);
    } else if (wasAnswered) {
      ResultViews.showRefusals(this.#root, [`the layout failed: ${cause}`]);
      this.#showMachine(null);
    } else {
      this.#showAnswer({ error: { cause: `the engine could not finish: ${cause}` } });
    }
    this.#showOffer(Boolean(isPutOff) && !this.#lacksView);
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
    ResultViews.showRefusals(this.#root, this.#view ? [] : machine.refusals);
  }

  /** Shows the one stepper that is wanted, or neither if it has no `scene`. */
  #showHost(scene) {
    this.#root.classList.add("drawn");
    this.#pause();
    this.#root.querySelector(".machine h3").textContent = Pane.#titles[this.#view];
    this.#root.querySelector(".host").hidden = !scene || this.#view !== "";
    this.#root.querySelector(".view-host").hidden = !scene || this.#view === "";
  }

  #showView(scene, refusal) {
    this.#showHost(scene);
    if (refusal) ResultViews.showRefusals(this.#root, [refusal]);
    if (this.#lacksView) {
      ResultViews.showLaterView(this.#root, State.viewStages[this.#view], this.#stateIn);
    }
    if (!scene) return;
    this.#viewer ??= this.#addStepper(".view-host", PanelViews, "view");
    this.#viewer.load(scene, null, this.#step);
  }

  #showMachine(svg) {
    this.#showHost(this.#scene);
    if (!this.#scene) return;
    const picture = svg
      ? new DOMParser().parseFromString(svg, "image/svg+xml").documentElement
      : StepViews.element("p", "note", "There is no picture, but the steps still work.");
    this.#stepper.load(this.#scene, picture, this.#step);
  }
}
