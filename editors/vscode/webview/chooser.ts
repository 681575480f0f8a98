// The list in which traces are switched on and off.

import { button, html } from "./dom";

export class Chooser {
  private readonly filter = html("input", {
    type: "search",
    placeholder: "Filter",
    "aria-label": "Filter the traces",
  });
  private readonly list = html("div", { class: "choices" });
  private boxes: { name: string; box: HTMLInputElement; label: HTMLElement }[] = [];

  readonly element = html("div", { class: "chooser", hidden: "" });

  constructor(private readonly choose: (names: string[], shown: boolean) => void) {
    const chooseListed = (shown: boolean) => () => {
      const listed = this.boxes.filter(({ label }) => !label.hidden).map(({ name }) => name);
      choose(listed, shown);
    };
    const all = button("All", { title: "Show the listed traces" }, chooseListed(true));
    const none = button("None", { title: "Hide the listed traces" }, chooseListed(false));
    this.element.append(html("div", { class: "bar" }, this.filter, all, none), this.list);
    this.filter.addEventListener("input", () => {
      this.applyFilter();
    });
  }

  show(names: string[], chosen: Set<string>): void {
    // Boxes that stay keep the keyboard's focus.
    if (names.length !== this.boxes.length || this.boxes.some((it, at) => it.name !== names[at])) {
      this.boxes = names.map((name) => {
        const box = html("input", { type: "checkbox" });
        box.addEventListener("change", () => {
          this.choose([name], box.checked);
        });
        return { name, box, label: html("label", { title: name }, box, name) };
      });
      this.list.replaceChildren(...this.boxes.map(({ label }) => label));
      this.applyFilter();
    }
    for (const { name, box } of this.boxes) {
      box.checked = chosen.has(name);
    }
  }

  private applyFilter(): void {
    const wanted = this.filter.value.toLowerCase();
    for (const { name, label } of this.boxes) {
      label.hidden = !name.toLowerCase().includes(wanted);
    }
  }
}
