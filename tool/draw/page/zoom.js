// Lets a picture be enlarged and moved inside the box that scrolls it.
/* exported Zoom */
class Zoom {
  static #factor = 1.4; // for one press of a button or a key
  static #most = 4; // times the picture's own size
  static #moves = { Left: [-60, 0], Right: [60, 0], Up: [0, -60], Down: [0, 60] };

  #box;
  #gap = 0; // between two fingers, in pixels

  // The wheel and a pinch leave the focus where it was, so Escape works from anywhere.
  static {
    document.addEventListener("keydown", ({ key }) => {
      if (key === "Escape") document.querySelectorAll(".zoomed").forEach(Zoom.reset);
    });
  }

  /** Gives the picture in `box` its usual size. */
  static reset(box) {
    box.classList.remove("zoomed");
  }

  /**
   * Puts three buttons before `box`, whose only child is an SVG or an image. They are
   * named after its aria-label.
   */
  constructor(box) {
    this.#box = box;
    box.tabIndex = 0;
    box.classList.add("zoomable");
    const bar = Object.assign(document.createElement("div"), { className: "zoom" });
    const labels = { "-": "Smaller", "+": "Larger", 0: "Usual size" };
    for (const key of "-+0") {
      const button = bar.appendChild(document.createElement("button"));
      const ariaLabel = `${labels[key]}: ${box.ariaLabel}`;
      Object.assign(button, { type: "button", value: key, ariaLabel });
      button.title = `${labels[key]} (${key})`;
      button.addEventListener("click", () => this.#press(key));
    }
    box.before(bar);
    bar.addEventListener("keydown", (event) => this.#hearKey(event));
    const listen = (name, hear) => box.addEventListener(name, hear, { passive: false });
    listen("keydown", (event) => this.#hearKey(event));
    listen("wheel", (event) => this.#hearWheel(event));
    listen("pointerdown", (event) => this.#hearMouse(event));
    listen("pointermove", (event) => this.#hearMouse(event));
    listen("touchstart", (event) => this.#hearFingers(event));
    listen("touchmove", (event) => this.#hearFingers(event));
    listen("dragstart", (event) => event.preventDefault());
  }

  /** Scales the picture, and keeps the point at `x`, `y` of the window where it is. */
  #scale(factor, x, y) {
    const picture = this.#box.firstElementChild;
    const own = picture.viewBox?.baseVal.width ?? picture.naturalWidth;
    if (!own) return;
    const old = picture.getBoundingClientRect();
    const least = Math.min(own / 2, this.#box.clientWidth);
    const width = Math.min(Math.max(old.width * factor, least), own * Zoom.#most);
    this.#box.style.setProperty("--zoomed", `${width}px`);
    this.#box.classList.add("zoomed");
    const now = picture.getBoundingClientRect();
    const grown = now.width / old.width;
    this.#box.scrollBy(
      now.left + (x - old.left) * grown - x,
      now.top + (y - old.top) * grown - y,
    );
  }

  #press(key) {
    if (key === "0") return Zoom.reset(this.#box);
    const { x, y, width, height } = this.#box.getBoundingClientRect();
    const factor = key === "-" ? 1 / Zoom.#factor : Zoom.#factor;
    this.#scale(factor, x + width / 2, y + height / 2);
  }

  // An arrow key needs Shift, since a stepper has its own use for the plain ones.
  #hearKey(event) {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const move = event.shiftKey && Zoom.#moves[event.key.replace("Arrow", "")];
    if (move) this.#box.scrollBy(...move);
    else if ("+=-0".includes(event.key)) this.#press(event.key);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  // A pinch on a touchpad arrives as the wheel with Ctrl.
  #hearWheel(event) {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const turn = Math.min(Math.max(-event.deltaY / 30, -1), 1);
    this.#scale(Zoom.#factor ** turn, event.clientX, event.clientY);
  }

  #hearMouse({ type, pointerType, pointerId, buttons, target, movementX, movementY }) {
    if (pointerType !== "mouse" || buttons !== 1 || target === this.#box) return;
    if (type === "pointerdown") target.setPointerCapture(pointerId);
    else this.#box.scrollBy(-movementX, -movementY);
  }

  // One finger scrolls the box, with no help from us.
  #hearFingers(event) {
    if (event.touches.length !== 2) return;
    if (event.cancelable) event.preventDefault();
    const [{ clientX: x, clientY: y }, { clientX: x2, clientY: y2 }] = event.touches;
    const gap = Math.hypot(x2 - x, y2 - y) || 1;
    if (event.type === "touchmove") {
      this.#scale(gap / this.#gap, (x + x2) / 2, (y + y2) / 2);
    }
    this.#gap = gap;
  }
}
