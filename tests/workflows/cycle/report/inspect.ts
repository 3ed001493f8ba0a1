// Measurements that run inside the page.

/** The lowest WCAG contrast ratio of any text against what lies behind it. */
export function lowestContrast() {
  const luminance = (colour) => {
    const [red, green, blue] = colour
      .match(/[\d.]+/g)
      .map((part) => part / 255)
      .map((v) => (v <= 0.04045 ? v / 12.92 : ((v + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  };
  const backdrop = (element) => {
    const colour = getComputedStyle(element).backgroundColor;
    return colour === 'rgba(0, 0, 0, 0)' ? backdrop(element.parentElement) : colour;
  };
  const withText = [...document.body.querySelectorAll('*')].filter(({ childNodes }) =>
    [...childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.textContent.trim()),
  );
  const ratios = withText.map((element) => {
    const [darker, lighter] = [getComputedStyle(element).color, backdrop(element)].map(luminance).sort((a, b) => a - b);
    return (lighter + 0.05) / (darker + 0.05);
  });
  return { ratio: Math.min(...ratios), texts: ratios.length, pageLuminance: luminance(backdrop(document.body)) };
}

/** How many pixels the page is wider than its window, with every fold open. */
export function sidewaysOverflow() {
  for (const fold of document.querySelectorAll('details')) fold.open = true;
  return document.documentElement.scrollWidth - document.documentElement.clientWidth;
}
