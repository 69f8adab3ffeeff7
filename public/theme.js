/* global document, localStorage, matchMedia, addEventListener, dispatchEvent, Event */
{
  const KEY = 'predator-prey:theme';
  const system = matchMedia('(prefers-color-scheme: dark)');
  const root = document.documentElement;
  const apply = (theme) => {
    root.dataset.theme = theme ?? (system.matches ? 'dark' : 'light');
    dispatchEvent(new Event('themechange'));
  };
  // Where storage is blocked, the choice lasts as long as the page.
  const withStorage = (use) => {
    try {
      return use(localStorage);
    } catch {
      return null;
    }
  };
  const applyStored = () => apply(withStorage((storage) => storage.getItem(KEY)));

  applyStored();
  system.addEventListener('change', applyStored);
  addEventListener('click', (event) => {
    if (!event.target.closest?.('.theme-switch')) return;
    const theme = root.dataset.theme === 'dark' ? 'light' : 'dark';
    withStorage((storage) => storage.setItem(KEY, theme));
    apply(theme);
  });
}
