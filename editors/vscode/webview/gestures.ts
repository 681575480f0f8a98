// Turns the mouse and keys into zooming, panning and cursors.

import type { Plots } from "./plots";

/** In pixels: how far a click may slip, and how near a cursor can be picked up. */
const SLIP = 4;

interface Drag {
  action: "zoom" | "pan" | "A" | "B";
  start: number;
  last: number;
  moved: boolean;
}

/** `changed` is called when the view may have changed. */
export function listen(plots: Plots, changed: () => void): void {
  const { element } = plots;
  let drag: Drag | undefined;
  // A double click begins with two clicks, which must leave the cursors alone.
  let cursorsBeforeClick = plots.view.cursors;

  const pixelOf = (event: MouseEvent) => {
    const [left, right] = plots.x.pixels;
    return Math.min(Math.max(event.clientX - element.getBoundingClientRect().left, left), right);
  };
  const isOnPlot = ({ target }: Event) => target instanceof SVGElement;
  const cursorNear = (pixel: number) =>
    (["A", "B"] as const).find((it) => Math.abs((plots.cursorPixels()[it] ?? NaN) - pixel) <= SLIP);
  const place = (cursor: "A" | "B", pixel: number) => {
    plots.view.cursors = { ...plots.view.cursors, [cursor]: plots.valueAt(pixel) };
  };

  element.addEventListener("pointerdown", (event) => {
    if (!isOnPlot(event) || event.button > 1) {
      return;
    }
    const start = pixelOf(event);
    const action = event.shiftKey || event.button === 1 ? "pan" : (cursorNear(start) ?? "zoom");
    drag = { action, start, last: start, moved: false };
    element.setPointerCapture(event.pointerId);
  });

  element.addEventListener("pointermove", (event) => {
    const pixel = pixelOf(event);
    plots.pointer = drag !== undefined || isOnPlot(event) ? pixel : undefined;
    element.classList.toggle("on-cursor", cursorNear(pixel) !== undefined);
    if (drag && (drag.moved ||= Math.abs(pixel - drag.start) > SLIP)) {
      if (drag.action === "zoom") {
        plots.selection = [Math.min(drag.start, pixel), Math.max(drag.start, pixel)];
      } else if (drag.action === "pan") {
        plots.panBy(drag.last - pixel);
      } else {
        place(drag.action, pixel);
      }
      drag.last = pixel;
    }
    plots.drawCursors();
  });

  element.addEventListener("mouseup", (event) => {
    const { selection } = plots;
    plots.selection = undefined;
    if (selection && selection[1] - selection[0] > SLIP) {
      plots.zoomTo(...selection);
    } else if (drag && !drag.moved && event.button === 0) {
      if (event.detail === 1) {
        cursorsBeforeClick = plots.view.cursors;
        place(event.shiftKey ? "B" : "A", drag.start);
      } else {
        plots.view.cursors = cursorsBeforeClick;
        plots.fit();
      }
    }
    drag = undefined;
    plots.draw();
    changed();
  });

  for (const name of ["pointerleave", "pointercancel"]) {
    element.addEventListener(name, () => {
      drag = plots.pointer = plots.selection = undefined;
      plots.drawCursors();
    });
  }

  const turnWheel = (event: WheelEvent) => {
    if (event.ctrlKey || event.metaKey) {
      plots.zoomBy(2 ** (-event.deltaY / 240), pixelOf(event));
    } else if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
      plots.panBy(event.deltaX || event.deltaY);
    } else {
      return;
    }
    event.preventDefault();
    changed();
  };
  element.addEventListener("wheel", turnWheel, { passive: false });

  window.addEventListener("keydown", (event) => {
    const isTyping = event.target instanceof Element && event.target.matches("input, select");
    const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
    if (!element.hidden && !isTyping && !isShortcut && press(plots, event.key)) {
      event.preventDefault();
      changed();
    }
  });
}

/** Says whether `key` means something. */
function press(plots: Plots, key: string): boolean {
  const stride = (plots.x.pixels[1] - plots.x.pixels[0]) / 5;
  switch (key) {
    case "+":
    case "=":
    case "-":
      plots.zoomBy(key === "-" ? 0.5 : 2);
      return true;
    case "ArrowLeft":
    case "ArrowRight":
      plots.panBy(key === "ArrowLeft" ? -stride : stride);
      return true;
    case "0":
      plots.fit();
      return true;
    case "Escape":
      plots.view.cursors = {};
      plots.draw();
      return true;
    default:
      return false;
  }
}
