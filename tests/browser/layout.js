/** Runs in the page. Names the text that is cut off or that touches other text, in any open dialog or else the page. */
export function layoutFaults() {
  const root = document.querySelector("dialog[open]") ?? document.querySelector(".app");
  const faults = new Set();
  const page = root.matches("dialog") ? root : document.documentElement;
  if (page.scrollWidth > page.clientWidth) faults.add("scrolls sideways");

  const ancestors = (element) => (element ? [element, ...ancestors(element.parentElement)] : []);
  const lines = [];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    const [element, text] = [node.parentElement, node.data.trim().slice(0, 30)];
    // Drawings lay out their own text.
    if (!text || element.closest("svg, math, textarea, .thumbnail") || !element.checkVisibility()) continue;
    const around = ancestors(element).map((box) => ({ box, style: getComputedStyle(box) }));
    if (around.some(({ style }) => style.clipPath !== "none")) continue;
    const frame = around.find(({ style }) => style.overflowX !== "visible");
    const scrolls = frame?.style.overflowX === "auto" && frame.box !== root;
    const edges = (element.closest("button") ?? frame?.box ?? page).getBoundingClientRect();
    // What scrolls or floats passes over other text by design.
    const layer = around.find(({ style }) => style.overflowX === "auto" || /fixed|sticky/.test(style.position))?.box;
    const range = new Range();
    range.selectNode(node);
    for (const box of range.getClientRects()) {
      if (!scrolls && (box.right > edges.right + 1 || box.left < edges.left - 1)) faults.add(`cut: ${text}`);
      lines.push({ box, text, layer, block: around.find(({ style }) => style.display !== "inline").box });
    }
    // A short word that is split in two has been given too narrow a column.
    for (const word of node.data.matchAll(/(?<!\S)[\p{L}\d.,%]{2,10}(?!\S)/gu)) {
      range.setStart(node, word.index);
      range.setEnd(node, word.index + word[0].length);
      if (new Set([...range.getClientRects()].map((box) => box.top)).size > 1) faults.add(`split: ${word[0]}`);
    }
  }

  const LEAST_GAP = 3;
  const middle = ({ top, bottom }) => (top + bottom) / 2;
  for (const [at, a] of lines.entries()) {
    for (const b of lines.slice(0, at)) {
      if (a.layer !== b.layer || a.block.contains(b.block) || b.block.contains(a.block)) continue;
      const sharesALine = Math.abs(middle(a.box) - middle(b.box)) < Math.min(a.box.height, b.box.height) / 2;
      if (sharesALine && a.box.left < b.box.right + LEAST_GAP && b.box.left < a.box.right + LEAST_GAP)
        faults.add(`touch: ${b.text} / ${a.text}`);
    }
  }
  return [...faults];
}
