/** Parts of a large page that are drawn in tasks of their own; see `queries/instalments.ts`. */
import type { ReactNode } from 'react';
import { useDelivered, useInstalments } from '../queries/instalments';

export interface InstalmentProps {
  readonly as?: 'div' | 'tbody';
  readonly children: ReactNode;
}

/** Every change of its children waits its turn, so a control inside must keep its own state. */
export function Instalment({ as: Element = 'div', children }: InstalmentProps): ReactNode {
  const delivered = useDelivered('', children);
  return <Element aria-busy={delivered?.value !== children}>{delivered?.value}</Element>;
}

/** Says that the page is not finished, where there is nothing yet to say it of. */
export function Pending(): ReactNode {
  return <span aria-busy hidden />;
}

/** Only the first drawing waits. */
export function Later({ children }: { readonly children: ReactNode }): ReactNode {
  return useInstalments(2) > 1 ? children : <Pending />;
}
