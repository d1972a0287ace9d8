// Sizes a view's pictures so that they and its controls are on the screen together.
/* exported fitView */
const fitView = (() => {
  "use strict";

  /** In pixels: the limits on the height of a picture's box, from 576 down to 160. */
  const limits = Array.from({ length: 27 }, (_, index) => 576 - 16 * index);

  /**
   * Each limit, with the share of its own width that a machine asks for in a row of
   * panels. At 0.67 it is as small as it gets. At 0.3 it scrolls sideways.
   */
  const sizes = [
    ...limits.flatMap((limit) => [0.8, 0.67].map((share) => [limit, share])),
    ...limits.map((limit) => [limit, 0.3]),
  ];

  /** In pixels. A frame grows with its page, so it assumes a laptop's window. */
  const roomInFrame = 720;

  /**
   * The heights that the view may have from its controls down, the best first. One that
   * begins high on its page should end on the first screen.
   */
  function rooms(controls) {
    if (window.parent !== window) return [roomInFrame];
    const whole = document.documentElement.clientHeight;
    const above = controls.getBoundingClientRect().top + window.scrollY;
    return above < whole * 0.4 ? [whole - above, whole] : [whole];
  }

  /** Takes the largest size that fits. If none does, panels.css has its way. */
  function chooseSize(root) {
    const controls = root.querySelector(".controls");
    const panels = root.querySelector(".panels");
    const height = () =>
      panels.getBoundingClientRect().bottom - controls.getBoundingClientRect().top;
    for (const room of rooms(controls)) {
      for (const [limit, share] of sizes) {
        root.style.setProperty("--tallest", `${limit}px`);
        root.style.setProperty("--share", share);
        if (height() <= room) return;
      }
    }
    root.style.removeProperty("--tallest");
    root.style.removeProperty("--share");
  }

  // Empty pictures stand in meanwhile, since text is slow to lay out at each new scale.
  return (root) => {
    if (root.querySelector(".zoomed")) return;
    const pictures = [...root.querySelectorAll(".picture > svg")];
    const blanks = pictures.map((picture) => picture.cloneNode(false));
    pictures.forEach((picture, index) => picture.replaceWith(blanks[index]));
    chooseSize(root);
    blanks.forEach((blank, index) => blank.replaceWith(pictures[index]));
  };
})();
