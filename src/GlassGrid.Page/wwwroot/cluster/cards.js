// Silos, runs and schedules, from what `glassgrid status --json` prints.
import { html } from '../shared/dom.js';
import { count, counted, moment, sentence } from '../results/wording.js';

const marks = { done: '✓', failed: '✕', cancelled: '–', stalled: '!' };

function span(seconds) {
  const whole = Math.round(seconds);
  if (whole < 60) {
    return seconds < 10 ? `${seconds.toFixed(1)} s` : `${whole} s`;
  }

  const minutes = Math.floor(whole / 60);
  return minutes < 60 ? `${minutes} min ${whole % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

function card(name, title, aside, items, none) {
  return html('section', { class: `card ${name}`, 'aria-label': title },
    html('header', {}, html('h2', {}, title), html('span', { class: 'soft' }, aside)),
    items.length > 0 ? html('ul', {}, items) : html('p', { class: 'soft' }, none));
}

function line(...parts) {
  return html('div', { class: 'line' }, parts);
}

export function silosCard({ silos }) {
  const workers = silos.reduce((sum, silo) => sum + silo.workers, 0);
  const items = silos.map(silo => html('li', {},
    line(html('b', {}, silo.name), html('span', {}, counted(silo.workers, 'worker'))),
    line(
      html('span', { class: 'soft' }, `${counted(silo.cases, 'case')} in ${span(silo.busy_s)}`),
      html('span', { class: 'soft', title: silo.version }, silo.version.split('+')[0])),
    silo.folder_fault && html('p', { class: 'error' }, sentence(silo.folder_fault))));
  return card('silos', 'Silos', counted(workers, 'worker'), items, 'No silo is running.');
}

function progressOf(run) {
  if (run.phase === 'done') {
    const lost = run.without_result > 0 ? `, ${count(run.without_result)} without a result` : '';
    return `${counted(run.cases, 'case')} in ${span((new Date(run.ended) - new Date(run.started)) / 1000)}${lost}`;
  }

  const left = run.left_s !== null && !run.ended ? `, ${span(run.left_s)} left` : '';
  return run.cases > 0 ? `${count(run.done)} of ${counted(run.cases, 'case')}${left}` : '';
}

function runItem(run, results) {
  const title = run.title || run.id;
  const retries = run.retries > 0 ? ` (${counted(run.retries, 'unit')} tried again)` : '';
  const share = run.phase === 'computing' ? `, ${Math.floor(run.share * 100)} %` : '';
  return html('li', {},
    line(
      html('b', {}, results ? html('a', { href: results }, title) : title),
      html('span', { class: `phase ${run.phase}` }, run.phase + share)),
    !run.ended && html('progress', { value: run.share, 'aria-label': `Progress of ${title}` }),
    line(
      html('span', {}, progressOf(run) + retries),
      html('span', { class: 'soft' }, html('code', {}, run.id), ` · ${moment(run.started)}`)),
    run.error && html('p', { class: run.phase === 'failed' ? 'error' : 'notice' }, sentence(run.error)));
}

export function runsCard(cluster, resultsOf) {
  const nightly = cluster.schedules.flatMap(schedule => schedule.runs).filter(run => !run.ended);
  const runs = [...new Map([...cluster.runs, ...nightly].map(run => [run.id, run])).values()]
    .sort((one, other) => Boolean(one.ended) - Boolean(other.ended) || new Date(other.started) - new Date(one.started));
  const earlier = cluster.runs_not_shown > 0 ? `; ${count(cluster.runs_not_shown)} earlier not shown` : '';
  const aside = `${runs.filter(run => !run.ended).length} under way${earlier}`;
  return card('runs', 'Runs', aside, runs.map(run => runItem(run, resultsOf(run))), 'No study has been submitted.');
}

function night(run, results) {
  const words = `${moment(run.started)}: ${[run.phase, progressOf(run), run.error].filter(Boolean).join(', ')}`;
  const attributes = { class: `night phase ${run.phase}`, title: words, 'aria-label': words };
  const mark = marks[run.phase] ?? '…';
  return results ? html('a', { ...attributes, href: results }, mark) : html('span', { ...attributes, role: 'img' }, mark);
}

function nextOf(schedule) {
  if (!schedule.next) {
    return 'Cancelled';
  }

  return `${new Date(schedule.next) < new Date() ? 'Due since' : 'Next'} ${moment(schedule.next)}`;
}

function scheduleItem(schedule, resultsOf) {
  const last = schedule.runs.at(-1);
  const success = schedule.last_success ? `Last success ${moment(schedule.last_success)}` : 'No success yet';
  return html('li', {},
    line(
      html('b', {}, schedule.title || schedule.id),
      html('span', {}, html('code', {}, schedule.cron), ` in ${schedule.time_zone}`)),
    html('code', { class: 'soft' }, schedule.id),
    html('div', { class: 'nights' }, schedule.runs.map(run => night(run, resultsOf(run)))),
    line(
      html('span', {}, nextOf(schedule)),
      html('span', { class: 'soft' }, success)),
    last?.phase === 'failed' && last.error && html('p', { class: 'error' }, sentence(last.error)),
    schedule.fault && html('p', { class: 'error' }, sentence(schedule.fault)));
}

export function schedulesCard({ schedules }, resultsOf) {
  const items = schedules.map(schedule => scheduleItem(schedule, resultsOf));
  return card('schedules', 'Schedules', items.length > 0 && 'last runs, oldest first', items, 'No study is scheduled.');
}
