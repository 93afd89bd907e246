// The search tree: drawn while that fits, and then an outline in which finished branches fold away.

const MOST_DRAWN = 31; // nodes; no larger tree is tried as a drawing

export function connectTree({ bench }) {
  const toggled = new Set(); // the nodes that the reader has folded or unfolded, against the rest
  let showsAll = false;
  const part = (selector) => bench.querySelector(`.search ${selector}`);

  const fold = () => {
    const isOutline = part(".tree").matches(".outline");
    for (const button of bench.querySelectorAll("[data-fold]")) {
      const item = button.closest("li");
      // Only the top of a finished branch folds, so one press shows all of it.
      button.hidden = !isOutline || Boolean(item.parentElement.closest("li")?.querySelector(":scope > * > [data-fold]"));
      const isShown = button.hidden || showsAll !== toggled.has(item.dataset.node);
      [button.ariaExpanded, item.querySelector("ul").hidden] = [isShown, !isShown];
    }
    part(".finder").hidden = !isOutline;
    Object.assign(part("[data-unfold-all]"), { hidden: !part("[data-fold]"), ariaPressed: showsAll });
  };
  const layOut = () => {
    const tree = part(".tree");
    if (!tree) return;
    tree.classList.remove("outline");
    fold();
    const zoom = tree.querySelectorAll("li").length > MOST_DRAWN ? 0 : zoomToFit(tree);
    tree.style.zoom = zoom || 1;
    tree.classList.toggle("outline", !zoom);
    tree.style.setProperty("--depth", Math.max(...[...tree.querySelectorAll("li")].map((item) => item.dataset.depth)));
    fold();
    // After the redraw has put back how far each pane was scrolled.
    queueMicrotask(() => centre(part("[aria-current]") ?? part(".best")));
  };

  bench.addEventListener("drawn", layOut);
  addEventListener("resize", layOut);
  bench.addEventListener("click", ({ target }) => {
    const button = target.closest(".search button");
    if (button?.matches("[data-find]")) {
      const node = part(`[data-node="${button.dataset.find}"] > .tree-node`);
      centre(node);
      node.tabIndex = node.matches("button") ? 0 : -1;
      node.focus({ preventScroll: true });
    } else if (button?.matches("[data-fold]")) {
      const { node } = button.closest("li").dataset;
      if (!toggled.delete(node)) toggled.add(node);
      fold();
    } else if (button?.matches("[data-unfold-all]")) {
      showsAll = !showsAll;
      toggled.clear();
      fold();
      centre(part("[aria-current]"));
    }
  });
  layOut();
}

/** 0 if that would make its type too small to read. */
function zoomToFit(tree) {
  const [box, style] = [tree.parentElement, getComputedStyle(tree)];
  tree.style.zoom = 1;
  const down = box.scrollHeight > box.clientHeight ? (box.clientHeight - 8) / tree.offsetHeight : 1;
  const zoom = Math.min(1, down, (box.clientWidth - 2) / tree.offsetWidth);
  const rems = (zoom * parseFloat(style.fontSize)) / parseFloat(getComputedStyle(document.documentElement).fontSize);
  return rems < Number(style.getPropertyValue("--least-type")) ? 0 : zoom;
}

/** Only the tree's own box scrolls, never the page. */
function centre(node) {
  if (!node) return;
  const box = node.closest(".scroll");
  const [inner, outer] = [node.getBoundingClientRect(), box.getBoundingClientRect()];
  box.scrollTop += inner.top - outer.top - (outer.height - inner.height) / 2;
}
