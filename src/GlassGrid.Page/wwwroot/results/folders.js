// The list of folders, and what stands above a folder's tables.
import { addressOf, writeAddress } from '../shared/address.js';
import { latestOnly } from '../shared/api.js';
import { html } from '../shared/dom.js';
import { bytes, count, counted, moment, sentence } from './wording.js';

function facts(folder) {
  const failed = folder.failed > 0 ? `, ${count(folder.failed)} without a result` : '';
  return `${counted(folder.cases, 'case')}${failed} · ${moment(folder.finished)}`;
}

function folderCard(folder, rootName) {
  return html('li', { class: 'card' },
    html('a', { href: addressOf('results', { folder: folder.path }) }, folder.title || folder.path || rootName),
    html('code', { class: 'soft' }, folder.path || rootName),
    folder.fault
      ? html('p', { class: 'notice' }, sentence(folder.fault))
      : [html('p', {}, facts(folder)), html('p', {}, folder.kinds.map(kind => html('span', { class: 'tag' }, kind)))]);
}

export function folderList(first, state) {
  const ask = latestOnly();
  const cards = html('ul', { class: 'folders' });
  const note = html('p', { class: 'soft', role: 'status' });

  function fill(list) {
    cards.replaceChildren(...list.folders.map(folder => folderCard(folder, list.root)));
    if (list.found === 0) {
      note.textContent = state.get('find')
        ? 'No folder has that in its path.'
        : 'None yet: glassgrid run writes a folder of results.';
    } else {
      const cut = list.found > list.folders.length ? `, of which the newest ${list.folders.length} are shown` : '';
      note.textContent = `${counted(list.found, 'folder')} in “${list.root}”${cut}`;
    }
  }

  async function find(event) {
    state.set('find', event.target.value);
    writeAddress('results', state);
    try {
      const list = await ask('api/results', state);
      if (list) {
        fill(list);
      }
    } catch (error) {
      note.textContent = sentence(error.message);
    }
  }

  fill(first);
  const prompt = 'Find a folder';
  return html('section', {},
    html('div', { class: 'heading' },
      html('div', {}, html('h2', { tabindex: -1 }, 'Results'), note),
      html('input', { type: 'search', 'aria-label': prompt, placeholder: prompt, value: state.get('find'), oninput: find })),
    cards);
}

export function folderHeader({ summary, files }) {
  const addressOfFile = path => {
    const names = `${summary.path}/${path}`.split('/').filter(Boolean);
    return `api/results/files/${names.map(encodeURIComponent).join('/')}`;
  };
  const link = (path, attributes, text) => html('a', { href: addressOfFile(path), target: '_blank', ...attributes }, text);
  return html('div', { class: 'heading' },
    html('div', {},
      html('p', { class: 'soft' },
        html('a', { href: addressOf('results', {}) }, 'All results'), summary.path && ` / ${summary.path}`),
      html('h2', { tabindex: -1 }, summary.title),
      html('p', { class: 'soft' }, facts(summary))),
    html('div', { class: 'controls' },
      menu(counted(files.length, 'file'), html('ul', {}, files.map(file =>
        html('li', {}, link(file.path, {}, file.path), html('span', { class: 'soft' }, bytes(file.bytes)))))),
      files.some(file => file.path === 'report.html') && link('report.html', { class: 'button primary' }, 'Open the report')));
}

export function tableTabs({ summary, tables }, current) {
  return html('nav', { class: 'tabs', 'aria-label': 'Tables' }, tables.map(table => {
    const href = addressOf('results', { folder: summary.path, table });
    return html('a', { href, 'aria-current': table === current && 'true' }, table);
  }));
}

/** A button that unfolds a list, until Escape is pressed or something else takes the focus. */
export function menu(title, list) {
  const summary = html('summary', { class: 'button' }, title);
  const details = html('details', { class: 'menu' }, summary, html('div', { class: 'card', tabindex: -1 }, list));
  details.addEventListener('keydown', event => {
    if (event.key === 'Escape') {
      details.open = false;
      summary.focus();
    }
  });
  details.addEventListener('focusout', event => {
    if (!details.contains(event.relatedTarget)) {
      details.open = false;
    }
  });
  return details;
}
