// Line icons on a 24-unit grid.

const PATHS = {
  back: "M15 5l-7 7 7 7",
  bell: "M3 19h18M5 16a7 7 0 0 1 14 0zM12 9V6M10 6h4",
  book: "M12 7C10 5 6 4.5 3 5.5v13c3-1 7-.5 9 1.5 2-2 6-2.5 9-1.5v-13C18 4.5 14 5 12 7zv13",
  check: "M5 12.5l4.5 4.5L19 7",
  checked: "M4 9h15l-4-4M20 15H5l4 4",
  close: "M6 6l12 12M18 6L6 18",
  code: "M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h2v2M20 14v2M14 20h2M20 20h-1v-1",
  erase: "M9 5h12v14H9l-6-7zM12 9l5 6M17 9l-5 6",
  flip: "M4 4h16v16H4zM4 12h16",
  keyboard: "M3 6h18v12H3zM7 10h.01M11 10h.01M15 10h.01M18 10h.01M8 14.5h8",
  microphone: "M9 6a3 3 0 0 1 6 0v5a3 3 0 0 1-6 0zM5.5 11a6.5 6.5 0 0 0 13 0M12 17.5V21",
  more: "M4 7h16M4 12h16M4 17h16",
  pen: "M4 20l1-4.5L16.5 4 20 7.5 8.5 19zM14 6.5l3.5 3.5",
  repeat: "M5 5v4.5h4.5M5.3 9.5A7.5 7.5 0 1 1 5 14.5",
  slower: "M12 3.5a8.5 8.5 0 1 0 0 17 8.5 8.5 0 0 0 0-17zM12 7.5V12l3 2",
  speaker: "M4 9.5h3.5L12 5.5v13l-4.5-4H4zM15.5 9a4 4 0 0 1 0 6M18 6.5a7.5 7.5 0 0 1 0 11",
  undo: "M8 5L4 9l4 4M4 9h10a5 5 0 0 1 0 10h-4",
  warning: "M12 4l9.5 16h-19zM12 10v4.5M12 17.3v.01",
};
const SVG = "http://www.w3.org/2000/svg";

export function icon(name) {
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("class", "icon");
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("aria-hidden", "true");
  svg.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", PATHS[name]);
  return svg;
}
