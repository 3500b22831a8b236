/**
 * A tab as a visitor has it. Playwright's own tabs have a debugger listening in the page and in
 * every worker, which reports each request, and makes an `Error` in a large script slow to create.
 */
import { setTimeout as sleep } from 'node:timers/promises';
import type { CDPSession } from '@playwright/test';
import type { BenchContext } from '../section';
import { attach, type Target } from './devtools';
import { planVisit, VIEWPORT, type Tab, type Visit } from './tab';

const KEYS = {
  Space: { key: ' ', windowsVirtualKeyCode: 32 },
  ArrowRight: { key: 'ArrowRight', windowsVirtualKeyCode: 39 },
};

export interface PlainTab extends Tab {
  /** The browser's session, and what it knows this tab by. */
  readonly relay: CDPSession;
  readonly targetId: string;
  readonly browserContextId: string;
}

interface Evaluation {
  readonly result: { readonly value: never; readonly description?: string };
  readonly exceptionDetails?: object;
}

function tabOf(target: Target): Tab {
  return {
    async evaluate(code: unknown, argument?: unknown) {
      const { result, exceptionDetails } = (await target.call('Runtime.evaluate', {
        expression: `(${String(code)})(${JSON.stringify(argument)})`,
        awaitPromise: true,
        returnByValue: true,
      })) as Evaluation;
      if (exceptionDetails) throw new Error(result.description);
      return result.value;
    },
    keyboard: {
      async press(code) {
        for (const type of ['keyDown', 'keyUp'])
          await target.call('Input.dispatchKeyEvent', { type, code, ...KEYS[code] });
      },
    },
    waitForTimeout: sleep,
  };
}

/** Like `inTab`. Playwright leaves alone the tabs of a context that it did not make. */
export async function inPlainTab<Result>(
  context: BenchContext,
  visit: Visit,
  use: (tab: PlainTab) => Promise<Result>,
): Promise<Result> {
  const [browser, { url, script }] = [await context.browser(), await planVisit(context, visit)];
  const relay = await browser.newBrowserCDPSession();
  const { browserContextId } = await relay.send('Target.createBrowserContext');
  try {
    const { targetId } = await relay.send('Target.createTarget', {
      url: 'about:blank',
      browserContextId,
      ...VIEWPORT,
    });
    const target = await attach(relay, targetId);
    await target.call('Page.enable');
    await target.call('Page.addScriptToEvaluateOnNewDocument', {
      source: `delete Navigator.prototype.serviceWorker;${script}`,
    });
    await target.call('Page.navigate', { url });
    return await use({ ...tabOf(target), relay, targetId, browserContextId });
  } finally {
    await relay.send('Target.disposeBrowserContext', { browserContextId });
    await relay.detach();
  }
}
