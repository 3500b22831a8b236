/** Parts of a large page that are drawn in tasks of their own; see `queries/instalments.ts`. */
import type { ReactNode } from 'react';
import { useDelivered, useInstalments } from '../queries/instalments';

export interface InstalmentProps {
  readonly as?: 'div' | 'tbody';
  readonly className?: string;
  /** If given, it is busy only until it shows this subject, and not with each change of it. */
  readonly subject?: string;
  readonly children: ReactNode;
}

/** Every change of its children waits its turn, so a control inside must keep its own state. */
export function Instalment({
  as: Element = 'div',
  className,
  subject,
  children,
}: InstalmentProps): ReactNode {
  const delivered = useDelivered(subject ?? '', children);
  const busy =
    subject === undefined ? delivered?.value !== children : delivered?.subject !== subject;
  return (
    <Element className={className} aria-busy={busy}>
      {delivered?.value}
    </Element>
  );
}

/** Says that the page is not finished, where there is nothing yet to say it of. */
export function Pending(): ReactNode {
  return <span aria-busy hidden />;
}

/** Only the first drawing waits. */
export function Later({ children }: { readonly children: ReactNode }): ReactNode {
  return useInstalments(2) > 1 ? children : <Pending />;
}
