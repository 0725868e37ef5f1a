import type { SearchEntry } from '../site';
import { createSearch, excerpt } from './search';

declare global {
  interface Window {
    searchEntries: SearchEntry[];
  }
}

function required<Kind>(kind: new () => Kind, element: Element | null): Kind {
  if (element instanceof kind) return element;
  throw new Error(`The page is missing an ${kind.name} that the search needs.`);
}

const root = new URL('..', required(HTMLScriptElement, document.currentScript).src);
const dialog = required(HTMLDialogElement, document.getElementById('site-search'));
const input = required(HTMLInputElement, dialog.querySelector('input'));
const note = required(HTMLElement, dialog.querySelector('[role=status]'));
const list = required(HTMLElement, dialog.querySelector('[role=listbox]'));

let search: ReturnType<typeof createSearch> | undefined;
let selected = 0;

const element = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
) => Object.assign(document.createElement(tag), properties);

function openSearch(): void {
  dialog.showModal();
  input.select();
  if (search) return;
  const script = element('script', { src: new URL('assets/search-index.js', root).href });
  script.onload = () => {
    search = createSearch(window.searchEntries);
    showResults();
  };
  script.onerror = () => note.replaceChildren('The search index did not load.');
  document.head.append(script);
}

function showResults(): void {
  if (!search) return;
  const query = input.value.trim();
  const options = search(query).map(({ part, title, context, text, url }, index) => {
    const option = element('a', {
      href: new URL(url, root).href,
      id: `site-result-${index}`,
      role: 'option',
    });
    option.append(
      element('b', { textContent: title }),
      element('small', { textContent: `${part} · ${context}` }),
      element('span', { textContent: excerpt(text, query) }),
    );
    return option;
  });
  list.replaceChildren(...options);
  note.textContent = query && options.length === 0 ? `Nothing matches “${query}”.` : '';
  input.ariaExpanded = String(options.length > 0);
  select(0);
}

function select(index: number): void {
  const options = [...list.children];
  selected = (index + options.length) % options.length;
  for (const option of options) option.ariaSelected = String(option === options[selected]);
  options[selected]?.scrollIntoView({ block: 'nearest' });
  input.setAttribute('aria-activedescendant', options[selected]?.id ?? '');
}

document.getElementById('site-search-open')?.addEventListener('click', openSearch);
input.addEventListener('input', showResults);
input.addEventListener('keydown', (event) => {
  if (event.isComposing) return;
  if (event.key === 'ArrowDown') select(selected + 1);
  else if (event.key === 'ArrowUp') select(selected - 1);
  else if (event.key === 'Enter') list.querySelectorAll('a')[selected]?.click();
  else return;
  event.preventDefault();
});
dialog.addEventListener('click', ({ target }) => {
  if (target === dialog || (target instanceof Element && target.closest('a'))) dialog.close();
});
// Use the capture phase, because TypeDoc binds its own search to the same keys.
window.addEventListener(
  'keydown',
  (event) => {
    const isTyping = event.target instanceof HTMLInputElement && event.target.type !== 'checkbox';
    const isShortcut = event.key === '/' ? !isTyping : event.key === 'k' && (event.ctrlKey || event.metaKey);
    if (!isShortcut) return;
    event.preventDefault();
    event.stopPropagation();
    if (!dialog.open) openSearch();
  },
  { capture: true },
);
