// Counts, means and intervals along time. Times are on the table's own clock, and are read as UTC.

const AXIS_WIDTH = 46;

const places = chart => chart.x.map(place => chart.start + chart.unit * place);

// Counts start at zero, unless that would press them into a line.
function countRange(plot, least, most) {
  const bottom = least > 0.75 * most ? least - 0.1 * (most - least) - 1 : 0;
  return [bottom, bottom + Math.max(1, most - bottom) * 1.04];
}

function spellTime(time, wholeDays) {
  const date = new Date(time);
  const clock = date.toISOString().replace("T", " ").replace(/(:00)?\.000Z|Z/, "");
  return date.toUTCString().slice(0, 3) + " " + (wholeDays ? clock.slice(0, 10) : clock);
}

function describePoint(chart, x, first, point) {
  const wholeDays = chart.start % DAY === 0 && (chart.unit % DAY === 0 || x.length === 1);
  const lines = [chart.scale === "time" ? spellTime(x[point], wholeDays) : "Row " + spell(x[point])];
  if (point < chart.counts.length) {
    const remark = chart.surprises.includes(point) ? " (surprising)" : "";
    lines.push(chart.counts[point] === null ? "Missing" : "Observed " + spell(chart.counts[point]) + remark);
  }
  if (point >= first) {
    const place = point - first;
    lines.push("Mean " + spell(chart.means[place]));
    for (const { level, lower, upper } of [...chart.bands].reverse()) {
      lines.push(`${level}: ${spell(lower[place])} to ${spell(upper[place])}`);
    }
  }
  return lines;
}

function paintCounts(plot, chart, x, first) {
  const { ctx } = plot;
  const { min, max } = plot.scales.x;
  const isShown = point => chart.counts[point] !== null && x[point] >= min && x[point] <= max;
  const shown = [...chart.counts.keys()].filter(isShown);
  const room = plot.bbox.width / uPlot.pxRatio / shown.length;
  // A band needs two points, so a lone row gets boxes.
  for (const { lower, upper } of x.length === 1 ? chart.bands : []) {
    fillBox(plot, colour("shade"), min, max, lower[0], upper[0]);
  }
  ctx.fillStyle = colour("observed");
  ctx.beginPath();
  shown.forEach(point => addCircle(plot, x[point], chart.counts[point], Math.min(2.2, 0.7 + room / 4)));
  ctx.fill();
  ctx.strokeStyle = colour("alert");
  const surprises = chart.surprises.filter(isShown);
  const crowded = surprises.length > 100;
  ctx.lineWidth = (crowded ? 1 : 1.6) * uPlot.pxRatio;
  ctx.beginPath();
  surprises.forEach(point => addCircle(plot, x[point], chart.counts[point], crowded ? 2.6 : 4));
  ctx.stroke();
  if (first > 0 && x[first - 1] >= min && x[first - 1] <= max) {
    fillBox(plot, colour("muted"), x[first - 1], x[first - 1], 0, plot.scales.y.max);
  }
}

function timeline(chart, zoom) {
  const x = places(chart);
  const timed = chart.scale === "time";
  // A forecast starts after the counts, and its fan opens from the last of them.
  const first = x.length - chart.means.length;
  const lead = chart.counts.slice(0, first).map((count, point) => (point === first - 1 ? count : null));
  const edges = chart.bands.flatMap(band => [band.upper, band.lower]);
  zoom.include(x, timed ? DAY : 1, first > 0 ? Math.max(40, 4 * chart.means.length) : chart.stretch > 1 ? Infinity : zoom.legible);
  return {
    data: [x, ...[...edges, chart.means].map(values => lead.concat(values)), x.map((_, point) => chart.counts[point] ?? null)],
    ms: 1,
    scales: {
      x: { time: false, range: () => zoom.range },
      y: { range: countRange },
    },
    axes: [
      bottomAxis(chart.xLabel, timed ? timeAxis() : { space: 70, incrs: WHOLE_STEPS }),
      leftAxis("", { incrs: WHOLE_STEPS, size: AXIS_WIDTH }),
    ],
    series: [
      {},
      ...edges.map(() => line("transparent", { width: 0 })),
      line(colour("model"), { width: first > 0 ? 2 : 1.25, points: { show: x.length - first === 1 } }),
      first > 0 ? line(colour("muted"), { width: 1 }) : unseen(),
    ],
    bands: chart.bands.map((_, place) => ({ series: [2 * place + 1, 2 * place + 2], fill: colour("shade") })),
    cursor: { x: true, drag: { x: true, setScale: false, dist: 4 }, bind: { dblclick: () => () => zoom.move("all") } },
    hooks: { setSelect: [plot => zoom.select(plot)] },
    paint: plot => paintCounts(plot, chart, x, first),
    describe: point => describePoint(chart, x, first, point),
  };
}

// All the counts in a strip, which marks the part that the timeline above it shows.
function strip(chart, zoom) {
  const x = places(chart);
  const centre = plot => event => {
    const half = (zoom.range[1] - zoom.range[0]) / 2;
    const at = plot.posToVal(event.clientX - plot.over.getBoundingClientRect().left, "x");
    if (event.buttons === 1) {
      zoom.show(at - half, at + half);
    }
  };
  return {
    data: [x, chart.counts],
    padding: [4, 14, 2, AXIS_WIDTH],
    scales: { x: { time: false, range: () => zoom.whole }, y: { range: countRange } },
    axes: [{ show: false }, { show: false }],
    series: [{}, line("#9aa5b1", { width: 1 })],
    hooks: { ready: [plot => ["pointerdown", "pointermove"].forEach(type => plot.over.addEventListener(type, centre(plot)))] },
    paint: plot => {
      fillBox(plot, colour("shade"), ...zoom.range, 0, plot.scales.y.max);
      zoom.range.forEach(end => fillBox(plot, colour("model"), end, end, 0, plot.scales.y.max));
      plot.ctx.fillStyle = colour("alert");
      plot.ctx.beginPath();
      chart.surprises.forEach(point => addCircle(plot, x[point], chart.counts[point], 1.3));
      plot.ctx.fill();
    },
  };
}
