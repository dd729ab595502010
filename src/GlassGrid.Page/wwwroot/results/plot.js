// One column against another. The server sends points, or counts in bins where there are many rows.
import { html } from '../shared/dom.js';
import { axis, fittedPlot, seriesColours } from '../shared/plot.js';
import { count, counted, isNumeric, sentence, shown, titleOf } from './wording.js';

/** Viridis, whose darkest end marks a lone row, so that it stands out on white. */
const ramp = ['#440154', '#3b528b', '#21918c', '#5ec962', '#fde725'];

/** Columns that are more likely a result than an input. */
const outcomes = ['probability', 'load_pa', 'thickness_m'];

function colourAt(share) {
  const place = share * (ramp.length - 1);
  const below = Math.min(Math.floor(place), ramp.length - 2);
  const channel = (colour, i) => parseInt(colour.slice(1 + 2 * i, 3 + 2 * i), 16);
  const mixed = i => channel(ramp[below], i) + (place - below) * (channel(ramp[below + 1], i) - channel(ramp[below], i));
  return `rgb(${[0, 1, 2].map(mixed).join(' ')})`;
}

/** The unit in which an axis's marks are short, and its size in the stored one. */
function markedUnit(column, largest) {
  if (column.unit === 'Pa' && largest >= 1e3) {
    return largest >= 1e6 ? { unit: 'MPa', size: 1e6 } : { unit: 'kPa', size: 1e3 };
  }

  return column.unit === 'm' && largest < 0.5 ? { unit: 'mm', size: 1e-3 } : { unit: column.unit, size: 1 };
}

/** uPlot's own scales end near 1e-32, and a flaw parameter lies far below. So it gets logarithms, or values of order one. */
function scaleOf(column, extent, isLogarithmic) {
  const largest = Math.max(Math.abs(extent.least), Math.abs(extent.greatest));
  const magnitude = 10 ** Math.floor(Math.log10(largest)) || 1;
  const to = isLogarithmic ? Math.log10 : value => value / magnitude;
  const from = isLogarithmic ? power => 10 ** power : value => value * magnitude;
  const low = to(extent.least);
  const high = to(extent.greatest);
  const margin = high > low ? Math.max((high - low) * 0.025, 1e-5) : 0.5;
  const { unit, size } = markedUnit(column, largest);
  const label = value => shown(from(value) / size, isLogarithmic && high - low > 0.05 ? 3 : 8);
  const name = size === 1 ? column.name : column.name.replace(/_(pa|m)$/, '');
  const marks = { label: titleOf({ name, unit }), values: (_, splits) => splits.map(label) };
  if (isLogarithmic && high - low >= 2) {
    marks.incrs = [1, 2, 5, 10, 20, 50, 100, 200];
  } else if (!isLogarithmic && column.kind === 'integer') {
    marks.filter = (_, splits) => splits.map(split => (Math.abs(from(split) - Math.round(from(split))) < 1e-6 ? split : null));
    marks.values = (_, splits) => splits.map(split => (split === null ? '' : label(split)));
  }

  return { column, to, from, low, high, range: [low - margin, high + margin], marks };
}

function drawPoints(plot, points, x, y) {
  const { ctx } = plot;
  ctx.fillStyle = `${seriesColours[0]}b0`;
  for (const [across, up] of points) {
    ctx.beginPath();
    const radius = (points.length > 500 ? 2 : 3.5) * devicePixelRatio;
    ctx.arc(plot.valToPos(x.to(across), 'x', true), plot.valToPos(y.to(up), 'y', true), radius, 0, 2 * Math.PI);
    ctx.fill();
  }
}

function drawBins(plot, bins, fullest, x, y) {
  const edge = (scale, key, share) => Math.round(plot.valToPos(scale.low + share * (scale.high - scale.low), key, true));
  const smallest = 2 * devicePixelRatio;
  bins.counts.forEach((rows, i) => {
    if (rows > 0) {
      const column = i % bins.across;
      const line = Math.floor(i / bins.across);
      const left = edge(x, 'x', column / bins.across);
      const top = edge(y, 'y', (line + 1) / bins.up);
      const width = edge(x, 'x', (column + 1) / bins.across) - left;
      const height = edge(y, 'y', line / bins.up) - top;
      plot.ctx.fillStyle = colourAt(Math.log(rows) / Math.log(Math.max(fullest, 2)));
      plot.ctx.fillRect(left, top, Math.max(width, smallest), Math.max(height, smallest));
    }
  });
}

function colourKey(fullest) {
  const bar = html('span', { class: 'ramp' });
  bar.style.background = `linear-gradient(to right, ${ramp.join(', ')})`;
  return html('span', { class: 'key' }, '1', bar, `${counted(Math.max(fullest, 2), 'row')} in a bin`);
}

export function plotCard(session) {
  const { table, state } = session;
  const numeric = table.columns.filter(column => isNumeric(column) && !column.empty);
  const varying = numeric.filter(column => column.kind === 'number' && column.varies);
  const outcome = outcomes.map(name => varying.find(column => column.name === name)).find(Boolean);
  const likelyY = outcome ?? varying[1] ?? numeric.at(-1);
  const likely = { y: likelyY, x: varying.find(column => column !== likelyY) ?? numeric[0] };
  const holder = html('div', { class: 'canvas', role: 'img' });
  const caption = html('p', { class: 'caption soft' });
  let plot = null;

  const chosen = key => state.get(key) ?? likely[key]?.name;

  function chooser(key, words) {
    const options = numeric.map(column =>
      html('option', { value: column.name, selected: column.name === chosen(key) }, titleOf(column)));
    const isLogarithmic = state.get(`${key}scale`) === 'log';
    const rescale = event => session.change({ [`${key}scale`]: event.target.checked ? 'log' : null });
    return html('span', { class: 'chooser' },
      html('label', { for: `plot-${key}` }, words),
      html('select', { id: `plot-${key}`, onchange: event => session.change({ [key]: event.target.value }) }, options),
      html('label', {},
        html('input', { type: 'checkbox', 'aria-label': `log ${key}`, checked: isLogarithmic, onchange: rescale }), 'log'));
  }

  function question() {
    if (numeric.length === 0) {
      return null;
    }

    const asked = session.question('xscale', 'yscale');
    asked.set('x', chosen('x'));
    asked.set('y', chosen('y'));
    return asked;
  }

  function selectBox(x, y) {
    const { left, top, width, height } = plot.select;
    const range = (scale, key, ...ends) => ends.map(end => shown(scale.from(plot.posToVal(end, key)))).join(' .. ');
    if (width > 3 && height > 3) {
      session.select({
        [`where.${x.column.name}`]: range(x, 'x', left, left + width),
        [`where.${y.column.name}`]: range(y, 'y', top + height, top),
      });
    }
  }

  function clear() {
    plot?.destroy();
    plot = null;
  }

  function draw(answer, asked) {
    clear();
    const leftOut = answer.left_out > 0
      ? ` Left out: ${counted(answer.left_out, 'row')} with no value, or none above zero for a log axis.`
      : '';
    if (answer.plotted === 0) {
      holder.ariaLabel = 'An empty plot';
      caption.replaceChildren(`Nothing to plot.${leftOut}`);
      return;
    }

    const [x, y] = ['x', 'y'].map(key =>
      scaleOf(table.columns.find(column => column.name === asked.get(key)), answer[key], asked.get(`${key}scale`) === 'log'));
    const { bins, points } = answer;
    const fullest = bins?.counts.reduce((most, rows) => Math.max(most, rows));
    const labelWidth = (_, labels) => 18 + 7 * Math.max(3, ...(labels ?? []).map(label => label.length));
    plot = fittedPlot(holder, {
      height: 320,
      legend: { show: false },
      cursor: { points: { show: false }, drag: { x: true, y: true, setScale: false } },
      scales: { x: { time: false, range: () => x.range }, y: { range: () => y.range } },
      axes: [axis({ ...x.marks, size: 28, space: 70 }), axis({ ...y.marks, size: labelWidth })],
      series: [{}, { paths: () => null, points: { show: false } }],
      hooks: {
        draw: [drawn => (bins ? drawBins(drawn, bins, fullest, x, y) : drawPoints(drawn, points, x, y))],
        setSelect: [() => selectBox(x, y)],
      },
    }, [x.range, y.range]);

    const span = key => `from ${shown(answer[key].least)} to ${shown(answer[key].greatest)}`;
    holder.ariaLabel = `${titleOf(y.column)}, ${span('y')}, against ${titleOf(x.column)}, ${span('x')}`;
    const what = bins
      ? `${count(answer.plotted)} rows, binned ${bins.across} by ${bins.up}. Every bin that holds a row is drawn.`
      : `${counted(answer.plotted, 'row')}, each a point.`;
    const words = html('span', {}, `${what}${leftOut} Drag a box to select its rows.`);
    caption.replaceChildren(words, bins ? colourKey(fullest) : '');
  }

  function fail(message) {
    clear();
    caption.replaceChildren(message.startsWith('where.') ? 'A filter cannot be read.' : sentence(message));
  }

  const element = html('section', { class: 'card plot', 'aria-label': 'Plot', hidden: numeric.length === 0 },
    html('div', { class: 'controls' }, chooser('y', 'Plot'), chooser('x', 'against')), holder, caption);
  return { element, question, draw, fail, clear };
}
