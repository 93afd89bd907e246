// The time that a quiz has left. Only the server's clock decides anything.

export function runClocks() {
  const ends = new WeakMap();
  const tick = () => {
    for (const clock of document.querySelectorAll("[data-seconds]")) {
      if (!ends.has(clock)) ends.set(clock, Date.now() + 1000 * clock.dataset.seconds);
      const left = Math.max(0, Math.round((ends.get(clock) - Date.now()) / 1000));
      clock.textContent = left ? `${Math.floor(left / 60)}:${String(left % 60).padStart(2, "0")} left` : "Time is up";
    }
  };
  tick();
  setInterval(tick, 1000);
  document.querySelector(".workbench")?.addEventListener("drawn", tick);
}
