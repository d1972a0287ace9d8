// Ties the stepper to its page: the URL's fragment, the keyboard, and a parent frame.
/* global Stepper */
/* exported startPage */

/** Without arguments, the page steps through a run. They are the Stepper's. */
function startPage(views, name) {
  const isFramed = window.parent !== window;
  document.documentElement.classList.toggle("framed", isFramed);

  const stepInFragment = () => Number(/^#step=(\d+)$/.exec(location.hash)?.[1] ?? 0);

  function keepInFragment(step) {
    try {
      history.replaceState(null, "", `#step=${step}`);
    } catch {
      // Safari refuses a burst of changes, as when the slider is dragged. The next one
      // brings the fragment up to date.
    }
  }

  const host = document.getElementById("picture");
  const stepper = new Stepper(host, keepInFragment, views, name);
  const scene = JSON.parse(document.getElementById("scene").textContent);
  // A lesson may have several frames.
  if (isFramed) host.dataset.which = `${name ?? "run"} of ${scene.pattern.join("")}`;
  stepper.load(scene, document.querySelector(".rx-machine"), stepInFragment());
  window.addEventListener("hashchange", () => stepper.show(stepInFragment()));
  document.addEventListener("keydown", (event) => stepper.handleKey(event));

  if (!isFramed) return;
  new ResizeObserver(() => {
    const rxHeight = Math.ceil(document.body.getBoundingClientRect().height);
    window.parent.postMessage({ rxHeight }, "*");
  }).observe(document.body);
  window.addEventListener("message", ({ source, data }) => {
    if (source === window.parent && ["light", "dark"].includes(data?.rxTheme)) {
      document.documentElement.dataset.theme = data.rxTheme;
    }
  });
}
