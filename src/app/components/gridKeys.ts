import type { KeyboardEvent } from 'react';

/** How far a key moves along a grid in reading order, if it is an arrow. */
export function gridStep(key: string, columns: number): number | undefined {
  return { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[key];
}

/**
 * The key handler of a grid of buttons, which is then a single tab stop: give the first button a
 * `tabIndex` of 0 and the rest -1.
 */
export function moveInGrid(event: KeyboardEvent<HTMLElement>, columns: number): void {
  const step = gridStep(event.key, columns);
  const buttons = [...event.currentTarget.querySelectorAll('button')];
  const from = buttons.indexOf(event.target as HTMLButtonElement);
  if (!step || from < 0) return;
  event.preventDefault();
  buttons[from + step]?.focus();
}
