/** Calls of Chromium's DevTools protocol in a page or a worker for which Playwright has no session. */
import type { CDPSession } from '@playwright/test';

export interface Target {
  /** `hear` gets the parameters of each event that comes before the result. */
  call(method: string, params?: object, hear?: (params: unknown) => void): Promise<unknown>;
  detach(): Promise<unknown>;
}

export async function attach(relay: CDPSession, targetId: string): Promise<Target> {
  const { sessionId } = await relay.send('Target.attachToTarget', { targetId, flatten: false });
  let calls = 0;
  return {
    call: (method, params, hear) =>
      new Promise((resolve, reject) => {
        const id = ++calls;
        const receive = (event: { sessionId: string; message: string }): void => {
          if (event.sessionId !== sessionId) return;
          const message = JSON.parse(event.message) as Record<string, unknown>;
          if (message.id === undefined) hear?.(message.params);
          if (message.id !== id) return;
          relay.off('Target.receivedMessageFromTarget', receive);
          if (message.error) reject(new Error(`${method}: ${JSON.stringify(message.error)}`));
          else resolve(message.result);
        };
        relay.on('Target.receivedMessageFromTarget', receive);
        const message = JSON.stringify({ id, method, params });
        relay.send('Target.sendMessageToTarget', { sessionId, message }).catch(reject);
      }),
    detach: () => relay.send('Target.detachFromTarget', { sessionId }),
  };
}
