// A page of a table's rows, with a filter and a sort button for each column.
import { html } from '../shared/dom.js';
import { menu } from './folders.js';
import { count, counted, isNumeric, sentence, shown, unitOf } from './wording.js';

const typingPause = 250;

/** Sorting a download takes a pass over the table for each 100,000 rows. */
const mostSortedInDownload = 1_000_000;

const hints = { number: '> 0', integer: '1 .. 9', flag: 'true', text: 'contains' };

export function rowsCard(session) {
  const { table, state } = session;
  const headings = new Map(table.columns.map(column => [column, heading(column)]));
  const titles = html('tr');
  const fields = html('tr', { class: 'filters' });
  const body = html('tbody');
  const chips = html('div', { class: 'controls chips' });
  const place = html('h3', { role: 'status' }, 'Reading…');
  const fault = html('p', { class: 'error', id: 'rows-fault', role: 'alert', hidden: true });
  const download = html('a', { class: 'button', download: true }, 'Download CSV');
  const downloadNote = html('span', { class: 'soft' });
  const columnCount = html('span');
  let page = null;
  let tooLargeToSort = null;

  const turns = [
    ['First', () => state.has('after') || state.has('before'), () => ({})],
    ['Previous', () => page?.preceding > 0, () => (page.preceding > page.rows.length ? { before: page.rows[0] } : {})],
    ['Next', hasMore, () => ({ after: page.rows.at(-1) })],
    ['Last', hasMore, () => ({ before: 'end' })],
  ].map(([name, isPossible, cursor]) => {
    const turn = () => isPossible() && session.change({ after: null, before: null, ...cursor() });
    return { isPossible, button: html('button', { onclick: turn }, name) };
  });

  function hasMore() {
    return page !== null && page.preceding + page.rows.length < page.selected;
  }

  function visible() {
    const chosen = table.columns.filter(column => state.getAll('show').includes(column.name));
    return chosen.length > 0 ? chosen : table.columns.filter(column => !column.empty);
  }

  function sortBy(column) {
    if (state.get('sort') !== column.name) {
      session.select({ sort: column.name, order: null });
    } else if (state.get('order') !== 'descending') {
      session.select({ order: 'descending' });
    } else {
      session.select({ sort: null, order: null });
    }
  }

  function heading(column) {
    const key = `where.${column.name}`;
    const field = html('input', {
      'aria-label': `Filter ${column.name}`, placeholder: hints[column.kind], size: 4, spellcheck: 'false',
    });
    let timer;
    const apply = () => field.value !== (state.get(key) ?? '') && session.select({ [key]: field.value });
    field.addEventListener('input', () => {
      clearTimeout(timer);
      timer = setTimeout(apply, typingPause);
    });
    field.addEventListener('change', apply);
    const unit = html('small', { title: column.unit }, unitOf(column));
    const title = html('th', { scope: 'col', class: isNumeric(column) && 'number' },
      html('button', { onclick: () => sortBy(column) }, html('span', {}, column.name), unit));
    return { key, title, field, cell: html('td', {}, field) };
  }

  function columnChoice(column) {
    function choose(event) {
      const names = table.columns.filter(each => (each === column ? event.target.checked : visible().includes(each)));
      event.target.checked ||= names.length === 0;
      if (names.length > 0) {
        session.change({ show: names.map(each => each.name) });
      }
    }

    return html('li', {},
      html('label', {},
        html('input', { type: 'checkbox', checked: visible().includes(column), onchange: choose }), column.name),
      html('span', { class: 'soft' }, column.empty ? 'empty' : unitOf(column)));
  }

  function chip([key, text]) {
    const words = `${key.slice('where.'.length)}: ${text}`;
    function remove() {
      session.select({ [key]: null });
      (chips.querySelector('button') ?? download).focus();
    }

    return html('button', { 'aria-label': `Remove the filter ${words}`, onclick: remove }, `${words}  ×`);
  }

  function showState() {
    for (const [column, { key, title, field }] of headings) {
      title.ariaSort = state.get('sort') === column.name ? state.get('order') ?? 'ascending' : null;
      if (field !== document.activeElement) {
        field.value = state.get(key) ?? '';
      }
    }

    chips.replaceChildren(...session.filters().map(chip));
    columnCount.textContent = `${visible().length} of ${table.columns.length} columns`;
    offerDownload();

    // Putting a field back in its place would take the focus from it.
    const wanted = visible().map(column => headings.get(column));
    if (wanted.length !== titles.children.length || wanted.some((each, i) => each.title !== titles.children[i])) {
      titles.replaceChildren(...wanted.map(each => each.title));
      fields.replaceChildren(...wanted.map(each => each.cell));
      body.replaceChildren();
    }
  }

  function question(...keys) {
    const asked = session.question(...keys);
    if (visible().length < table.columns.length) {
      visible().forEach(column => asked.append('show', column.name));
    }

    return asked;
  }

  /** The link follows the state at once, or a quick click would fetch the selection before this one. */
  function offerDownload() {
    const isSorted = session.question().toString() !== tooLargeToSort;
    download.href = `api/results/csv?${isSorted ? question('sort', 'order') : question()}`;
    downloadNote.textContent = state.has('sort') && !isSorted ? 'Over a million rows download unsorted.' : '';
  }

  function cell(column, value) {
    const text = column.kind === 'number' && value !== null ? shown(value) : String(value ?? '');
    return html('td', { class: isNumeric(column) && 'number', title: value }, text);
  }

  function markFault(message) {
    const culprit = [...headings.values()].find(({ key }) => message?.startsWith(`${key}: `));
    for (const each of headings.values()) {
      each.field.ariaInvalid = each === culprit ? 'true' : null;
      each.field.setAttribute('aria-describedby', each === culprit ? fault.id : 'filter-help');
    }

    fault.hidden = !message;
    fault.textContent = message ? sentence(message.replace(/^where\./, '')) : '';
    turns.forEach(({ button, isPossible }) => button.setAttribute('aria-disabled', !isPossible()));
  }

  function draw(answer) {
    page = answer;
    markFault(null);
    const columns = visible();
    body.replaceChildren(...page.values.map(values => html('tr', {}, values.map((value, i) => cell(columns[i], value)))));
    const whole = page.selected < table.rows ? `, selected from ${count(table.rows)}` : '';
    place.textContent = page.rows.length === 0
      ? `No rows to show of ${counted(table.rows, 'row')}`
      : `Rows ${count(page.preceding + 1)} to ${count(page.preceding + page.rows.length)} of ${count(page.selected)}${whole}`;
    tooLargeToSort = page.selected > mostSortedInDownload ? session.question().toString() : null;
    offerDownload();
  }

  function fail(message) {
    page = null;
    markFault(message);
    body.replaceChildren();
    place.textContent = 'No rows to show';
    download.removeAttribute('href');
  }

  const columnMenu = menu(columnCount, html('ul', {}, table.columns.map(columnChoice)));
  const code = text => html('code', {}, text);
  const element = html('section', { class: 'card rows', 'aria-label': 'Rows' },
    html('div', { class: 'heading' },
      place,
      html('div', { class: 'controls' }, downloadNote, columnMenu, download)),
    chips,
    fault,
    html('div', { class: 'scrolls' }, html('table', {}, html('thead', {}, titles, fields), body)),
    html('div', { class: 'heading' },
      html('p', { class: 'soft', id: 'filter-help' },
        'Filter with ', code('> 2 kPa'), ', ', code('40 in .. 2 m'), ', ', code('!= ok'), ' or ', code('empty'),
        '. A bare number is in the column’s unit.'),
      html('nav', { class: 'controls', 'aria-label': 'Pages' }, turns.map(turn => turn.button))));
  return { element, question: () => question('sort', 'order', 'after', 'before'), showState, draw, fail };
}
