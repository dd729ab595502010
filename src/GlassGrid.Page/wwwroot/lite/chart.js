// The lite on its load-resistance chart. It is drawn to scale from the origin, and its far corner can be dragged.
import { html, svg } from '../shared/dom.js';
import { digits, ticks } from './numbers.js';

const margin = { left: 56, right: 14, top: 16, bottom: 44 };
const tallest = 290;
const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

export function createChart(resize) {
  const sheet = svg('g', { 'aria-hidden': 'true' });
  const pane = svg('rect', { class: 'pane' });
  const corner = svg('g',
    { class: 'corner', tabindex: 0, role: 'slider', 'aria-label': 'The corner of the lite', onkeydown: nudge },
    svg('circle', { class: 'reach', r: 18 }), svg('circle', { class: 'knob', r: 7 }));
  const picture = svg('svg', { role: 'group', 'aria-label': 'Load-resistance chart' }, pane, sheet, corner);
  const caption = html('p', { class: 'caption' });
  let chart = null;
  let units;
  let lite;
  let frame;
  let drawn = {};

  /** Where a drag began. It counts from there, since a warning may push the chart down the page meanwhile. */
  let drag = null;

  const x = long => margin.left + long * frame.scale;
  const y = short => margin.top + (frame.short - short) * frame.scale;

  function move(long, short) {
    const [least, , step] = units.sides;
    const snap = side => Math.max(least, Math.round(side / step) * step);
    lite = { long: snap(long), short: snap(Math.min(short, long)) };
    drawLite();
    resize(lite);
  }

  function nudge(event) {
    const arrow = arrows[event.key];
    if (arrow) {
      event.preventDefault();
      const step = units.sides[2] * (event.shiftKey ? 10 : 1);
      move(lite.long + arrow[0] * step, lite.short + arrow[1] * step);
    }
  }

  corner.addEventListener('pointerdown', event => {
    drag = { ...lite, x: event.clientX, y: event.clientY };
    corner.setPointerCapture(event.pointerId);
  });
  corner.addEventListener('lostpointercapture', () => {
    drag = null;
    draw();
  });
  corner.addEventListener('pointermove', event => {
    if (drag) {
      const long = drag.long + (event.clientX - drag.x) / frame.scale;
      const short = drag.short - (event.clientY - drag.y) / frame.scale;
      move(Math.min(long, frame.long), Math.min(short, frame.short));
    }
  });

  function drawLite() {
    const box = { x: x(0), y: y(lite.short), width: x(lite.long) - x(0), height: y(0) - y(lite.short) };
    Object.entries(box).forEach(([name, value]) => pane.setAttribute(name, value));
    corner.setAttribute('transform', `translate(${x(lite.long)} ${y(lite.short)})`);
    corner.ariaValueNow = lite.long;
    corner.ariaValueMax = Math.max(lite.long, frame.long);
    corner.ariaValueText = `${digits(lite.long, 5)} by ${digits(lite.short, 5)} ${units.length}`;
  }

  function axes({ long: longLimit, short: shortLimit, scale }) {
    const text = (attributes, words) => svg('text', { 'text-anchor': 'middle', ...attributes }, words);
    return [
      ticks(longLimit, (longLimit * scale) / 48).map(long => [
        svg('path', { class: 'grid', d: `M${x(long)} ${y(0)}V${y(shortLimit)}` }),
        text({ x: x(long), y: y(0) + 16 }, digits(long)),
      ]),
      ticks(shortLimit, (shortLimit * scale) / 48).map(short => [
        svg('path', { class: 'grid', d: `M${x(0)} ${y(short)}H${x(longLimit)}` }),
        text({ x: x(0) - 6, y: y(short) + 4, 'text-anchor': 'end' }, digits(short)),
      ]),
      svg('path', { class: 'square', d: `M${x(0)} ${y(0)}L${x(shortLimit)} ${y(shortLimit)}H${x(0)}Z` }),
      text({ x: x(longLimit / 2), y: y(0) + margin.bottom - 6 }, `Long side (${units.length})`),
      text({ transform: `translate(11 ${y(shortLimit / 2)}) rotate(-90)` }, `Short side (${units.length})`),
    ];
  }

  /** A load stands where its line starts, or where it ends if another is in the way. */
  function contours() {
    const taken = [];
    const isFree = ([across, up]) => taken.every(other => Math.abs(other[0] - across) > 19 || Math.abs(other[1] - up) > 10);
    return chart.sets.map((set, index) => svg('g', { class: `contours set-${index}` }, set.lines.map(line => {
      const points = line.points.map(([long, short]) => [x(long), y(short)]);
      const place = [points[0], points.at(-1)].map(([across, up]) => [across - 3, up - 2]).find(isFree);
      if (place) {
        taken.push(place);
      }

      return [
        svg('polyline', { points: points.join(' ') }),
        place && svg('text', { x: place[0], y: place[1], 'text-anchor': 'end' }, digits(line.load)),
      ];
    })));
  }

  function draw() {
    picture.toggleAttribute('hidden', !chart || !lite);
    if (!chart || !lite || picture.clientWidth === 0) {
      return;
    }

    // The scale must hold still under the pointer.
    if (!drag) {
      const long = Math.max(chart.long_limit, lite.long);
      const short = Math.max(chart.short_limit, lite.short);
      const width = picture.clientWidth - margin.left - margin.right;
      frame = { long, short, scale: Math.min(width / long, (tallest - margin.top - margin.bottom) / short) };
      picture.setAttribute('height', y(0) + margin.bottom);
    }

    if (drawn.chart !== chart || drawn.frame !== JSON.stringify(frame)) {
      drawn = { chart, frame: JSON.stringify(frame) };
      sheet.replaceChildren(svg('g', {}, axes(frame), contours()));
    }

    drawLite();
  }

  new ResizeObserver(() => requestAnimationFrame(draw)).observe(picture);
  return {
    element: html('section', { class: 'card chart' }, html('h2', {}, 'The lite on its chart'), caption, picture),
    place(given, ownUnits) {
      if (!drag && given.long > 0 && given.short > 0) {
        if (units?.length !== ownUnits.length) {
          chart = null;
        }

        units = ownUnits;
        lite = { long: Math.max(given.long, given.short), short: Math.min(given.long, given.short) };
        draw();
      }
    },
    show(traced, loadUnit, glass = 'This make-up') {
      chart = traced;
      caption.textContent = `${glass}: resistance in ${loadUnit} at P = ${digits(chart.probability)}. Drag the corner.`;
      draw();
    },

    /** The axes stay, so that a drag can go on. */
    clear(reason) {
      chart &&= { ...chart, sets: [] };
      caption.textContent = reason;
      draw();
    },
  };
}
