// The reader's notation, which a cookie remembers.

import { root } from "./http.js";

const COOKIE = "pivot_notation";

/** Change some settings. The address would override them, so they are taken out of it. */
export function remember(changes) {
  const stored = document.cookie.split("; ").find((pair) => pair.startsWith(`${COOKIE}=`));
  const settings = new URLSearchParams(stored?.slice(COOKIE.length + 1));
  const address = new URL(location);
  for (const [name, value] of changes) {
    settings.set(name, value);
    address.searchParams.delete(name);
  }
  // An LMS's frame keeps only the second kind. Where a browser keeps both, they must agree.
  for (const kind of ["SameSite=Lax", "SameSite=None; Secure; Partitioned"]) {
    document.cookie = `${COOKIE}=${settings}; Max-Age=31536000; Path=${root || "/"}; ${kind}`;
  }
  history.replaceState(history.state, "", address);
}

export function connectBook(select) {
  if (select.dataset.book === "linked") {
    const own = new URLSearchParams(location.search);
    remember([...new URLSearchParams(select.value)].map(([name, value]) => [name, own.get(name) ?? value]));
  }
  select.addEventListener("change", () => {
    if (!select.value) return;
    remember(new URLSearchParams(select.value));
    if (document.querySelector(".workbench, .replayed, [data-follows-book]")) location.reload();
  });
}
