// Small charts. Each also says in words what it shows.

/** @typedef {{label: string, count: number, tone: string}} Share */

const CHART = { width: 480, height: 150, left: 52, right: 24, top: 12, bottom: 24 };

/** @type {(shares: Share[], whole: number) => HTMLElement} */
function stackedBar(shares, whole) {
  const parts = shares.filter(share => share.count).map(share => {
    const part = html("span", { class: share.tone, title: `${share.label}: ${commas(share.count)}` });
    part.style.width = `max(2px, ${100 * share.count / whole}%)`;
    return part;
  });
  return html("div", { class: "bar", "aria-hidden": "true" }, ...parts);
}

/** @type {(shares: Share[], whole: number) => HTMLElement} */
function barWithLegend(shares, whole) {
  /** @type {(count: number) => string} */
  const percent = count => (1000 * count < whole ? "under 0.1%" : `${(100 * count / whole).toFixed(1)}%`);
  return html("div", {}, stackedBar(shares, whole), html("p", { class: "legend" },
    ...shares.filter(share => share.count).map(share =>
      html("span", {}, html("span", { class: `swatch ${share.tone}` }), `${share.label} ${percent(share.count)}`))));
}

/** @type {(fraction: number) => number} */
const chartX = fraction => CHART.left + fraction * (CHART.width - CHART.left - CHART.right);

/** @type {(fraction: number) => number} */
const chartY = fraction => CHART.height - CHART.bottom - fraction * (CHART.height - CHART.top - CHART.bottom);

/** @type {(n: number) => string} */
const brief = n => n.toLocaleString("en-US", { notation: "compact" });

/**
 * The whole numbers that need that power of the base.
 * @type {(base: number, power: number) => string}
 */
const rangeText = (base, power) => `${brief(Math.floor(base ** (power - 1)) + 1)}–${brief(base ** power)}`;

/**
 * @param {string} description
 * @param {number} greatest the value at the top
 * @param {[number, string][]} ticks along the bottom, by their fraction of the width
 * @param {SVGElement[]} marks
 * @returns {SVGElement}
 */
function chart(description, greatest, ticks, marks) {
  return svg("svg", { class: "chart", viewBox: `0 0 ${CHART.width} ${CHART.height}`, role: "img", "aria-label": description },
    ...[0, 1].flatMap(level => [
      svg("line", { class: "axis", x1: chartX(0), x2: chartX(1), y1: chartY(level), y2: chartY(level) }),
      svg("text", { x: CHART.left - 8, y: chartY(level) + 4, "text-anchor": "end" }, brief(level * greatest))]),
    ...ticks.map(([at, label]) => svg("text", { x: chartX(at), y: CHART.height - 6, "text-anchor": "middle" }, label)),
    ...marks);
}

/** @type {(bars: Share[], noun: string) => SVGElement} */
function columnChart(bars, noun) {
  const greatest = Math.max(1, ...bars.map(bar => bar.count));
  const places = Math.max(bars.length, 4);
  const every = Math.ceil(bars.length / 6);
  /** @type {(bar: Share) => string} */
  const said = bar => `${bar.label}: ${counted(bar.count, noun)}`;
  const marks = bars.map((bar, i) => {
    const height = Math.max(bar.count ? 2 : 0, chartY(0) - chartY(bar.count / greatest));
    return svg("rect", { class: bar.tone, x: chartX((i + 0.1) / places), y: chartY(0) - height, height,
      width: chartX(0.8 / places) - chartX(0) }, svg("title", {}, said(bar)));
  });
  /** @type {[number, string][]} */
  const ticks = bars.map((bar, i) => [(i + 0.5) / places, i % every ? "" : bar.label]);
  return chart(bars.slice(-20).map(said).join("; "), greatest, ticks, marks);
}

/**
 * How many of `times` have come by each moment up to `end`.
 * @type {(times: number[], end: number) => SVGElement}
 */
function cumulativeChart(times, end) {
  const greatest = Math.max(1, times.length);
  const corners = [[0, 0], ...times.flatMap((time, i) => [[time, i], [time, i + 1]]), [end, times.length]];
  const points = corners.map(([time, count]) => `${chartX(end ? time / end : 0)},${chartY(count / greatest)}`);
  return chart(`${counted(times.length, "finding")} in ${duration(end)}`, greatest,
    [[0, "0"], [0.5, duration(end / 2)], [1, duration(end)]],
    [svg("polyline", { class: times.length ? "bad" : "good", points: points.join(" ") })]);
}
