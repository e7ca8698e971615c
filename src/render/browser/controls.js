// The theme, the menu and the buttons. Every page can be read without them.
(() => {
  const root = document.documentElement;
  const THEME_KEY = 'hdldoc-theme';

  /** A browser may refuse storage to a page from the disk, and the choice then lasts for this page only. */
  function withStorage(use) {
    try {
      return use(localStorage);
    } catch {
      return undefined;
    }
  }

  function button(label, onClick) {
    const element = Object.assign(document.createElement('button'), { type: 'button', textContent: label });
    element.addEventListener('click', () => onClick(element));
    return element;
  }

  function toolbar(...buttons) {
    const element = Object.assign(document.createElement('div'), { className: 'tools' });
    element.append(...buttons);
    return element;
  }

  function enableTheme(control) {
    control.hidden = false;
    control.addEventListener('click', () => {
      const current = root.dataset.theme ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
      root.dataset.theme = current === 'dark' ? 'light' : 'dark';
      withStorage((storage) => storage.setItem(THEME_KEY, root.dataset.theme));
    });
  }

  function enableMenu(control) {
    control.hidden = false;
    document.addEventListener('click', ({ target }) => {
      if (target.matches('.sidebar summary')) return;
      control.ariaExpanded = String(target === control && control.ariaExpanded !== 'true');
    });
    document.addEventListener('keydown', ({ key }) => {
      if (key === 'Escape') control.ariaExpanded = 'false';
    });
  }

  function addCopyButton(snippet) {
    const code = snippet.querySelector('code');
    const copy = async (control) => {
      try {
        await navigator.clipboard.writeText(`${code.textContent}\n`);
        control.textContent = 'Copied';
      } catch {
        // A page that is served without TLS has no clipboard, but the user's own keys still work.
        getSelection().selectAllChildren(code);
        control.textContent = 'Selected';
      }
      setTimeout(() => (control.textContent = 'Copy'), 1500);
    };
    snippet.append(button('Copy', copy));
  }

  function addFoldButtons(tree) {
    const fold = (open) => tree.querySelectorAll('details').forEach((branch) => (branch.open = open));
    tree.before(
      toolbar(
        button('Expand all', () => fold(true)),
        button('Collapse all', () => fold(false)),
      ),
    );
  }

  function addZoomButtons(figure) {
    figure.before(
      toolbar(
        button('Fit', () => (figure.className = 'whole')),
        button('Full size', () => (figure.className = 'natural')),
      ),
    );
  }

  /** Not every browser opens the folds around the target of a link by itself. */
  function revealTarget() {
    const target = document.querySelector(':target');
    if (!target?.closest('details')) return;
    for (let fold = target.closest('details'); fold; fold = fold.parentElement.closest('details')) fold.open = true;
    target.scrollIntoView();
  }

  // This runs before the page is drawn, so that it never shows in the other theme first.
  const theme = withStorage((storage) => storage.getItem(THEME_KEY));
  if (theme) root.dataset.theme = theme;

  document.addEventListener('DOMContentLoaded', () => {
    const all = (selector) => [...document.querySelectorAll(selector)];
    const isShrunk = (figure) =>
      !figure.closest('.fold') && figure.firstElementChild.getAttribute('width') > figure.clientWidth * 1.15;
    enableTheme(document.querySelector('.theme'));
    enableMenu(document.querySelector('.menu'));
    all('figure').filter(isShrunk).forEach(addZoomButtons);
    addEventListener('hashchange', revealTarget);
    addEventListener('load', revealTarget);
    addEventListener('beforeprint', () => all('.fold').forEach((fold) => (fold.open = true)));
    all('.snippet').forEach(addCopyButton);
    all('.tree:has(details)').forEach(addFoldButtons);
  });
})();
