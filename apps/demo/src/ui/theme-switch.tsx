import type { VNode } from 'preact';
import { IconButton } from './icon';

export function ThemeSwitch(): VNode {
  return <IconButton icon="theme" label="Switch between light and dark" onClick={switchTheme} />;
}

function switchTheme(): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme
    ? dataset.theme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
  dataset.theme = isDark ? 'light' : 'dark';
}
