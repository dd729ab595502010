// The probability of breakage against the load.
import { html } from '../shared/dom.js';
import { axis, fittedPlot, seriesColours, uPlot } from '../shared/plot.js';
import { digits } from './numbers.js';

const usualFloor = 1e-4;
const lowestFloor = 1e-12;

export function createCurve() {
  const holder = html('div', { role: 'img' });
  const caption = html('p', { class: 'caption' });
  const element = html('section', { class: 'card curve' }, html('h2', {}, 'Probability against load'), caption, holder);
  let curve;
  let plot;

  /** The axis goes down far enough to show the answers. */
  function range() {
    const least = Math.min(usualFloor, ...curve.sets.map(set => set.answer?.probability || 1));
    return [Math.max(lowestFloor, 10 ** Math.floor(Math.log10(least))), 1];
  }

  function decades() {
    const count = Math.round(-Math.log10(range()[0]));
    return Array.from({ length: count + 1 }, (_, index) => Number(`1e${index - count}`));
  }

  function markAnswers({ ctx, bbox }) {
    curve.sets.forEach(({ answer }, index) => {
      if (!(answer?.probability >= lowestFloor)) {
        return;
      }

      const x = plot.valToPos(answer.load, 'x', true);
      const y = plot.valToPos(answer.probability, 'y', true);
      ctx.save();
      ctx.lineWidth = uPlot.pxRatio;
      ctx.strokeStyle = seriesColours[index];
      ctx.setLineDash([2 * uPlot.pxRatio, 3 * uPlot.pxRatio]);
      ctx.stroke(new Path2D(`M${bbox.left} ${y}H${x}V${bbox.top + bbox.height}`));
      ctx.setLineDash([]);
      ctx.beginPath();
      ctx.arc(x, y, 5.5 * uPlot.pxRatio, 0, 2 * Math.PI);
      ctx.fillStyle = seriesColours[index];
      ctx.strokeStyle = '#fff';
      ctx.lineWidth = 2 * uPlot.pxRatio;
      ctx.fill();
      ctx.stroke();
      ctx.restore();
    });
  }

  function describe() {
    const index = plot?.cursor.idx;
    const read = set => (set.probabilities[index] ? digits(set.probabilities[index]) : 'no value');
    caption.textContent = index == null
      ? `This glass under ${curve.direction}, held for the same time.`
      : `At ${digits(curve.loads[index])} ${curve.unit}: ${curve.sets.map(read).join(' and ')}`;
  }

  const points = { show: false };
  const options = {
    height: 290,
    pxAlign: 0,
    padding: [8, 10, 0, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false } },
    scales: { x: { time: false }, y: { distr: 3, range } },
    axes: [
      axis({ size: 26, label: () => `Load (${curve.unit})` }),
      axis({ size: 56, splits: decades, filter: (_, all) => all, values: (_, all) => all.map(value => digits(value, 1)) }),
    ],
    series: [{}, ...[[], [7, 4]].map((dash, index) => ({ stroke: seriesColours[index], width: 2.25, dash, points }))],
    hooks: { draw: [markAnswers], setCursor: [describe] },
  };

  return {
    element,
    draw(view) {
      holder.hidden = !view.curve;
      if (!view.curve) {
        caption.textContent = view.answers.length > 0 ? 'A history has no one load to vary.' : 'There is no result to draw.';
        return;
      }

      curve = view.curve;
      const data = [curve.loads, ...[0, 1].map(index => curve.sets[index]?.probabilities ?? curve.loads.map(() => null))];
      plot ??= fittedPlot(holder, options, data);
      plot.setData(data);
      holder.ariaLabel = `The probability of breakage for loads up to ${digits(curve.loads.at(-1))} ${curve.unit}`;
      describe();
    },
  };
}
