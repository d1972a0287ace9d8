// Keeps a table's headings in sight while its box scrolls. They are the layers that
// ../record/table_picture.hpp paints over the other cells.
/* exported Tables */
const Tables = (() => {
  "use strict";

  const isIn = (box) => box.querySelector(".corner") !== null;

  /**
   * How many pixels of the box the headings cover, from its left and its top. Those that
   * would leave too little of it, as when they are enlarged, scroll with the rest.
   */
  function covered(box) {
    if (!isIn(box)) return { left: 0, top: 0 };
    const { width, height } = box.querySelector(".corner .paper").getBoundingClientRect();
    return {
      left: width < box.clientWidth / 2 ? width : 0,
      top: height < box.clientHeight / 2 ? height : 0,
    };
  }

  function moveHeadings(box) {
    const picture = box.firstElementChild;
    const scale = picture.getBoundingClientRect().width / picture.viewBox.baseVal.width;
    const { left, top } = covered(box);
    const x = left && box.scrollLeft / scale;
    const y = top && box.scrollTop / scale;
    const moves = { ".side": [x, 0], ".top": [0, y], ".corner": [x, y] };
    for (const [layer, move] of Object.entries(moves)) {
      picture.querySelector(layer).setAttribute("transform", `translate(${move})`);
    }
  }

  function pinHeadings(box) {
    box.addEventListener("scroll", () => moveHeadings(box));
    new ResizeObserver(() => moveHeadings(box)).observe(box);
  }

  return { isIn, covered, pinHeadings };
})();
