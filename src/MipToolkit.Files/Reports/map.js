"use strict";

// Text from the plan reaches the page through textContent only.
const byId = id => document.getElementById(id);
const all = selector => [...document.querySelectorAll(selector)];
const clamp = (value, least, most) => Math.max(least, Math.min(most, value));
const ITEM = '#map [role="img"]';

/** Marks as "off" whatever has no tag, of the form day:material, that the chosen day and material match. */
function setUpFilters(changed) {
  const filters = [byId("day"), byId("material")];
  const tagged = all("[data-on]").map(element =>
    [element, element.dataset.on.split(" ").filter(Boolean).map(tag => tag.split(":"))]);
  const matches = tag => tag.every((part, at) => part === "*" || !filters[at]?.value || part === filters[at].value);

  function apply() {
    tagged.forEach(([element, tags]) => element.classList.toggle("off", !tags.some(matches)));
    const [day, material] = filters.map(filter => filter?.value && filter.selectedOptions[0].textContent);
    const chosen = [day && `day ${day}`, material].filter(Boolean).join(", ");
    for (const notice of all(".showing")) {
      notice.hidden = !chosen;
      notice.textContent = `Showing only ${chosen}`;
    }
    changed();
  }

  filters.forEach(filter => filter?.addEventListener("change", apply));
  for (const box of all("[data-layer]")) {
    box.addEventListener("change", () => byId("map").classList.toggle(`no-${box.dataset.layer}`, !box.checked));
  }

  return function clear() {
    filters.filter(Boolean).forEach(filter => { filter.value = ""; });
    all('[data-layer="routes"]:not(:checked)').forEach(box => box.click());
    apply();
  };
}

/** Zooms and moves the map by its view box. */
function setUpView(map, changed) {
  const MOST_ZOOM = 64;
  const { width, height } = map.viewBox.baseVal;
  let [zoom, x, y] = [1, width / 2, height / 2];

  function moveTo(centreX, centreY) {
    const [across, down] = [width / zoom, height / zoom];
    x = clamp(centreX, across / 2, width - across / 2);
    y = clamp(centreY, down / 2, height - down / 2);
    map.setAttribute("viewBox", `${x - across / 2} ${y - down / 2} ${across} ${down}`);
    map.style.setProperty("--shrink", 1 / zoom);
    map.classList.toggle("zoomed", zoom > 1);
    drawScale(map.dataset.extent / zoom);
    changed();
  }

  function drawScale(extent) {
    const power = 10 ** Math.floor(Math.log10(extent / 6));
    const length = power * [5, 2, 1].find(step => step * power <= extent / 6 || step === 1);
    byId("scale").hidden = !extent;
    byId("scale").style.width = `${100 * length / extent}%`;
    byId("scale").textContent = `${Number(length.toPrecision(1))} ${map.dataset.unit}`;
  }

  function zoomBy(factor, fixed = { x, y }) {
    const before = zoom;
    zoom = clamp(zoom * factor, 1, MOST_ZOOM);
    moveTo(fixed.x + (x - fixed.x) * before / zoom, fixed.y + (y - fixed.y) * before / zoom);
  }

  const inMap = (left, top) => new DOMPoint(left, top).matrixTransform(map.getScreenCTM().inverse());
  const moveBy = (right, down) => moveTo(x + right / zoom, y + down / zoom);

  map.addEventListener("wheel", event => {
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      zoomBy(2 ** clamp(-event.deltaY / 100, -0.5, 0.5), inMap(event.clientX, event.clientY));
    }
  }, { passive: false });
  map.addEventListener("dblclick", event => zoomBy(2, inMap(event.clientX, event.clientY)));
  map.addEventListener("pointermove", event => {
    if (event.buttons === 1) {
      moveBy(-event.movementX * width / map.clientWidth, -event.movementY * width / map.clientWidth);
    }
  });
  byId("zoom-in").addEventListener("click", () => zoomBy(2));
  byId("zoom-out").addEventListener("click", () => zoomBy(0.5));
  byId("zoom-all").addEventListener("click", () => zoomBy(0));
  drawScale(Number(map.dataset.extent));

  function centreOn(element) {
    const box = element.getBoundingClientRect();
    const centre = inMap(box.x + box.width / 2, box.y + box.height / 2);
    moveTo(centre.x, centre.y);
  }

  return { zoomBy, moveBy, centreOn };
}

/** Highlights one item, or none, and shows its label beside the pointer or else beside the item. */
function showDetails(item, pointer) {
  const details = byId("details");
  all("#map .active").filter(other => other !== item).forEach(other => other.classList.remove("active"));
  details.hidden = !item;
  if (!item) {
    return;
  }

  item.classList.add("active");
  details.textContent = item.getAttribute("aria-label");
  const frame = byId("frame").getBoundingClientRect();
  const box = item.getBoundingClientRect();
  const [left, right, top] = pointer ? [pointer.x, pointer.x, pointer.y] : [box.left, box.right, box.top];
  const fitsRight = right + 16 + details.offsetWidth < frame.right;
  const start = fitsRight ? right + 16 : left - 16 - details.offsetWidth;
  details.style.left = `${clamp(start - frame.left, 0, frame.width - details.offsetWidth)}px`;
  details.style.top = `${clamp(top - frame.top, 0, frame.height - details.offsetHeight)}px`;
}

function setUpMap(map) {
  const isShown = item => item.getClientRects().length > 0;
  const showFocused = () => showDetails(all(`${ITEM}:focus`).find(isShown));
  const view = setUpView(map, showFocused);
  const clearFilters = setUpFilters(showFocused);

  // The map is one stop of the Tab key, however many sites it has.
  const items = ["#faults > g", "#sites > .depot", "#routes > g", "#sites > :not(.depot)"].flatMap(all);
  items.forEach(item => item.setAttribute("tabindex", -1));

  function select(item) {
    if (!isShown(item)) {
      clearFilters();
    }
    map.scrollIntoView({ block: "nearest" });
    item.focus({ preventScroll: true });
    view.centreOn(item.querySelector(".pin"));
  }

  function step(by) {
    const shown = items.filter(isShown);
    const at = shown.indexOf(document.activeElement);
    select(shown.at(at < 0 ? Math.min(0, by) : (at + by) % shown.length));
  }

  const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
  const zooms = { "+": 2, "=": 2, "-": 0.5, "0": 0 };

  // On the frame, since a key or focus listener would make every part of the drawing a stop of the Tab key.
  byId("frame").addEventListener("keydown", event => {
    const [right, down] = arrows[event.key] ?? [];
    if (event.ctrlKey || event.metaKey || event.altKey) {
      return;
    } else if (event.key in zooms) {
      view.zoomBy(zooms[event.key]);
      all(`${ITEM}:focus .pin`).forEach(view.centreOn);
    } else if (event.key in arrows && event.shiftKey) {
      view.moveBy(100 * right, 100 * down);
    } else if (event.key in arrows) {
      step(right + down);
    } else if (event.key === "Escape") {
      map.focus();
    } else {
      return;
    }
    event.preventDefault();
  });
  byId("frame").addEventListener("focusin", showFocused);
  byId("frame").addEventListener("focusout", () => showDetails(null));
  map.addEventListener("pointerleave", showFocused);
  map.addEventListener("pointermove", event => {
    const item = event.target.closest(ITEM);
    return item ? showDetails(item, event) : showFocused();
  });

  for (const link of all('a[href^="#route"], a[href^="#fault"]')) {
    link.addEventListener("click", event => {
      event.preventDefault();
      select(byId(link.hash.slice(1)));
    });
  }

  // Focus stays in the list, so that typing or the arrow keys can go on to another site.
  const sites = all("#sites > g");
  byId("find").append(...sites.map((site, at) => new Option(site.querySelector("text").textContent, at)));
  byId("find").addEventListener("change", event => {
    const site = sites[event.target.value];
    if (site) {
      view.centreOn(site.querySelector(".pin"));
    }
    showDetails(site);
  });
  byId("controls").hidden = byId("keys").hidden = false;
}

if (byId("map")) {
  setUpMap(byId("map"));
}
