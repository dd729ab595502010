// The cluster, read anew every two seconds while this view is open.
import { addressOf, writeAddress } from '../shared/address.js';
import { getJson } from '../shared/api.js';
import { html } from '../shared/dom.js';
import { sentence } from '../results/wording.js';
import { runsCard, schedulesCard, silosCard } from './cards.js';
import { patch } from './patch.js';

const pause = 2000;

function verdict(mood, title, ...details) {
  return html('div', { class: `card verdict ${mood}` }, html('h2', {}, title), details);
}

function verdictOf(cluster) {
  const troubles = html('ul', {}, (cluster.troubles ?? []).map(trouble => html('li', {}, sentence(trouble.text))));
  switch (cluster.state) {
    case 'not_given':
      return verdict('', 'No cluster was given',
        html('p', {},
          'To see its silos, runs and schedules, start the server with ',
          html('code', {}, 'glassgrid serve --redis HOST:PORT')));
    case 'out_of_reach':
      return verdict('bad', 'The cluster is out of reach', troubles, html('p', { class: 'soft' }, 'This page keeps trying.'));
    case 'no_answer':
      return verdict('bad', 'The cluster cannot be read', troubles);
    default:
      return cluster.troubles.length === 0
        ? verdict('good', 'All is well')
        : verdict('bad', 'The cluster needs attention', troubles);
  }
}

export function mount(root) {
  const summary = html('div', { role: 'status' }, verdict('', 'Asking Redis…'));
  const cards = html('div', { class: 'cards' });
  const readAt = html('span', { class: 'soft' });
  const pauser = html('input', { type: 'checkbox' });
  pauser.addEventListener('change', () => show(new URLSearchParams(pauser.checked ? 'paused=yes' : '')));
  const footer = html('p', { class: 'refreshing', hidden: true }, readAt, html('label', {}, pauser, ' Pause'));
  root.append(summary, cards, footer);
  let watching;

  function draw(cluster) {
    patch(summary, [verdictOf(cluster)]);
    const resultsOf = run => cluster.published.includes(run.id) && addressOf('results', { folder: run.id });
    const isReached = cluster.state === 'reached';
    patch(cards, isReached ? [silosCard(cluster), runsCard(cluster, resultsOf), schedulesCard(cluster, resultsOf)] : []);
    readAt.textContent = `Read at ${new Date().toLocaleTimeString('en-GB')}`;
    footer.hidden = cluster.state === 'not_given';
  }

  async function watch(signal) {
    while (!signal.aborted) {
      if (!document.hidden) {
        const cluster = await getJson('api/cluster', {}, signal)
          .catch(error => ({ state: 'no_answer', troubles: [{ text: error.message }] }));
        if (signal.aborted) {
          return;
        }

        draw(cluster);
        if (pauser.checked || cluster.state === 'not_given') {
          return;
        }
      }

      await new Promise(resume => setTimeout(resume, pause));
    }
  }

  function hide() {
    watching?.abort();
  }

  function show(state) {
    hide();
    pauser.checked = state.has('paused');
    writeAddress('cluster', state);
    watching = new AbortController();
    watch(watching.signal);
  }

  return { show, hide };
}
