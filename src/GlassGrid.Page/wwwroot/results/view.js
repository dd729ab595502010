// The list of result folders, or the one that the address names.
import { addressOf, writeAddress } from '../shared/address.js';
import { latestOnly } from '../shared/api.js';
import { html } from '../shared/dom.js';
import { explorer } from './explorer.js';
import { folderHeader, folderList, tableTabs } from './folders.js';
import { sentence } from './wording.js';

/** The tables with a study's own results, one of which is shown first. */
const mainTables = ['checks', 'sweeps', 'comparisons', 'fits', 'charts', 'beams', 'proofs'];

export function mount(root) {
  const ask = latestOnly();
  let close = () => {};

  async function partsOf(state) {
    if (!state.has('folder')) {
      const list = await ask('api/results', { find: state.get('find') ?? '' });
      return list && [folderList(list, state)];
    }

    const folder = await ask('api/results/folder', { folder: state.get('folder') });
    if (!folder || folder.tables.length === 0) {
      return folder && [folderHeader(folder)];
    }

    const name = state.get('table') ?? mainTables.find(main => folder.tables.includes(main)) ?? folder.tables[0];
    state.set('table', name);
    const parts = [folderHeader(folder), tableTabs(folder, name)];
    let table;
    try {
      table = await ask('api/results/table', { folder: state.get('folder'), table: name });
    } catch (error) {
      return [...parts, failure(error, state)];
    }

    if (!table) {
      return null;
    }

    const opened = explorer(table, state);
    close = opened.close;
    return [...parts, opened.element];
  }

  function failure(error, state) {
    return html('section', { class: 'card failure' },
      html('h2', { tabindex: -1 }, 'Nothing to show'),
      html('p', { class: 'notice', role: 'alert' }, sentence(error.message)),
      html('button', { onclick: () => show(state) }, 'Try again'),
      state.has('folder') && html('a', { class: 'button', href: addressOf('results', {}) }, 'All results'));
  }

  async function show(state) {
    close();
    writeAddress('results', state);
    const parts = await partsOf(state).catch(error => [failure(error, state)]);
    if (!parts) {
      return;
    }

    // The link that was followed goes with the old parts, and the keyboard must not lose its place.
    const followed = root.contains(document.activeElement) ? document.activeElement : null;
    const wasTab = followed?.closest('.tabs');
    root.replaceChildren(...parts);
    const tab = root.querySelector('.tabs [aria-current]');
    if (followed) {
      (wasTab && tab ? tab : root.querySelector('h2')).focus();
    }
  }

  return { show, hide: () => close() };
}
