(() => {
  "use strict";

  const SMALLEST = 0.75;
  const overflows = (box) => box.scrollWidth > box.clientWidth;

  // A formula or a printed table shrinks before it scrolls. Borders do not shrink, hence the margin.
  const fit = (boxes) => {
    for (const box of boxes) box.style.removeProperty("--fit");
    const wide = boxes.filter(overflows).map((box) => [box, box.clientWidth / box.scrollWidth]);
    for (const [box, ratio] of wide) box.style.setProperty("--fit", Math.max(SMALLEST, ratio - 0.02));
    // What still scrolls must be reachable from the keyboard, and only while it does.
    for (const box of boxes) {
      if (overflows(box)) box.tabIndex = 0;
      else box.removeAttribute("tabindex");
    }
  };
  // Fitting changes a box's height, which the observer must not see within the same frame.
  const watcher = new ResizeObserver((changes) =>
    requestAnimationFrame(() => fit(changes.map(({ target }) => target))),
  );
  const watch = () => {
    for (const element of document.querySelectorAll(".scrolling, .md-typeset__scrollwrap")) {
      watcher.unobserve(element);
      watcher.observe(element);
    }
  };
  addEventListener("load", watch);
  document.fonts.addEventListener("loadingdone", watch);

  document.querySelector("button.print")?.addEventListener("click", () => print());
})();
