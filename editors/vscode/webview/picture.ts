// Copies the plots into a picture that needs neither the style sheet nor the theme.

import type { PictureFormat } from "../shared/messages";
import { html, svg } from "./dom";

const PRESENTATION = [
  ...["fill", "stroke", "opacity", "paint-order", "text-anchor", "font-family", "font-size"],
  ...["stroke-width", "stroke-dasharray", "stroke-linejoin", "stroke-linecap"],
];
/** Below the longest side of a canvas. */
const MOST_PIXELS = 16000;

function styledCopy(original: SVGSVGElement): SVGSVGElement {
  const copy = original.cloneNode(true) as SVGSVGElement;
  const copies = copy.querySelectorAll("*");
  original.querySelectorAll("*").forEach((element, index) => {
    const style = getComputedStyle(element);
    for (const property of PRESENTATION) {
      copies[index]?.setAttribute(property, style.getPropertyValue(property));
    }
  });
  copy.querySelectorAll(".pointer").forEach((pointer) => {
    pointer.remove();
  });
  return copy;
}

/** The swatches and words of `row`, laid out as on the screen with the row's top at `y`. */
function textCopy(row: Element, left: number, y: number): SVGElement[] {
  const top = row.getBoundingClientRect().top - y;
  const parts = row.matches(".legend") ? [...row.querySelectorAll(".entry > *")] : [row];
  return parts.map((part) => {
    const box = part.getBoundingClientRect();
    const { color, backgroundColor, fontFamily, fontSize, paddingLeft } = getComputedStyle(part);
    const place = { x: box.left - left + parseFloat(paddingLeft), y: box.top - top };
    if (part.matches(".swatch")) {
      return svg("rect", { ...place, width: box.width, height: box.height, fill: backgroundColor });
    }
    const font = { fill: color, "font-family": fontFamily, "font-size": fontSize };
    const baseline = place.y + box.height / 2 + 4;
    return svg("text", { ...place, y: baseline, ...font }, part.textContent);
  });
}

function compose(plots: HTMLElement): { text: string; width: number; height: number } {
  const { left, width } = plots.getBoundingClientRect();
  const fill = getComputedStyle(plots).backgroundColor;
  const picture = svg("svg", {}, svg("rect", { width: "100%", height: "100%", fill }));
  let height = 0;
  for (const row of plots.querySelectorAll(".stack > *, .ruler, .measurement:not(.hint)")) {
    if (row instanceof SVGSVGElement) {
      const copy = styledCopy(row);
      copy.setAttribute("y", String(height));
      picture.append(copy);
    } else {
      picture.append(...textCopy(row, left, height));
    }
    height += row.getBoundingClientRect().height;
  }
  picture.setAttribute("width", String(width));
  picture.setAttribute("height", String(height));
  // XML has no way to write control characters.
  const text = new XMLSerializer().serializeToString(picture).replace(/\p{Cc}/gu, "\uFFFD");
  return { text, width, height };
}

function base64Of(text: string): string {
  return btoa(Array.from(new TextEncoder().encode(text), (it) => String.fromCharCode(it)).join(""));
}

/** The picture's file, in Base64. */
export async function pictureOf(plots: HTMLElement, format: PictureFormat): Promise<string> {
  if (plots.hidden) {
    throw new Error("There are no plots to make a picture of.");
  }
  const { text, width, height } = compose(plots);
  if (format === "svg") {
    return base64Of(text);
  }
  const image = html("img", { src: `data:image/svg+xml;base64,${base64Of(text)}` });
  await image.decode();
  const scale = Math.min(2, MOST_PIXELS / height);
  const size = { width: Math.round(width * scale), height: Math.round(height * scale) };
  const canvas = html("canvas", size);
  canvas.getContext("2d")?.drawImage(image, 0, 0, size.width, size.height);
  return canvas.toDataURL("image/png").replace(/^.*?,/, "");
}
