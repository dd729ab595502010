// One table: its plot and its rows, which share the filters in the address.
import { writeAddress } from '../shared/address.js';
import { getJson } from '../shared/api.js';
import { html } from '../shared/dom.js';
import { plotCard } from './plot.js';
import { rowsCard } from './rows.js';

/** Keeps one part of the page in step with the state. It asks only when its question changes, and cancels the one before. */
function follower(path, card) {
  let asked;
  let pending;
  async function refresh() {
    const question = card.question();
    if (question === null || question.toString() === asked) {
      return;
    }

    asked = question.toString();
    pending?.abort();
    pending = new AbortController();
    const { signal } = pending;
    card.element.ariaBusy = 'true';
    try {
      card.draw(await getJson(path, question, signal), question);
    } catch (error) {
      if (signal.aborted) {
        return;
      }

      asked = undefined;
      card.fail(error.message);
    }

    card.element.ariaBusy = 'false';
  }

  return { refresh, stop: () => pending?.abort() };
}

export function explorer(table, state) {
  let isOpen = true;
  const filters = () => [...state].filter(([key]) => key.startsWith('where.'));
  const session = {
    table,
    state,
    filters,

    /** The table, its filters and these other keys of the state. */
    question(...keys) {
      const wanted = ['folder', 'table', ...keys];
      return new URLSearchParams([...[...state].filter(([key]) => wanted.includes(key)), ...filters()]);
    },

    /** Sets keys to a value or a list, or removes them for null or an empty text. */
    change(values) {
      if (!isOpen) {
        return;
      }

      for (const [key, value] of Object.entries(values)) {
        state.delete(key);
        [value].flat().filter(each => each !== null && each !== '').forEach(each => state.append(key, each));
      }

      writeAddress('results', state);
      refresh();
    },

    /** Changes which rows there are, or their order, and so goes back to the first page. */
    select: values => session.change({ ...values, after: null, before: null }),
  };

  const plot = plotCard(session);
  const rows = rowsCard(session);
  const followers = [follower('api/results/rows', rows), follower('api/results/plot', plot)];

  function refresh() {
    rows.showState();
    followers.forEach(each => each.refresh());
  }

  function close() {
    isOpen = false;
    followers.forEach(each => each.stop());
    plot.clear();
  }

  refresh();
  return { element: html('div', { class: 'explorer' }, plot.element, rows.element), close };
}
