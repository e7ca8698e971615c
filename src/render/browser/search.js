// Searches names and first sentences as they are typed. The index is loaded when the box is first used.
document.addEventListener('DOMContentLoaded', () => {
  const MOST_RESULTS = 50;
  const { root } = document.documentElement.dataset;
  const box = document.querySelector('.search');
  const input = box.querySelector('input');
  const list = box.querySelector('.results');
  let entries;
  let selected = 0;

  function loadIndex() {
    const script = Object.assign(document.createElement('script'), { src: `${root}assets/search-index.js` });
    script.addEventListener('load', () => {
      entries = window.hdldocIndex.flatMap(entriesOf);
      show();
    });
    document.head.append(script);
  }

  function entriesOf([url, subject, members, origin = '']) {
    const entry = ([name, kind, summary], owner, anchor) => ({
      name,
      kind,
      summary,
      owner,
      origin,
      url: root + url + anchor,
      key: name.toLowerCase(),
      rest: `${owner} ${origin} ${kind} ${summary}`.toLowerCase(),
    });
    return [
      entry(subject, '', ''),
      ...members.map((member) => entry(member, subject[0], `#${member[3] ?? `${member[1]}.${member[0]}`}`)),
    ];
  }

  /** Lower is better: the whole name, its start, a part of it, then the owner or the description. */
  function distance({ key, rest, owner }, word) {
    if (key === word) return 0;
    if (key.startsWith(word)) return 2;
    if (key.includes(word)) return 3;
    if (owner.toLowerCase() === word) return 4;
    return rest.includes(word) ? 9 : Infinity;
  }

  function find(query) {
    const words = query.toLowerCase().match(/[^\s.:`]+/g) ?? [];
    const scored = [];
    for (const entry of entries) {
      const isUnit = entry.owner === '' && entry.kind !== 'source';
      const score = words.reduce((sum, word) => sum + distance(entry, word), isUnit ? 0 : 1.5);
      if (score < Infinity) scored.push({ entry, score: score + entry.key.length / 1000 });
    }
    return scored.sort((a, b) => a.score - b.score).map(({ entry }) => entry);
  }

  function element(tag, ...children) {
    const made = document.createElement(tag);
    made.append(...children);
    return made;
  }

  function result({ name, kind, summary, owner, origin, url }, index) {
    const title = element('code', owner && `${owner}.`, element('b', name), origin && ` (${origin})`);
    const link = element('a', element('span', kind), title, element('span', summary));
    return Object.assign(link, { href: url, id: `search.${index}`, role: 'option', tabIndex: -1 });
  }

  function setOpen(isOpen) {
    list.hidden = !isOpen;
    input.ariaExpanded = String(isOpen);
  }

  function show() {
    setOpen(entries !== undefined && input.value.trim() !== '');
    if (list.hidden) return;
    const found = find(input.value);
    list.replaceChildren(...found.slice(0, MOST_RESULTS).map(result));
    if (found.length === 0) list.append(element('p', 'Nothing was found.'));
    if (found.length > MOST_RESULTS) list.append(element('p', `${found.length - MOST_RESULTS} more`));
    select(0);
  }

  function select(index) {
    const links = list.querySelectorAll('a');
    selected = (index + links.length) % links.length;
    links.forEach((link, number) => (link.ariaSelected = String(number === selected)));
    links[selected]?.scrollIntoView({ block: 'nearest' });
    input.setAttribute('aria-activedescendant', links[selected]?.id ?? '');
  }

  const KEYS = new Map([
    ['ArrowDown', () => select(selected + 1)],
    ['ArrowUp', () => select(selected - 1)],
    ['Enter', () => list.querySelector('[aria-selected=true]')?.click()],
    ['Escape', () => setOpen(false)],
  ]);

  box.hidden = false;
  input.addEventListener('focus', loadIndex, { once: true });
  input.addEventListener('focus', show);
  input.addEventListener('input', show);
  input.addEventListener('keydown', (event) => {
    if (list.hidden || event.isComposing || !KEYS.has(event.key)) return;
    event.preventDefault();
    KEYS.get(event.key)();
  });
  input.addEventListener('blur', () => setOpen(false));
  // The box keeps the focus, and so the list stays, until the click on a result is complete.
  list.addEventListener('mousedown', (event) => event.preventDefault());
  list.addEventListener('click', () => input.blur());
  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target === input || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    input.select();
    input.focus();
  });
});
