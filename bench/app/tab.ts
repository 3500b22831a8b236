/** A tab of the app, and a stopwatch inside it. */
import type { Page } from '@playwright/test';
import type { BenchContext } from '../section';

/** One piece of work often starts the next, so the page counts as done only after this long. */
const CALM_MS = 60;
const PATIENCE_MS = 120_000;

export const VIEWPORT = { width: 1440, height: 900 };

/** As much of Playwright's `Page` as a tab without a debugger has too. */
export interface Tab {
  evaluate<Result>(code: () => Result | Promise<Result>): Promise<Result>;
  evaluate<Result, Argument>(
    code: (argument: Argument) => Result | Promise<Result>,
    argument: Argument,
  ): Promise<Result>;
  readonly keyboard: { press(key: 'Space' | 'ArrowRight'): Promise<void> };
  waitForTimeout(ms: number): Promise<void>;
}

export interface Visit {
  readonly link?: string;
  /** What the app is told that the machine has. */
  readonly cores?: number;
}

/** Where a visit goes, and the script that runs before the page's own. */
export async function planVisit(
  context: BenchContext,
  { link = '', cores }: Visit,
): Promise<{ url: string; script: string }> {
  const script = [
    // tsx wraps named functions in `__name`, also those that are sent to the page.
    'globalThis.__name = (named) => named;',
    cores ? `Object.defineProperty(navigator, 'hardwareConcurrency', { value: ${cores} });` : '',
  ].join('');
  return { url: `${(await context.site()).url}#v=1&${link}`, script };
}

/** Runs `use` on a first visit to a link. */
export async function inTab<Result>(
  context: BenchContext,
  visit: Visit,
  use: (page: Page) => Promise<Result>,
): Promise<Result> {
  const [browser, { url, script }] = [await context.browser(), await planVisit(context, visit)];
  const page = await browser.newPage({
    viewport: VIEWPORT,
    serviceWorkers: 'block',
  });
  try {
    page.setDefaultTimeout(PATIENCE_MS);
    await page.addInitScript(script);
    await page.goto(url);
    return await use(page);
  } finally {
    await page.close();
  }
}

/** Follows a link within the app, or sets the control that has a label. */
export type Action = { readonly link: string } | { readonly label: string; readonly value: string };

/** What a person waits for. A part has arrived when its selector matches. */
export const ARRIVED = {
  clock: '[aria-busy=false] > [aria-label="This clock"]',
  graph: '[aria-busy=false] > * > [aria-busy=false] [aria-busy=false] [data-value-of]:not(:empty)',
  area: '[aria-label=Figures] dl > [aria-busy=false]:first-child',
  picture: 'main:not(:has([aria-label="Coding the picture"])) [aria-label="Pane A"] strong',
} as const;
type Part = keyof typeof ARRIVED;

/**
 * Acts, and waits until nothing is busy. Gives the milliseconds until then as `all`, and until each
 * part came back for the last time. Each part must leave and come back.
 */
export async function timed<Watched extends Part = never>(
  page: Tab,
  action: Action | undefined,
  parts: readonly Watched[] = [],
): Promise<Record<Watched | 'all', number>> {
  const selectors = {
    ...Object.fromEntries(parts.map((part) => [part, ARRIVED[part]])),
    all: 'body:not(:has([aria-busy=true])) main',
  };
  return page.evaluate(stopwatch, { action, selectors, CALM_MS, PATIENCE_MS });
}

export async function settle(page: Tab, link?: string): Promise<void> {
  await timed(page, link === undefined ? undefined : { link });
}

interface Watch {
  readonly action: Action | undefined;
  readonly selectors: Readonly<Record<string, string>>;
  readonly CALM_MS: number;
  readonly PATIENCE_MS: number;
}

/** Runs in the page. */
async function stopwatch(watch: Watch): Promise<Record<string, number>> {
  const { action, selectors } = watch;
  const start = performance.now();
  const elapsed = (): number => performance.now() - start;
  const times: Record<string, number> = { all: 0 };
  const awaited = new Set<string>();
  const missing = (): string[] =>
    Object.keys(selectors).filter((part) => awaited.has(part) || !(part in times));
  const look = (): void => {
    for (const [part, selector] of Object.entries(selectors)) {
      if (!document.querySelector(selector)) awaited.add(part);
      else if (awaited.delete(part)) times[part] = elapsed();
    }
  };
  const observer = new MutationObserver(look);
  const attributeFilter = ['aria-busy', 'data-stale'];
  observer.observe(document, { subtree: true, childList: true, attributeFilter });

  if (action && 'link' in action) {
    location.hash = `v=1&${action.link}`;
  } else if (action) {
    const control = document.querySelector(`:is(input, select)[aria-label="${action.label}"]`);
    if (!control) throw new Error(`There is no control "${action.label}".`);
    // React watches the element's own `value`, and would take that for no change.
    Reflect.set(Object.getPrototypeOf(control) as object, 'value', action.value, control);
    control.dispatchEvent(new Event('change', { bubbles: true }));
  }
  do {
    await new Promise((resolve) => setTimeout(resolve, watch.CALM_MS / 2));
    look();
    const problem = document.querySelector('[role=alert]');
    if (problem) throw new Error(`The app says: ${problem.textContent}`);
    if (elapsed() > watch.PATIENCE_MS) throw new Error(`Still waiting for ${missing().join()}.`);
  } while (missing().length > 0 || elapsed() < times.all + watch.CALM_MS);
  observer.disconnect();
  return times;
}
