// The step-through view: which step is shown, and the controls that change it. The steps
// themselves were recorded from the engine. Nothing is matched here.
/* global StepViews */
/* exported Stepper */
class Stepper {
  static millisecondsPerStep = 1400;

  #root;
  #views;
  #onStep;
  #scene = { steps: [] };
  #step = 0;
  #timer = null;

  /**
   * Adds itself to `host`. `onStep` hears of each step that the user picks. `views` shows
   * a step, in a copy of the template called `name`.
   */
  constructor(host, onStep, views = StepViews, name = "stepper") {
    const template = document.getElementById(name);
    this.#root = document.importNode(template.content.firstElementChild, true);
    this.#onStep = onStep;
    this.#views = views;
    const controls = document.getElementById("controls").content;
    this.#part("controls").append(document.importNode(controls, true));
    host.append(this.#root);
    this.#part("previous").addEventListener("click", () => this.#pick(this.#step - 1));
    this.#part("next").addEventListener("click", () => this.#pick(this.#step + 1));
    this.#part("play").addEventListener("click", () => this.#togglePlaying());
    this.#part("slider").addEventListener("input", (e) => this.#pick(+e.target.value));
    window.addEventListener("resize", () => this.#layOut());
  }

  /** Shows `scene` at `step`. */
  load(scene, picture, step) {
    this.pause();
    this.#scene = scene;
    this.#part("pattern").replaceChildren(...scene.pattern.map(StepViews.cell));
    this.#views.load(this.#root, scene, picture);
    for (const each of this.#root.querySelectorAll(".run")) each.hidden = this.#last < 0;
    this.#part("slider").max = Math.max(this.#last, 0);
    this.show(step);
    this.#layOut();
  }

  /** Shows a step, or the nearest one that exists. */
  show(number) {
    if (this.#last < 0) return;
    this.#step = Math.min(Math.max(number, 0), this.#last);
    this.#views.show(this.#root, this.#scene, this.#step);
    this.#part("slider").value = this.#step;
    this.#part("counter").textContent = `Step ${this.#step} of ${this.#last}`;
    // Really disabling a button would take the keyboard's focus from it.
    this.#part("previous").setAttribute("aria-disabled", this.#step === 0);
    this.#part("next").setAttribute("aria-disabled", this.#step === this.#last);
  }

  handleKey(event) {
    if (this.#last < 0 || event.altKey || event.ctrlKey || event.metaKey) return;
    const targets = {
      ArrowLeft: this.#step - 1,
      ArrowRight: this.#step + 1,
      Home: 0,
      End: this.#last,
    };
    if (event.key in targets) {
      this.#pick(targets[event.key]);
    } else if (event.key === " " && !event.target.closest("button, summary")) {
      this.#togglePlaying();
    } else {
      return;
    }
    event.preventDefault();
  }

  get #last() {
    return this.#scene.steps.length - 1;
  }

  #part(name) {
    return this.#root.querySelector(`.${name}`);
  }

  #layOut() {
    for (const box of this.#root.querySelectorAll(".cells")) StepViews.offerFocus(box);
    if (this.#last < 0) return;
    this.#reserveHeight();
    this.#views.fit?.(this.#root);
    this.show(this.#step);
  }

  /** Makes room for the tallest step, so that what lies below keeps still. */
  #reserveHeight() {
    const account = this.#part("account");
    const weight = (step) =>
      JSON.stringify([step.sentence, step.active, step.ended]).length;
    const sample = this.#scene.steps.slice(0, 99).sort((a, b) => weight(b) - weight(a));
    account.style.minHeight = "";
    const heights = [...sample.slice(0, 9), this.#scene.steps.at(-1)].map((step) => {
      this.#views.showAccount(this.#root, this.#scene, step);
      return account.offsetHeight;
    });
    account.style.minHeight = `${Math.max(...heights) + 1}px`;
  }

  #go(number) {
    this.show(number);
    this.#onStep(this.#step);
  }

  #pick(number) {
    this.pause();
    this.#go(number);
  }

  pause() {
    clearInterval(this.#timer);
    this.#timer = null;
    this.#part("play").textContent = "Play";
  }

  #togglePlaying() {
    if (this.#timer !== null) return this.pause();
    const advance = () => {
      this.#go(this.#step === this.#last ? 0 : this.#step + 1);
      if (this.#step === this.#last) this.pause();
    };
    this.#timer = setInterval(advance, Stepper.millisecondsPerStep);
    this.#part("play").textContent = "Pause";
    advance();
  }
}
