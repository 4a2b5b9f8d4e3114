// Elements are only ever built from nodes and text, so a name cannot become markup.

export type Child = Node | string;

export function el<K extends keyof HTMLElementTagNameMap>(tag: K, className = "", ...children: Child[]): HTMLElementTagNameMap[K] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

export function svg<K extends keyof SVGElementTagNameMap>(tag: K, attributes: Record<string, string | number>, ...children: Child[]): SVGElementTagNameMap[K] {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, typeof value === "number" ? value.toFixed(1) : value);
  element.append(...children);
  return element;
}

export function byId<T extends HTMLElement>(id: string, type: new () => T): T {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`the page has no #${id}`);
  return element;
}

/** A user's text, kept from changing the direction of the text around it. */
export const name = (text: string): HTMLElement => el("bdi", "", text);

export const small = (...words: Child[]): HTMLElement => el("small", "", ...words);

export function swatch(color: string): HTMLElement {
  const element = el("span", "swatch");
  element.style.backgroundColor = color;
  return element;
}

export function meter(share: number): HTMLElement {
  const bar = el("span");
  bar.style.width = `${100 * Math.min(share, 1)}%`;
  return el("span", "meter", bar);
}

/** One entry of a description list. */
export const fact = (label: string, ...value: Child[]): HTMLElement => el("div", "", el("dt", "", label), el("dd", "", ...value));

export interface Column<Row> {
  title: string;
  numeric?: boolean;
  cell(row: Row): Child;
}

/** Builds a table, less any column that is empty throughout. */
export function table<Row>(columns: Column<Row>[], rows: Row[]): HTMLTableElement {
  const head = el("tr");
  const lines = rows.map(() => el("tr"));
  for (const column of columns) {
    const cells = rows.map((row) => column.cell(row));
    if (cells.every((cell) => cell === "")) continue;
    const className = column.numeric ? "number" : "";
    head.append(el("th", className, column.title));
    cells.forEach((cell, r) => lines[r].append(el("td", className, cell)));
  }
  return el("table", "", el("thead", "", head), el("tbody", "", ...lines));
}

export function notify(text: string): void {
  const notice = byId("notice", HTMLElement);
  notice.textContent = text;
  notice.hidden = !text;
}
