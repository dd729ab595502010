// A lite, live. Every change goes to the server, which does all the computing, and its answer is drawn.
import { writeAddress } from '../shared/address.js';
import { getJson, latestOnly } from '../shared/api.js';
import { html } from '../shared/dom.js';
import { createChart } from './chart.js';
import { createCurve } from './curve.js';
import { createForm, sideRanges } from './form.js';
import { createMaps } from './maps.js';
import { paced } from './pace.js';
import { createShare } from './share.js';
import { restated, solvingFor, stateFrom, unitsOf, withGlassAs, withText } from './state.js';
import { createSummary } from './summary.js';

/** Browsers limit how often the address may change. */
const addressDelayMs = 300;

const failure = error => ({ given: {}, answers: [], facts: [], messages: [{ text: error.message, is_fault: true }] });

export async function mount(root) {
  const description = await getJson('/api/lite/form');
  const askLite = latestOnly();
  const askChart = latestOnly();
  const earlier = {};
  const refresh = paced(answer);
  let state = {};
  let chartAsked = null;
  let addressTimer;

  const symbolsOf = asked => description.units[unitsOf(asked)];
  const form = createForm(description, {
    setText: (key, text) => change(withText(key, text, state, earlier)),
    solveFor: unknown => change(solvingFor(unknown, state, earlier)),
    setGlass: key => change(withGlassAs(key, state, earlier)),
    setUnits,
  });
  const summary = createSummary(form.labelOf);
  const share = createShare();
  const chart = createChart(({ long, short }) => change(restated(state, { long, short }, symbolsOf(state))));
  const curve = createCurve();
  const maps = createMaps();
  const figures = html('div', { class: 'figures' }, chart.element, curve.element, maps.elements);
  summary.element.append(share.element);
  root.append(html('div', { class: 'lite' }, summary.element, form.element, figures));

  function change(next) {
    state = next;
    Object.assign(earlier, state);
    root.ariaBusy = 'true';
    form.show(state);
    refresh();
    clearTimeout(addressTimer);
    addressTimer = setTimeout(() => writeAddress('lite', state), addressDelayMs);
  }

  /** The server restates the fields. If they were changed meanwhile, they keep the units that they were typed in. */
  async function setUnits(units) {
    change({ ...state, units });
    const asked = state;
    const { given } = await getJson('/api/lite', asked).catch(failure);
    if (state === asked) {
      change(restated(state, given, symbolsOf(state)));
    }
  }

  async function answer() {
    const asked = state;
    const view = await askLite('/api/lite', asked).catch(failure);
    if (!view) {
      return;
    }

    form.answer(view);
    for (const part of [summary, share, curve, maps]) {
      part.draw(view);
    }

    chart.place(view.given, { length: symbolsOf(asked).long, sides: sideRanges[unitsOf(asked)] });
    followChart(view, symbolsOf(asked).load);
    root.ariaBusy = String(state !== asked);
  }

  /** The contours do not depend on the size or the load, so most changes need no new ones. */
  async function followChart(view, loadUnit) {
    const wanted = JSON.stringify(view.chart_query);
    if (wanted === chartAsked) {
      return;
    }

    chartAsked = wanted;
    if (!view.chart_query) {
      chart.clear(view.answers.length > 0 ? 'A chart needs a constant load.' : 'There is no result to draw.');
      return;
    }

    chart.clear('Tracing the contours…');
    try {
      const traced = await askChart('/api/lite/chart', view.chart_query);
      if (traced && chartAsked === wanted) {
        chart.show(traced, loadUnit, view.chart_query.nominal_thickness ?? view.chart_query.thickness);
      }
    } catch (error) {
      if (chartAsked === wanted) {
        chartAsked = null;
        chart.clear(error.message);
      }
    }
  }

  return { show: address => change(stateFrom(address)) };
}
