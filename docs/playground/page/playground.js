// Keeps the form, the URL and the panes in agreement with one state.
/* global Pane, State */
(() => {
  "use strict";

  const form = document.getElementById("form");
  const checkboxes = [...form.querySelectorAll("[type=checkbox]")];
  const parent = document.getElementById("panes");
  const edited = (change) => ({ ...state, ...change, step: 0 });
  const panes = [
    new Pane(parent, goToStep, (stage) => edited({ stage })),
    new Pane(parent, goToStep, (stage) => edited({ beside: State.nameOf(stage) })),
  ];
  parent.lastElementChild.dataset.which = "second pane";
  let state;
  let retry;

  function keepInUrl() {
    clearTimeout(retry);
    try {
      history.replaceState(null, "", State.toFragment(state));
    } catch {
      // Safari refuses a burst of changes, as from fast typing.
      retry = setTimeout(keepInUrl, 1000);
    }
  }

  function goToStep(step) {
    state.step = step;
    for (const pane of panes) pane.showStep(step);
    keepInUrl();
  }

  /** An option is offered where it would do something, or where it is already on. */
  function offerOptions(wanted) {
    const latest = Math.max(...wanted.map(({ stage }) => stage));
    for (const { value, checked, parentElement } of checkboxes) {
      const stage = value === "reduce-epsilons" ? state.stage : latest;
      parentElement.hidden = State.optionStages[value] > stage && !checked;
    }
  }

  function redraw() {
    const wanted = State.panes(state);
    offerOptions(wanted);
    parent.classList.toggle("pair", wanted.length === 2);
    panes.forEach((pane, index) => {
      if (!wanted[index]) return pane.close();
      pane.ask(wanted[index], state);
    });
  }

  function readUrl() {
    state = State.fromFragment(location.hash);
    for (const name of ["pattern", "text", "beside"]) {
      form.elements[name].value = state[name];
    }
    // Giving a group of buttons the value "" would not choose the run's.
    const chosen = { stage: State.nameOf(state.stage), view: state.view };
    for (const button of form.querySelectorAll("[type=radio]")) {
      button.checked = button.value === chosen[button.name];
    }
    for (const box of checkboxes) box.checked = state.options.includes(box.value);
    for (const pane of panes) pane.showStep(state.step);
    redraw();
  }

  // Only the changed field is read back, as a field may drop a line end that a link had.
  function readField({ target: { name, value, type } }) {
    if (type === "checkbox") {
      state.options = checkboxes.filter((box) => box.checked).map((box) => box.value);
    } else {
      state[name] = name === "stage" ? State.numberOf(value) : value;
    }
    // A second pane joins the run where it is. Any other change makes a new run.
    if (name !== "beside") goToStep(0);
    redraw();
    keepInUrl();
  }

  form.addEventListener("input", readField);
  form.addEventListener("submit", (event) => event.preventDefault());
  window.addEventListener("hashchange", readUrl);
  readUrl();
})();
