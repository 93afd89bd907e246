// Finding the largest type that fits a box.

export function overflows(box) {
  return box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 1;
}

/** `fits` sets a size in pixels, and tells whether that fits. The size that is found stays set; it is 0 if none does. */
export function largestThatFits(least, most, fits) {
  let [low, high] = [Math.floor(least), Math.floor(Math.max(least, most))];
  if (fits(high)) return high;
  if (!fits(low)) return 0;
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    [low, high] = fits(middle) ? [middle, high] : [low, middle];
  }
  fits(low);
  return low;
}
