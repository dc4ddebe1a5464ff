// Building elements. Text only ever becomes a text node, so nobody's words can become markup.

import { icon } from "./icons.js";

/** `h("button.primary", {onclick}, "Yes")`. Attributes and children that are null or false are left out. */
export function h(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.classList.add(...classes);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== null && value !== undefined && value !== false) element.setAttribute(name, value);
  }
  fill(element, ...children);
  return element;
}

/** Replace the children. If one had the focus, the nearest region takes it, so a keyboard keeps its place. */
export function fill(element, ...children) {
  const focused = document.activeElement !== element && element.contains(document.activeElement);
  element.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  if (focused) element.closest("[tabindex]")?.focus({ preventScroll: true });
}

/** A function that draws into `element` only when its arguments have changed. It says whether they had. */
export function drawer(element, draw) {
  let drawn;
  return (...data) => {
    const wanted = JSON.stringify(data);
    if (wanted === drawn) return false;
    drawn = wanted;
    fill(element, draw(...data));
    return true;
  };
}

export function button(label, onclick, { look = "", glyph = null, ...attributes } = {}) {
  const selector = look ? `button.${look}` : "button";
  return h(selector, { type: "button", onclick, ...attributes }, glyph && icon(glyph), h("span", {}, label));
}

export function field(label, input) {
  return h("label.field", {}, h("span", {}, label), input);
}

export function form(onsubmit, ...children) {
  const submit = (event) => {
    event.preventDefault();
    onsubmit();
  };
  return h("form.stack", { autocomplete: "off", onsubmit: submit }, children);
}

/** A button for what cannot be undone: the first press only asks. */
export function twice(label, sure, onclick, options) {
  let asked = false;
  const ask = (asking) => {
    asked = asking;
    element.classList.toggle("danger", asking);
    element.lastChild.textContent = asking ? sure : label;
  };
  const element = button(label, () => (asked ? onclick() : ask(true)), {
    ...options,
    onblur: () => ask(false),
  });
  return element;
}
