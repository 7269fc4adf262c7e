(() => {
  "use strict";

  // Whatever scrolls sideways must be reachable from the keyboard, and only while it does.
  const watcher = new ResizeObserver((changes) => {
    for (const { target } of changes) {
      if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
      else target.removeAttribute("tabindex");
    }
  });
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
